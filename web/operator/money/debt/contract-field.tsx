import { NativeSelect } from '@mantine/core';
import { useGet } from '../../../api/queries.ts';
import type { Contract } from '../../../api/schema.d.ts';
import { useSession } from '../../../api/session.ts';
import { useField } from '../../../kit/form/state.ts';
import { addressText } from '../../../words/format.ts';
import { t } from '../../../words/language.ts';
import { usePoint } from '../../search/names.ts';

function Choice({ contract: { id, meteringPointEic: eic } }: { contract: Contract }) {
  const point = usePoint(eic);
  return <option value={id}>{point ? `${addressText(point.address)} · ${eic}` : eic}</option>;
}

export function useRunningContracts(customerId?: string) {
  const { today } = useSession();
  const { data } = useGet(
    'GET /contracts',
    { query: { customerId, limit: 1000 } },
    { enabled: Boolean(customerId) },
  );
  return data?.items.filter(({ firstDay, lastDay = today }) => firstDay <= today && today <= lastDay);
}

/** One of a customer's running contracts, by its address. Its name is `id`, and an only one is chosen already. */
export function ContractField({ customerId }: { customerId?: string }) {
  const known = useRunningContracts(customerId);
  const running = known ?? [];
  const only = running.length === 1 ? running[0]!.id : '';
  // What was chosen for another customer is no longer a choice.
  const read = (chosen: string) => running.find(({ id }) => id === (only || chosen))?.id;
  const hint = t('money.chooseMeteringPoint');
  const { typed, error, set } = useField('id', { blank: only, show: String, read, hint }, true);
  return (
    <NativeSelect
      label={t('common.meteringPoint')}
      description={known?.length === 0 && t('money.customerHasNoRunningContract')}
      value={read(typed) ?? ''}
      error={error}
      onChange={({ target }) => set(target.value)}
      required
    >
      {!only && <option value="">{t('common.choose')}</option>}
      {running.map((contract) => (
        <Choice key={contract.id} contract={contract} />
      ))}
    </NativeSelect>
  );
}
