import { Text } from '@mantine/core';
import { useList } from '../../../api/queries.ts';
import { ChoiceField } from '../../../kit/form/fields.tsx';
import { dayText, eurosText } from '../../../words/format.ts';
import { t } from '../../../words/language.ts';
import { usePicked } from '../../search/pickers.tsx';

/** Those of a customer's refunds that may have left the bank. */
export function RefundField() {
  const customerId = usePicked('customerId');
  const { data } = useList('GET /refunds', { query: { customerId } }, { enabled: Boolean(customerId) });
  const sent = customerId
    ? data?.filter(({ status }) => status === 'ordered' || status === 'paid')
    : undefined;
  const choices = (sent ?? []).map(({ id, amount, requestedOn, iban }): [string, string] => [
    id,
    `${eurosText(amount)} · ${dayText(requestedOn)} · ${iban}`,
  ]);
  return (
    <>
      <ChoiceField
        key={customerId}
        name="refundId"
        label={t('common.refund')}
        choices={Object.fromEntries(choices)}
        required
      />
      {sent?.length === 0 && (
        <Text size="sm" c="dimmed">
          {t('money.customerHasNoSentRefund')}
        </Text>
      )}
    </>
  );
}
