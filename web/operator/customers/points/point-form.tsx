import type { Body } from '../../../api/client.ts';
import { call } from '../../../api/client.ts';
import { useList } from '../../../api/queries.ts';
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
  return <ChoiceField name={name} label={t('Kortermaja', 'Apartment building')} choices={choices} />;
}

function RareElectricityFields({ under }: { under: string }) {
  return (
    <>
      <div className="fields">
        <BuildingField name={`${under}buildingId`} />
        <DecimalField
          name={`${under}capacityKw`}
          label={t('Lepinguline võimsus', 'Agreed capacity')}
          unit="kW"
        />
        <DecimalField name={`${under}voltageKv`} label={t('Pinge', 'Voltage')} unit="kV" />
        <TextField name={`${under}substation`} label={t('Alajaam', 'Substation')} />
        <TextField name={`${under}feeder`} label={t('Fiider', 'Feeder')} />
        <DayField
          name={`${under}oldVoltageNoticeOn`}
          label={t('220 V süsteemi teade', 'Told to leave 220 V on')}
        />
      </div>
      <CheckField
        name={`${under}singleSupply110kV`}
        label={t('Toide ühest 110 kV trafost või liinist', 'Fed by a single 110 kV transformer or line')}
      />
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
          label={t('Energialiik', 'Commodity')}
          choices={COMMODITIES}
          required
        />
      </div>
      <div className="fields">
        <ChoiceField
          name={`${under}metering`}
          label={t('Mõõtmine', 'Metering')}
          choices={METERINGS}
          required
        />
        {isGas ? (
          <>
            <ChoiceField
              name={`${under}compensation`}
              label={t('Arvesti korrektsioon', 'The meter corrects for')}
              choices={COMPENSATIONS}
            />
            <DecimalField name={`${under}overpressureBar`} label={t('Ülerõhk', 'Overpressure')} unit="bar" />
            <DecimalField
              name={`${under}capacityM3PerHour`}
              label={t('Kokkulepitud võimsus', 'Agreed flow')}
              unit="m³/h"
            />
          </>
        ) : (
          <>
            <NumberField name={`${under}fuseA`} label={t('Peakaitse', 'Main fuse')} unit="A" />
            <ChoiceField
              name={`${under}phases`}
              label={t('Faase', 'Phases')}
              choices={{ 1: '1', 3: '3' }}
              required
            />
          </>
        )}
        {!hasMeter && (
          <DecimalField
            name={`${under}hoursOfUsePerDay`}
            label={t('Kasutustunde ööpäevas', 'Hours of use a day')}
          />
        )}
      </div>
      <MoreFields label={t('Ühenduse lisaandmed', 'More about the connection')}>
        <div className="fields">
          <DayField name={`${under}connectedOn`} label={t('Liitumise kuupäev', 'Connected on')} />
          <DecimalField
            name={`${under}expectedYearlyUse`}
            label={t('Eeldatav aastatarbimine', 'Expected yearly use')}
            unit={isGas ? 'm³' : 'kWh'}
          />
          {profiles.length > 0 && (
            <ChoiceField
              name={`${under}profile`}
              label={t('Tüüpgraafik', 'Standard profile')}
              choices={choicesOf(profiles)}
            />
          )}
        </div>
        {!isGas && <RareElectricityFields under={under} />}
      </MoreFields>
    </>
  );
}

export function EditPoint({ point: { eic, ...facts } }: { point: MeteringPoint }) {
  return (
    <FormDialog
      title={t('Muuda mõõtepunkti', 'Edit the point')}
      lead={
        facts.commodity === 'electricity' &&
        t(
          'Kui pakett uue peakaitsmega ei sobi, vahetub see tasuta ja klient saab teate.',
          'If the package does not take a new fuse, it changes for free and the customer is told.',
        )
      }
      size="lg"
      initial={{ phases: 3, ...facts, validFrom: useSession().today }}
      send={(values: PointBody) =>
        call('PUT /metering-points/{eic}', { params: { eic }, body: withPhases({ ...facts, ...values }) })
      }
      done={t('Mõõtepunkt on salvestatud', 'The point is saved')}
    >
      <ValidFromField />
      <AddressFields inEstonia />
      <PointFields />
    </FormDialog>
  );
}
