import type { Body } from '../../../api/client.ts';
import { call } from '../../../api/client.ts';
import { useList } from '../../../api/queries.ts';
import { recordAt } from '../../../api/records.ts';
import type { MeteringPoint } from '../../../api/schema.d.ts';
import { useSession } from '../../../api/session.ts';
import { AddressFields } from '../../../kit/form/address.tsx';
import {
  CheckField,
  ChoiceField,
  DayField,
  DecimalField,
  NumberField,
  TextField,
} from '../../../kit/form/fields.tsx';
import { FormDialog } from '../../../kit/form/form.tsx';
import { t } from '../../../words/language.ts';
import { choicesOf, useTerms } from '../../terms.ts';
import { MoreFields, ValidFromField, useCurrent } from '../form-parts.tsx';
import { COMMODITIES, COMPENSATIONS, METERINGS } from '../words.ts';

type PointBody = Body<'PUT /metering-points/{eic}'>;

/** A choice comes as text. */
export const withPhases = (point: PointBody): PointBody => ({
  ...point,
  phases: String(point.phases) === '1' ? 1 : undefined,
});

function BuildingField({ name }: { name: string }) {
  const ids = useList('GET /buildings', { query: { limit: 1000 } }).data?.map(({ id }) => id) ?? [];
  const own = useCurrent(name) as string | undefined;
  const choices = Object.fromEntries([...ids, ...(own ? [own] : [])].map((id) => [id, id]));
  return <ChoiceField name={name} label={t('customers.apartmentBuilding')} choices={choices} />;
}

function RareElectricityFields({ under }: { under: string }) {
  return (
    <>
      <div className="fields">
        <BuildingField name={`${under}buildingId`} />
        <DecimalField name={`${under}capacityKw`} label={t('common.agreedCapacity')} unit="kW" />
        <DecimalField name={`${under}voltageKv`} label={t('customers.voltage')} unit="kV" />
        <TextField name={`${under}substation`} label={t('common.substation')} />
        <TextField name={`${under}feeder`} label={t('common.feeder')} />
        <DayField name={`${under}oldVoltageNoticeOn`} label={t('customers.oldVoltageNoticeOn')} />
      </div>
      <CheckField name={`${under}singleSupply110kV`} label={t('customers.fedBySingle110kV')} />
    </>
  );
}

/** All but the address. `under` is the path of the point in a larger body, with its dot. */
export function PointFields({ under = '' }: { under?: string }) {
  const { commodities } = useSession().operator;
  const isGas = useCurrent(`${under}commodity`) === 'gas';
  const hasMeter = useCurrent(`${under}metering`) !== 'none';
  const profiles = useTerms().profiles.filter(({ commodity }) => (commodity === 'gas') === isGas);
  return (
    <>
      <div hidden={commodities.length === 1}>
        <ChoiceField
          name={`${under}commodity`}
          label={t('customers.commodity')}
          choices={COMMODITIES}
          required
        />
      </div>
      <div className="fields">
        <ChoiceField name={`${under}metering`} label={t('common.metering')} choices={METERINGS} required />
        {isGas ? (
          <>
            <ChoiceField
              name={`${under}compensation`}
              label={t('customers.meterCorrectsFor')}
              choices={COMPENSATIONS}
            />
            <DecimalField name={`${under}overpressureBar`} label={t('customers.overpressure')} unit="bar" />
            <DecimalField name={`${under}capacityM3PerHour`} label={t('customers.agreedFlow')} unit="m³/h" />
          </>
        ) : (
          <>
            <NumberField name={`${under}fuseA`} label={t('common.mainFuse')} unit="A" />
            <ChoiceField
              name={`${under}phases`}
              label={t('customers.phases')}
              choices={{ 1: '1', 3: '3' }}
              required
            />
          </>
        )}
        {!hasMeter && (
          <DecimalField name={`${under}hoursOfUsePerDay`} label={t('customers.hoursOfUsePerDay')} />
        )}
      </div>
      <MoreFields label={t('customers.moreAboutConnection')}>
        <div className="fields">
          <DayField name={`${under}connectedOn`} label={t('customers.connectedOn')} />
          <DecimalField
            name={`${under}expectedYearlyUse`}
            label={t('customers.expectedYearlyUse')}
            unit={isGas ? 'm³' : 'kWh'}
          />
          {profiles.length > 0 && (
            <ChoiceField
              name={`${under}profile`}
              label={t('customers.standardProfile')}
              choices={choicesOf(profiles)}
            />
          )}
        </div>
        {!isGas && <RareElectricityFields under={under} />}
      </MoreFields>
    </>
  );
}

export function EditPoint({ point: { eic, commodity } }: { point: MeteringPoint }) {
  const { today } = useSession();
  return (
    <FormDialog
      title={t('customers.editPoint')}
      lead={commodity === 'electricity' && t('customers.editPointLead')}
      size="lg"
      edits={recordAt('GET /metering-points/{eic}', { params: { eic } })}
      initial={(point) => ({ phases: 3, ...point, validFrom: today })}
      send={(values: PointBody, _, { record, over }) =>
        call('PUT /metering-points/{eic}', {
          params: { eic },
          body: withPhases({ ...record, ...values }),
          over,
        })
      }
      done={t('customers.pointIsSaved')}
    >
      <ValidFromField />
      <AddressFields inEstonia />
      <PointFields />
    </FormDialog>
  );
}
