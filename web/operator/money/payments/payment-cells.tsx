import { call } from '../../../api/client.ts';
import type { Payment } from '../../../api/schema.d.ts';
import { TextField } from '../../../kit/form/fields.tsx';
import { FormDialog } from '../../../kit/form/form.tsx';
import { Status, To } from '../../../kit/page.tsx';
import { IN_ROW, RowActions, TwoLines } from '../../../parts/account/cells.tsx';
import { eurosText } from '../../../words/format.ts';
import { t } from '../../../words/language.ts';
import { CustomerLink } from '../../search/pickers.tsx';
import { SellerLink } from '../../sellers/names.tsx';
import { MatchDialog } from './match-form.tsx';
import { RefundedWarning, SendBack, Unmatch } from './refunded.tsx';

export const MATCHED_BY = {
  clerk: t('money.byClerk'),
  reference: t('money.byItsReferenceNumber'),
  'invoice-number': t('money.byInvoiceNumber'),
  'payer-code': t('money.byPayerCode'),
};

export function Payer({ payment: { bank, note } }: { payment: Payment }) {
  const reference = bank?.referenceNumber && t('money.reference', { number: bank.referenceNumber });
  const items = bank?.remitted?.map(({ referenceNumber, document, amount }) =>
    [referenceNumber, document, amount && eurosText(amount)].filter(Boolean).join(' '),
  );
  // The text repeats the items' numbers.
  const listed = bank?.remitted?.flatMap(({ referenceNumber, document }) => [referenceNumber, document]);
  const text = bank?.text
    ?.split(' ')
    .filter((word) => !listed?.includes(word))
    .join(' ');
  const ultimate = bank?.ultimateName ?? bank?.ultimateCode;
  const behalf = ultimate && t('money.onBehalfOf', { ultimate });
  return (
    <TwoLines
      under={[behalf, text, ...(items ?? [reference]), bank?.payerIban, bank?.returnReason, note]
        .filter(Boolean)
        .join(' · ')}
    >
      {bank ? (bank.payerName ?? t('money.noNameGiven')) : t('money.recordedByHand')}
    </TwoLines>
  );
}

const Owner = ({ of: { customerId, sellerEic } }: { of: Pick<Payment, 'customerId' | 'sellerEic'> }) =>
  customerId ? <CustomerLink id={customerId} /> : sellerEic && <SellerLink eic={sellerEic} />;

export function Whose({ payment }: { payment: Payment }) {
  const { status, shares, matchedBy } = payment;
  if (status === 'unmatched') return <Status tone="warning">{t('money.notMatched')}</Status>;
  if (status === 'reversed') return <Status tone="quiet">{t('money.reversed')}</Status>;
  if (status === 'returned') return <Status tone="quiet">{t('money.refundThatCameBack')}</Status>;
  if (payment.sentBackAs) return <To path="/money?tab=refunds">{t('money.refundToPayer')}</To>;
  if (status === 'other') return <Status tone="quiet">{t('money.otherIncome')}</Status>;
  return (
    <TwoLines under={matchedBy && MATCHED_BY[matchedBy]}>
      {shares?.map((share, at) => (
        <div key={at}>
          <Owner of={share} /> {eurosText(share.amount)}
        </div>
      )) ?? <Owner of={payment} />}
    </TwoLines>
  );
}

/** Only the bank takes back what came by a statement. */
export function PaymentSteps({ payment }: { payment: Payment }) {
  const { id, status, bank, mayRepeat, waitsBecause, sentBackAs } = payment;
  if (status === 'reversed' || sentBackAs) return null;
  const isWaiting = status === 'unmatched';
  const canGoBack =
    (isWaiting || status === 'other') && bank?.kind === 'payment' && waitsBecause !== 'may-repeat';
  return (
    <RowActions>
      {status !== 'returned' && (
        <MatchDialog payment={payment} label={isWaiting ? t('money.findOrShare') : t('common.change')} />
      )}
      {mayRepeat && status !== 'returned' && (
        <FormDialog
          button={IN_ROW}
          title={t('money.itIsCopy')}
          lead={t('money.removeCopyLead')}
          send={() => call('POST /payments/{id}/reversal', { params: { id }, body: {} })}
          sendLabel={t('money.removeCopy')}
          isDangerous
        >
          <RefundedWarning id={id} />
        </FormDialog>
      )}
      {bank && !isWaiting && <Unmatch id={id} />}
      {canGoBack && <SendBack payment={payment} />}
      {!bank && (
        <FormDialog
          button={IN_ROW}
          title={t('money.reverse')}
          lead={t('money.reversalLead')}
          send={(body: { note?: string }) => call('POST /payments/{id}/reversal', { params: { id }, body })}
          sendLabel={t('money.reversePayment')}
          isDangerous
        >
          <RefundedWarning id={id} />
          <TextField name="note" label={t('common.reason')} />
        </FormDialog>
      )}
    </RowActions>
  );
}
