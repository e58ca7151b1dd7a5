import { Alert } from '@mantine/core';
import { useNavigate } from 'react-router';
import type { Body } from '../../../api/client.ts';
import { call, invalidField } from '../../../api/client.ts';
import { recordAt } from '../../../api/records.ts';
import type { Building } from '../../../api/schema.d.ts';
import { useSession } from '../../../api/session.ts';
import { ChoiceField, NumberField, TextField } from '../../../kit/form/fields.tsx';
import { FormDialog } from '../../../kit/form/form.tsx';
import { t } from '../../../words/language.ts';
import { CustomerField, PointField } from '../../search/pickers.tsx';
import { useTerms } from '../../terms.ts';
import { ValidFromField } from '../form-parts.tsx';
import { SHARINGS } from '../words.ts';

type BuildingBody = Body<'PUT /buildings/{id}'>;

function BuildingFields() {
  const { clauses } = useTerms();
  // Every pack has a rule on payment, so without it the terms are still being read.
  const hasNoRule = clauses.payment && !clauses.apartments && !clauses.buildingDifference;
  return (
    <>
      {hasNoRule && <Alert color="yellow">{t('customers.termsHaveNoBuildings')}</Alert>}
      <div className="fields">
        <NumberField name="fuseA" label={t('customers.buildingFuse')} unit="A" required />
        <ChoiceField name="sharing" label={t('customers.itIsShared')} choices={SHARINGS} required />
      </div>
      <PointField name="mainMeterEic" label={t('customers.mainMeter')} />
      <CustomerField
        name="representativeId"
        label={t('customers.representative')}
        description={t('customers.paysMainMeterDifference')}
      />
    </>
  );
}

/** Saving under an id that is taken would replace that building. */
async function addBuilding({ id, ...body }: BuildingBody & { id: string }) {
  if ((await call('GET /buildings', { query: { ids: id } })).items.length > 0) {
    throw invalidField('id', t('customers.buildingHasThisIdAlready'));
  }
  return call('PUT /buildings/{id}', { params: { id }, body });
}

export function NewBuilding() {
  const navigate = useNavigate();
  return (
    <FormDialog
      title={t('customers.addBuilding')}
      initial={{ sharing: 'equal' }}
      send={addBuilding}
      onDone={({ id }) => void navigate(`/buildings/${id}`)}
    >
      <TextField name="id" label={t('common.id')} description={t('customers.buildingIdHint')} required />
      <BuildingFields />
    </FormDialog>
  );
}

export function EditBuilding({ building: { id } }: { building: Building }) {
  const { today } = useSession();
  return (
    <FormDialog
      title={t('customers.editBuilding')}
      edits={recordAt('GET /buildings/{id}', { params: { id } })}
      initial={(building) => ({ ...building, validFrom: today })}
      send={(body: BuildingBody, _, { over }) => call('PUT /buildings/{id}', { params: { id }, body, over })}
      done={t('customers.buildingIsSaved')}
    >
      <ValidFromField />
      <BuildingFields />
    </FormDialog>
  );
}
