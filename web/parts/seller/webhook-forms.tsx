import { Stack } from '@mantine/core';
import { call } from '../../api/client.ts';
import type { Opened } from '../../api/records.ts';
import { ifAny, recordAt } from '../../api/records.ts';
import type { Webhook } from '../../api/schema.d.ts';
import { CheckField, ChoiceField, NumberField, TextField } from '../../kit/form/fields.tsx';
import { FormDialog } from '../../kit/form/form.tsx';
import { t } from '../../words/language.ts';
import { IN_ROW } from '../account/cells.tsx';
import type { EventType } from './event-names.ts';
import { EVENT_NAMES } from './event-names.ts';

const TYPES = (Object.keys(EVENT_NAMES) as EventType[]).filter((type) => type !== 'webhook.test');
const MAX_REPLAYED = 1000;

interface Props {
  eic: string;
  webhook: Webhook;
}

const fieldsOf = ({ url, types, paused }: Partial<Webhook> = {}) => ({
  url,
  paused,
  takesAll: !types,
  wanted: TYPES.map((type) => types?.includes(type) ?? true),
});

export function EditWebhook({ eic, webhook }: { eic: string; webhook?: Webhook }) {
  const save = (
    {
      wanted,
      takesAll: _,
      ...body
    }: {
      url: string;
      paused?: boolean;
      takesAll: boolean;
      wanted?: boolean[];
    },
    _id: string,
    { over }: Opened<unknown>,
  ) =>
    call('PUT /sellers/{eic}/webhook', {
      params: { eic },
      body: { ...body, types: wanted && TYPES.filter((_type, at) => wanted[at]) },
      over,
    });
  return (
    <FormDialog
      label={webhook ? t('common.change') : t('sellers.setUpWebhook')}
      button={webhook ? IN_ROW : { variant: 'filled' }}
      title={t('sellers.webhook')}
      edits={ifAny(webhook, recordAt('GET /sellers/{eic}/webhook', { params: { eic } }))}
      initial={fieldsOf}
      send={save}
    >
      {(current, known) => (
        <>
          <TextField name="url" label={t('common.address')} placeholder="https://" inputMode="url" required />
          <CheckField name="takesAll" label={t('sellers.sendEveryKindOfEvent')} />
          {!current('takesAll') && (
            <Stack gap={6} pl="xl">
              {TYPES.map((type, at) => (
                <CheckField key={type} name={`wanted.${at}`} label={EVENT_NAMES[type]} />
              ))}
            </Stack>
          )}
          {known && (
            <CheckField name="paused" label={t('sellers.paused')} description={t('sellers.pausedHint')} />
          )}
        </>
      )}
    </FormDialog>
  );
}

export const RotateSecret = ({ eic }: { eic: string }) => (
  <FormDialog
    button={IN_ROW}
    title={t('sellers.replaceSecret')}
    initial={{ overlap: '24' }}
    send={({ overlap }: { overlap: string }) =>
      call('POST /sellers/{eic}/webhook/secret-rotations', {
        params: { eic },
        body: { overlapHours: Number(overlap) },
      })
    }
    done={t('sellers.newSecretIsInUse')}
  >
    <ChoiceField
      name="overlap"
      label={t('sellers.oldSecret')}
      choices={{
        0: t('sellers.oldSecretEndsNow'),
        24: t('sellers.oldSecretSignsForDay'),
      }}
      required
    />
  </FormDialog>
);

export const RemoveWebhook = ({ eic }: { eic: string }) => (
  <FormDialog
    button={IN_ROW}
    title={t('common.remove')}
    lead={t('sellers.addressAndSecretAreRemoved')}
    send={() => call('DELETE /sellers/{eic}/webhook', { params: { eic } })}
    sendLabel={t('sellers.removeWebhook')}
    isDangerous
  />
);

export const Replay = ({ eic, webhook: { lastSequence } }: Props) => (
  <FormDialog
    button={{ ...IN_ROW, disabled: lastSequence === 0 }}
    title={t('sellers.replaySeveral')}
    lead={t('sellers.upToEventsAtTime', { maxReplayed: MAX_REPLAYED })}
    initial={{
      firstSequence: Math.max(1, lastSequence - MAX_REPLAYED + 1),
      lastSequence,
      onlyUndelivered: true,
    }}
    send={(body: { firstSequence: number }) =>
      call('POST /sellers/{eic}/webhook/replays', { params: { eic }, body })
    }
    sendLabel={t('sellers.sendThem')}
    done={t('sellers.eventsAreQueued')}
  >
    <div className="fields">
      <NumberField name="firstSequence" label={t('sellers.fromNumber')} required />
      <NumberField name="lastSequence" label={t('sellers.throughNumber')} required />
    </div>
    <CheckField name="onlyUndelivered" label={t('sellers.onlyNotArrived')} />
  </FormDialog>
);
