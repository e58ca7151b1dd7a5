import { Button, Group } from '@mantine/core';
import { use } from 'react';
import { useGet } from '../../api/queries.ts';
import { FormContext } from '../../kit/form/state.ts';
import { IN_ROW, TwoLines } from '../../parts/account/cells.tsx';
import { t } from '../../words/language.ts';

const MOST_SHOWN = 3;
export const MAX_HOLDER = 70;

/** Anyone may pay a customer's bill, so the clerk chooses, and none is filled in for her. */
export function KnownAccounts({ customerId }: { customerId: string }) {
  const { type } = use(FormContext)!;
  const { data } = useGet('GET /customers/{id}/bank-accounts', { params: { id: customerId } });
  return data?.items.slice(0, MOST_SHOWN).map(({ iban, name, lastPaidOn }) => (
    <Group key={iban} justify="space-between" gap="xs" p="xs" bg="var(--panel)" bdrs="md">
      <TwoLines under={[name, t('money.lastPaidFromIt', { day: lastPaidOn })].filter(Boolean).join(' · ')}>
        {iban}
      </TwoLines>
      <Button
        {...IN_ROW}
        variant="default"
        flex="none"
        onClick={() => {
          type('iban', iban);
          type('name', name?.slice(0, MAX_HOLDER) ?? '');
        }}
      >
        {t('money.useThisAccount')}
      </Button>
    </Group>
  ));
}
