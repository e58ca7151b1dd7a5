import { call } from '../../../api/client.ts';
import { useGet } from '../../../api/queries.ts';
import { ChoiceField } from '../../../kit/form/fields.tsx';
import { FormDialog } from '../../../kit/form/form.tsx';
import { IN_ROW } from '../../../parts/account/cells.tsx';
import { t } from '../../../words/language.ts';
import { useCustomer } from '../../search/names.ts';

const ANSWERS = { yes: t('money.heatedYes'), no: t('money.heatedNo') };

export interface Heating {
  heating?: keyof typeof ANSWERS;
}

const useContract = (id = '') =>
  useGet('GET /contracts/{id}', { params: { id } }, { enabled: Boolean(id) }).data;

/** Nothing is chosen for the clerk: a contract that does not say so may only never have been asked. */
export function HeatingField({ contractId }: { contractId?: string }) {
  return (
    <ChoiceField
      name="heating"
      label={t('money.isItHeatedHome')}
      description={
        useContract(contractId)?.heatedHome ? t('money.contractSaysHeated') : t('money.heatedHomeHint')
      }
      choices={ANSWERS}
      required
    />
  );
}

export async function saveHeating(id: string, { heating }: Heating): Promise<void> {
  if (heating)
    await call('POST /contracts/{id}/heating', { params: { id }, body: { heatedHome: heating === 'yes' } });
}

export function RecordHeating({ contractId }: { contractId: string }) {
  if (useCustomer(useContract(contractId)?.customerId)?.kind !== 'person') return null;
  return (
    <FormDialog
      button={IN_ROW}
      title={t('money.heating')}
      send={(values: Heating) => saveHeating(contractId, values)}
    >
      <HeatingField contractId={contractId} />
    </FormDialog>
  );
}
