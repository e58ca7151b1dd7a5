import { useState } from 'react';
import { call } from '../../api/client.ts';
import { useList } from '../../api/queries.ts';
import type { Webhook, WebhookDelivery } from '../../api/schema.d.ts';
import { ActionButton } from '../../kit/actions.tsx';
import { ChoiceBar } from '../../kit/choice-bar.tsx';
import { Section, Status } from '../../kit/page.tsx';
import { PagedRows } from '../../kit/rows.tsx';
import { causesText, instantText } from '../../words/format.ts';
import { t } from '../../words/language.ts';
import { IN_ROW, TwoLines } from '../account/cells.tsx';
import { EVENT_NAMES } from './event-names.ts';
import { Replay } from './webhook-forms.tsx';

const STATUSES = {
  delivered: t('sellers.delivered'),
  retrying: t('sellers.beingRetried'),
  failed: t('sellers.failed'),
};
const TONES = { delivered: 'good', retrying: 'warning', failed: 'bad' } as const;

function LastTry({ delivery: { attempts } }: { delivery: WebhookDelivery }) {
  const last = attempts.at(-1);
  if (!last) return null;
  const outcome = [
    last.status ? t('sellers.httpStatus', { status: last.status }) : last.error && causesText(last.error),
    t('sellers.milliseconds', { count: last.durationMs }),
    t('sellers.tryCount', { count: attempts.length }),
  ];
  return <TwoLines under={outcome.filter(Boolean).join(' · ')}>{instantText(last.at)}</TwoLines>;
}

export function Deliveries({
  eic,
  webhook,
  mayChange,
}: {
  eic: string;
  webhook: Webhook;
  mayChange: boolean;
}) {
  const [shown, setShown] = useState<WebhookDelivery['status'] | 'all'>('all');
  const mayReplay = mayChange && !webhook.paused;
  const replay = (sequence: number) =>
    call('POST /sellers/{eic}/webhook/replays', {
      params: { eic },
      body: { firstSequence: sequence, lastSequence: sequence },
    });
  const title = t('sellers.deliveryLog');
  return (
    <Section title={title} actions={mayReplay && <Replay eic={eic} webhook={webhook} />}>
      <ChoiceBar
        label={t('common.show')}
        choices={{ all: t('common.all'), ...STATUSES }}
        value={shown}
        onChange={setShown}
      />
      <PagedRows
        label={title}
        list={useList('GET /sellers/{eic}/webhook/deliveries', {
          params: { eic },
          query: { status: shown === 'all' ? undefined : shown, limit: 25 },
        })}
        keyOf={({ eventId }) => eventId}
        empty={t('sellers.nothingHereYet')}
        columns={[
          {
            title: t('sellers.event'),
            cell: ({ type, sequence }) => (
              <TwoLines under={t('sellers.eventNumber', { sequence, type })}>{EVENT_NAMES[type]}</TwoLines>
            ),
          },
          { title: t('sellers.lastTry'), cell: (delivery) => <LastTry delivery={delivery} /> },
          {
            title: t('common.state'),
            cell: ({ status, nextAttemptAt }) => (
              <TwoLines under={nextAttemptAt && instantText(nextAttemptAt)}>
                <Status tone={TONES[status]}>{STATUSES[status]}</Status>
              </TwoLines>
            ),
          },
          {
            cell: ({ sequence }) =>
              mayReplay && (
                <ActionButton {...IN_ROW} action={() => replay(sequence)} done={t('sellers.eventIsQueued')}>
                  {t('common.sendAgain')}
                </ActionButton>
              ),
          },
        ]}
      />
    </Section>
  );
}
