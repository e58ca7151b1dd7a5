import { call } from '../../../api/client.ts';
import type { Payment } from '../../../api/schema.d.ts';
import { ActionButton } from '../../../kit/actions.tsx';
import { TextField } from '../../../kit/form/fields.tsx';
import { FormDialog } from '../../../kit/form/form.tsx';
import { Status } from '../../../kit/page.tsx';
import { IN_ROW, RowActions, TwoLines } from '../../../parts/account/cells.tsx';
import { eurosText } from '../../../words/format.ts';
import { t } from '../../../words/language.ts';
import { CustomerLink } from '../../search/pickers.tsx';
import { SellerLink } from '../../sellers/names.tsx';
import { MatchDialog } from './match-form.tsx';

const MATCHED_BY = {
  clerk: t('käsitsi', 'by a clerk'),
  reference: t('viitenumbri järgi', 'by its reference number'),
  'invoice-number': t('arve numbri järgi', "by the invoice's number"),
  'payer-code': t('maksja koodi järgi', "by the payer's code"),
};

export function Payer({ payment: { bank, note } }: { payment: Payment }) {
  const reference = bank?.referenceNumber && `${t('viide', 'ref.')} ${bank.referenceNumber}`;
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
  const behalf = ultimate && t(`kelle eest: ${ultimate}`, `on behalf of ${ultimate}`);
  return (
    <TwoLines
      under={[behalf, text, ...(items ?? [reference]), bank?.returnReason, note].filter(Boolean).join(' · ')}
    >
      {bank
        ? (bank.payerName ?? t('Nimeta maksja', 'No name given'))
        : t('Käsitsi lisatud', 'Recorded by hand')}
    </TwoLines>
  );
}

const Owner = ({ of: { customerId, sellerEic } }: { of: Pick<Payment, 'customerId' | 'sellerEic'> }) =>
  customerId ? <CustomerLink id={customerId} /> : sellerEic && <SellerLink eic={sellerEic} />;

export function Whose({ payment }: { payment: Payment }) {
  const { status, shares, matchedBy } = payment;
  if (status === 'unmatched') return <Status tone="warning">{t('Sidumata', 'Not matched')}</Status>;
  if (status === 'reversed') return <Status tone="quiet">{t('Tühistatud', 'Reversed')}</Status>;
  if (status === 'returned')
    return <Status tone="quiet">{t('Tagasi tulnud tagastus', 'A refund that came back')}</Status>;
  if (status === 'other') return <Status tone="quiet">{t('Muu laekumine', 'Other income')}</Status>;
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
  const { id, status, bank, mayRepeat } = payment;
  if (status === 'reversed') return null;
  const isWaiting = status === 'unmatched';
  return (
    <RowActions>
      {status !== 'returned' && (
        <MatchDialog
          payment={payment}
          label={isWaiting ? t('Otsi või jaga', 'Find or share') : t('Muuda', 'Change')}
        />
      )}
      {mayRepeat && status !== 'returned' && (
        <FormDialog
          button={IN_ROW}
          title={t('See on kordus', 'It is a copy')}
          lead={t(
            'See kanne võetakse maha ja varasem jääb. Kontrollige pangast, et raha liikus vaid korra.',
            'This entry leaves the books, and the earlier one stays. Check in the bank that the money moved only once.',
          )}
          send={() => call('POST /payments/{id}/reversal', { params: { id }, body: {} })}
          sendLabel={t('Eemalda kordus', 'Remove the copy')}
          isDangerous
        />
      )}
      {bank && !isWaiting && (
        <ActionButton
          {...IN_ROW}
          action={() => call('DELETE /payments/{id}/match', { params: { id } })}
          done={t('Laekumine ootab jälle sidumist', 'The payment waits to be matched again')}
        >
          {t('Võta lahti', 'Unmatch')}
        </ActionButton>
      )}
      {!bank && (
        <FormDialog
          button={IN_ROW}
          title={t('Tühista', 'Reverse')}
          lead={t(
            'Laekumine võetakse kontolt maha, nagu poleks raha tulnud.',
            'The payment leaves the account, as if the money had never come.',
          )}
          send={(body: { note?: string }) => call('POST /payments/{id}/reversal', { params: { id }, body })}
          sendLabel={t('Tühista laekumine', 'Reverse the payment')}
          isDangerous
        >
          <TextField name="note" label={t('Põhjus', 'Reason')} />
        </FormDialog>
      )}
    </RowActions>
  );
}
