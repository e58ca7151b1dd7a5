import { Stack, Text } from '@mantine/core';
import { useGet } from '../../../api/queries.ts';
import type { Payment } from '../../../api/schema.d.ts';
import { Loaded } from '../../../kit/states.tsx';
import { t } from '../../../words/language.ts';
import { Payer, Whose } from './payment-cells.tsx';
import { Suggestions } from './suggestions.tsx';

export const WAITS_BECAUSE: Record<NonNullable<Payment['waitsBecause']>, string> = {
  'several-references': t('money.severalPayersReferenceNumbers'),
  'several-invoices': t('money.itNamesSeveralPayersInvoices'),
  'reference-against-invoice': t('money.referenceAndInvoiceDiffer'),
  'payer-against-number': t('money.payerAndNumberDiffer'),
  'ultimate-debtor-differs': t('money.paidForSomeoneElse'),
  'invoice-does-not-fit': t('money.neitherPayerNorSum'),
  'several-with-code': t('money.severalCustomersHaveThisCode'),
  'sums-do-not-add-up': t('money.sumsDoNotAddUp'),
  'unknown-share': t('money.shareHasNoPayer'),
  'may-repeat': t('money.itMayBeBookedAlready'),
  'unknown-return': t('money.transferOfOursCameBack'),
  'unknown-reversal': t('money.bankTookBackPayment'),
};

const Original = ({ id }: { id: string }) => (
  <Loaded query={useGet('GET /payments/{id}', { params: { id } })}>
    {(payment) => (
      <Stack gap={2} p="xs" bg="var(--panel)" bdrs="md">
        <Text size="xs" c="dimmed">
          {t('money.earlierEntry', { day: payment.receivedOn })}
        </Text>
        <Payer payment={payment} />
        <Whose payment={payment} />
      </Stack>
    )}
  </Loaded>
);

/** Why a payment waits, and whose it may be. A transfer of ours that came back is nobody's payment. */
export function Waiting({ payment: { id, waitsBecause, mayRepeat, bank } }: { payment: Payment }) {
  return (
    <Stack gap="xs">
      {waitsBecause && (
        <Text size="sm" fw={600}>
          {WAITS_BECAUSE[waitsBecause]}
        </Text>
      )}
      {mayRepeat?.paymentId && <Original id={mayRepeat.paymentId} />}
      {bank?.kind !== 'returned' && <Suggestions id={id} isInDoubt={Boolean(waitsBecause)} />}
    </Stack>
  );
}
