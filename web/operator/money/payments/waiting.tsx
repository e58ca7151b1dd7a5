import { Stack, Text } from '@mantine/core';
import { useGet } from '../../../api/queries.ts';
import type { Payment } from '../../../api/schema.d.ts';
import { Loaded } from '../../../kit/states.tsx';
import { dayText } from '../../../words/format.ts';
import { t } from '../../../words/language.ts';
import { Payer, Whose } from './payment-cells.tsx';
import { Suggestions } from './suggestions.tsx';

const REASONS: Record<NonNullable<Payment['waitsBecause']>, string> = {
  'several-references': t(
    'Selles on mitme maksja viitenumbrid.',
    "It has several payers' reference numbers.",
  ),
  'several-invoices': t('See nimetab mitme maksja arveid.', "It names several payers' invoices."),
  'reference-against-invoice': t(
    'Viitenumber on ühe maksja, arve teise oma.',
    "The reference number is one payer's, and the invoice another's.",
  ),
  'payer-against-number': t(
    'Maksja on üks klient, selgituse number aga teise oma.',
    "The payer is one customer, and the number in the text is another's.",
  ),
  'ultimate-debtor-differs': t(
    'See on makstud kellegi muu eest, kui muud andmed näitavad.',
    'It is paid on behalf of someone other than the rest points to.',
  ),
  'invoice-does-not-fit': t(
    'Nimetatud arvega ei sobi maksja ega summa.',
    'Neither the payer nor the sum fits the invoice that it names.',
  ),
  'several-with-code': t('Sama kood on mitmel kliendil.', 'Several customers have this code.'),
  'sums-do-not-add-up': t(
    'Loetletud summade järgi ei saa seda jagada.',
    'It cannot be shared by the sums that it lists.',
  ),
  'unknown-share': t('Ühe selle osa maksjat ei leitud.', 'No payer was found for one of its parts.'),
  'may-repeat': t(
    'See võib olla juba kirjendatud. Kui see on uus, siduge see.',
    'It may be booked already. If it is new, match it.',
  ),
  'unknown-return': t(
    'Meie makse tuli tagasi. Kui see oli tagastus, öelge, milline.',
    'A transfer of ours came back. If it was a refund, say which.',
  ),
  'unknown-reversal': t(
    'Pank võttis tagasi makse, mida ei leitud.',
    'The bank took back a payment that was not found.',
  ),
};

const Original = ({ id }: { id: string }) => (
  <Loaded query={useGet('GET /payments/{id}', { params: { id } })}>
    {(payment) => (
      <Stack gap={2} p="xs" bg="var(--panel)" bdrs="md">
        <Text size="xs" c="dimmed">
          {t('Varasem kanne', 'The earlier entry')}, {dayText(payment.receivedOn)}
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
          {REASONS[waitsBecause]}
        </Text>
      )}
      {mayRepeat?.paymentId && <Original id={mayRepeat.paymentId} />}
      {bank?.kind !== 'returned' && <Suggestions id={id} isInDoubt={Boolean(waitsBecause)} />}
    </Stack>
  );
}
