import { useQuery } from '@tanstack/react-query';
import { call } from '../../api/client.ts';
import { recordAt } from '../../api/records.ts';
import type { Webhook } from '../../api/schema.d.ts';
import { useSession } from '../../api/session.ts';
import { ActionButton } from '../../kit/actions.tsx';
import { Facts, Section, Status } from '../../kit/page.tsx';
import { Empty, Loaded } from '../../kit/states.tsx';
import { causesText, instantText } from '../../words/format.ts';
import { t } from '../../words/language.ts';
import { IN_ROW, MAIN_IN_ROW } from '../account/cells.tsx';
import { Deliveries } from './deliveries.tsx';
import { EVENT_NAMES } from './event-names.ts';
import { Secret } from './secret.tsx';
import { EditWebhook, RemoveWebhook, RotateSecret } from './webhook-forms.tsx';

/** Null where the seller has none. */
async function readWebhook(eic: string) {
  const { hasEndpoint } = await call('GET /sellers/{eic}/webhook/deliveries', {
    params: { eic },
    query: { limit: 1 },
  });
  return hasEndpoint ? call('GET /sellers/{eic}/webhook', { params: { eic } }) : null;
}

function Health({ webhook: { pause, failingSince } }: { webhook: Webhook }) {
  if (pause?.by === 'failures') return <Status tone="bad">{t('sellers.pausedAfterFailures')}</Status>;
  if (pause) return <Status tone="quiet">{t('sellers.paused')}</Status>;
  return failingSince ? (
    <Status tone="warning">{t('sellers.failing')}</Status>
  ) : (
    <Status tone="good">{t('sellers.on')}</Status>
  );
}

function Steps({ eic, webhook }: { eic: string; webhook: Webhook }) {
  const { paused } = webhook;
  const params = { eic };
  async function resume() {
    const { record, over } = await recordAt('GET /sellers/{eic}/webhook', { params }).read();
    return call('PUT /sellers/{eic}/webhook', {
      params,
      body: { url: record.url, types: record.types },
      over,
    });
  }
  return (
    <>
      {paused ? (
        <ActionButton {...MAIN_IN_ROW} action={resume}>
          {t('sellers.resume')}
        </ActionButton>
      ) : (
        <ActionButton
          {...IN_ROW}
          action={() => call('POST /sellers/{eic}/webhook/tests', { params })}
          done={t('sellers.testEventIsOnItsWay')}
        >
          {t('sellers.sendTestEvent')}
        </ActionButton>
      )}
      <EditWebhook eic={eic} webhook={webhook} />
      <RotateSecret eic={eic} />
      <RemoveWebhook eic={eic} />
    </>
  );
}

function Endpoint({ webhook }: { webhook: Webhook }) {
  const { url, types, secret, formerSecretUntil, failingSince, pause, lastSequence, triedThrough } = webhook;
  return (
    <Facts
      of={[
        [t('common.state'), <Health key="health" webhook={webhook} />],
        [t('sellers.failingSince'), failingSince && instantText(failingSince)],
        [t('common.lastError'), pause?.error && causesText(pause.error)],
        [t('common.address'), url],
        [t('sellers.events'), types?.map((type) => EVENT_NAMES[type]).join(', ') ?? t('common.all')],
        [t('sellers.waitingToGo'), lastSequence > triedThrough && lastSequence - triedThrough],
        [t('sellers.signingSecret'), secret && <Secret key={secret} value={secret} />],
        [t('sellers.oldSecretSignsUntil'), formerSecretUntil && instantText(formerSecretUntil)],
      ]}
    />
  );
}

/** A clerk sees how it stands. The seller and an admin can change it. */
export function SellerWebhook({ eic }: { eic: string }) {
  const mayChange = useSession().user?.role !== 'clerk';
  const title = t('sellers.whereEventsAreSent');
  return (
    <Loaded query={useQuery({ queryKey: ['webhook', eic], queryFn: () => readWebhook(eic) })}>
      {(webhook) =>
        webhook ? (
          <>
            <Section title={title} actions={mayChange && <Steps eic={eic} webhook={webhook} />}>
              <Endpoint webhook={webhook} />
            </Section>
            <Deliveries eic={eic} webhook={webhook} mayChange={mayChange} />
          </>
        ) : (
          <Section title={title}>
            <Empty action={mayChange && <EditWebhook eic={eic} />}>{t('sellers.thereIsNoWebhook')}</Empty>
          </Section>
        )
      }
    </Loaded>
  );
}
