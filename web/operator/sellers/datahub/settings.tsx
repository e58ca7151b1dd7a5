import { Button, Text } from '@mantine/core';
import { useState } from 'react';
import type { Body } from '../../../api/client.ts';
import { call } from '../../../api/client.ts';
import type { Opened } from '../../../api/records.ts';
import { recordAt } from '../../../api/records.ts';
import type { Datahub } from '../../../api/schema.d.ts';
import { ChoiceField, DayField, TextField } from '../../../kit/form/fields.tsx';
import { FormDialog } from '../../../kit/form/form.tsx';
import { t } from '../../../words/language.ts';

type Settings = Body<'PUT /datahub'>;
type Town = Partial<{ city: string; county: string; municipality: string }>;

const ROLES = {
  GRID_OPERATOR: t('sellers.gridOperator'),
  CLOSED_DISTRIBUTION_NETWORK: t('sellers.closedDistributionNetwork'),
};

const PlaceFields = ({ name, required }: { name: string; required?: boolean }) => (
  <>
    <TextField name={`${name}.county`} label={t('sellers.county')} required={required} />
    <TextField name={`${name}.municipality`} label={t('sellers.municipality')} required={required} />
  </>
);

/** One whose name is left blank is dropped. */
function Towns({ atFirst }: { atFirst: number }) {
  const [asked, setCount] = useState(atFirst);
  // Someone else may have added some since.
  const count = Math.max(asked, atFirst);
  return (
    <>
      {Array.from({ length: count }, (_, at) => (
        <div className="fields" key={at}>
          <TextField name={`towns.${at}.city`} label={t('sellers.townOrVillage')} />
          <PlaceFields name={`towns.${at}`} />
        </div>
      ))}
      <Button variant="default" size="xs" w="fit-content" onClick={() => setCount(count + 1)}>
        {t('sellers.addVillageThatLiesElsewhere')}
      </Button>
    </>
  );
}

function save(
  { towns = [], ...settings }: Settings & { towns?: Town[] },
  _: string,
  { over }: Opened<Datahub>,
) {
  const named = towns.flatMap(({ city, ...place }) => (city ? [[city, place]] : []));
  return call('PUT /datahub', {
    body: { ...settings, places: Object.fromEntries(named) as Settings['places'] },
    over,
  });
}

const townsOf = ({ settings }: Datahub) =>
  Object.entries(settings?.places ?? {}).map(([city, place]) => ({ city, ...place }));

export function HubSettings({ hub: { on } }: { hub: Datahub }) {
  return (
    <FormDialog
      label={on ? t('common.settings') : t('sellers.turnItOn')}
      button={{ variant: on ? 'default' : 'filled' }}
      size="lg"
      title={t('sellers.connectionToDatahub')}
      lead={on ? t('sellers.leaveIdSecretBlank') : t('sellers.credentialsAreTried')}
      edits={recordAt('GET /datahub')}
      initial={(hub) => ({ role: 'GRID_OPERATOR', ...hub.settings, places: undefined, towns: townsOf(hub) })}
      send={save}
    >
      {(_, hub) => (
        <>
          <div className="fields">
            <TextField name="credentials.clientId" label={t('sellers.clientId')} required={!on} />
            <TextField
              name="credentials.clientSecret"
              label={t('sellers.clientSecret')}
              type="password"
              autoComplete="new-password"
              required={!on}
            />
          </div>
          <div className="fields">
            <TextField name="eic" label={t('sellers.ourEicAsMarketParticipant')} required />
            <ChoiceField name="role" label={t('common.role')} choices={ROLES} required />
          </div>
          <div className="fields">
            <DayField
              name="firstDay"
              label={t('sellers.sendDataFrom')}
              description={t('sellers.leftBlankLastMonths')}
            />
            <TextField name="transmissionNetworkEic" label={t('sellers.transmissionNetworkEicIfKnown')} />
          </div>
          <Text size="sm" c="dimmed" mt="xs">
            {t('sellers.hubAsksCountyMunicipality')}
          </Text>
          <div className="fields">
            <PlaceFields name="place" required={townsOf(hub).length === 0} />
          </div>
          <Towns atFirst={townsOf(hub).length} />
        </>
      )}
    </FormDialog>
  );
}

export const TurnOff = () => (
  <FormDialog
    title={t('sellers.turnItOff')}
    lead={t('sellers.turnOffLead')}
    send={() => call('DELETE /datahub')}
    sendLabel={t('sellers.turnItOff')}
    isDangerous
  />
);
