import { Button, Fieldset, Group, Stack } from '@mantine/core';
import { useState } from 'react';
import type { Body } from '../../../api/client.ts';
import { call } from '../../../api/client.ts';
import type { Payment } from '../../../api/schema.d.ts';
import { ChoiceField, DecimalField, TextField } from '../../../kit/form/fields.tsx';
import { FormDialog } from '../../../kit/form/form.tsx';
import { IN_ROW } from '../../../parts/account/cells.tsx';
import { dayText, eurosText } from '../../../words/format.ts';
import { t } from '../../../words/language.ts';
import { CustomerField } from '../../search/pickers.tsx';
import { SellerField } from '../../sellers/names.tsx';
import { RefundField } from './refund-field.tsx';
import { RefundedWarning } from './refunded.tsx';

const MAX_SHARES = 12;

const WHOSE = {
  customer: t('money.oneCustomer'),
  shares: t('money.severalCustomersOrInvoices'),
  seller: t('money.sellerForJointInvoices'),
  refund: t('money.refundOursCameBack'),
  other: t('money.notAboutOurInvoices'),
};

const InvoiceField = ({ name }: { name: string }) => (
  <TextField name={name} label={t('money.invoiceNumberIfKnown')} />
);

function Shares({ atFirst }: { atFirst: number }) {
  const [count, setCount] = useState(atFirst);
  return (
    <>
      {Array.from({ length: count }, (_, at) => (
        <Fieldset key={at} legend={t('money.nthShare', { number: at + 1 })}>
          <Stack gap="xs">
            <CustomerField name={`shares.${at}.customerId`} required />
            <div className="fields">
              <DecimalField name={`shares.${at}.amount`} label={t('common.amount')} unit="€" required />
              <InvoiceField name={`shares.${at}.invoiceNumber`} />
            </div>
          </Stack>
        </Fieldset>
      ))}
      <Group gap="xs">
        <Button
          variant="default"
          size="xs"
          disabled={count === MAX_SHARES}
          onClick={() => setCount(count + 1)}
        >
          {t('money.addShare')}
        </Button>
        <Button variant="default" size="xs" disabled={count === 2} onClick={() => setCount(count - 1)}>
          {t('money.removeLast')}
        </Button>
      </Group>
    </>
  );
}

type Values = Body<'POST /payments/{id}/match'> & { whose: keyof typeof WHOSE; refundId?: string };

function likeliest({ status, bank, shares, sellerEic }: Payment): keyof typeof WHOSE {
  const isWaiting = status === 'unmatched';
  if (isWaiting && bank?.kind === 'returned') return 'refund';
  if (shares ?? (isWaiting && bank?.remitted)) return 'shares';
  return sellerEic ? 'seller' : 'customer';
}

export function MatchDialog({ payment, label }: { payment: Payment; label: string }) {
  const { id, amount, receivedOn, bank, shares, sellerEic, customerId, invoiceNumber } = payment;
  return (
    <FormDialog
      label={label}
      button={IN_ROW}
      title={t('money.whosePaymentIsIt')}
      lead={[eurosText(amount), dayText(receivedOn), bank?.payerName, bank?.text].filter(Boolean).join(' · ')}
      initial={{
        whose: likeliest(payment),
        shares,
        sellerEic,
        customerId,
        invoiceNumber,
      }}
      send={({ whose, refundId = '', ...named }: Values): Promise<unknown> =>
        whose === 'refund'
          ? call('POST /refunds/{id}/return', { params: { id: refundId }, body: { paymentId: id } })
          : call('POST /payments/{id}/match', {
              params: { id },
              body: whose === 'other' ? { other: true } : named,
            })
      }
      sendLabel={t('money.matchIt')}
      done={t('money.paymentIsMatched')}
    >
      {(current) => {
        const whose = current('whose');
        return (
          <>
            <RefundedWarning id={id} />
            <ChoiceField name="whose" label={t('money.whose')} choices={WHOSE} required />
            {(whose === 'customer' || whose === 'refund') && <CustomerField name="customerId" required />}
            {whose === 'refund' && <RefundField />}
            {whose === 'seller' && <SellerField name="sellerEic" />}
            {(whose === 'customer' || whose === 'seller') && <InvoiceField name="invoiceNumber" />}
            {whose === 'shares' && <Shares atFirst={shares?.length ?? 2} />}
          </>
        );
      }}
    </FormDialog>
  );
}
