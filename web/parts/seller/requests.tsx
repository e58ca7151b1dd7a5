import type { ReactNode } from 'react';
import { useState } from 'react';
import { useList } from '../../api/queries.ts';
import type { ConnectionRequest } from '../../api/schema.d.ts';
import { ChoiceBar } from '../../kit/choice-bar.tsx';
import { CheckField, ChoiceField, DayField } from '../../kit/form/fields.tsx';
import type { Tone } from '../../kit/page.tsx';
import { Status } from '../../kit/page.tsx';
import type { Column } from '../../kit/rows.tsx';
import { PagedRows } from '../../kit/rows.tsx';
import { dayText } from '../../words/format.ts';
import { t } from '../../words/language.ts';
import { RowActions, TwoLines } from '../account/cells.tsx';

export const REQUEST_KINDS = {
  disconnect: t('common.disconnection'),
  reconnect: t('sellers.reconnection'),
};
const GROUNDS = {
  debt: t('sellers.debtToSeller'),
  'customer-request': t('sellers.customerWish'),
};

const STATUSES: Record<ConnectionRequest['status'], [Tone, string]> = {
  requested: ['warning', t('sellers.notYetAnswered')],
  accepted: ['info', t('sellers.planned')],
  done: ['good', t('common.done')],
  refused: ['bad', t('sellers.requestIsRefused')],
  withdrawn: ['quiet', t('sellers.requestIsWithdrawn')],
};

/** What decides the first lawful day of a cut. */
export const CutFacts = ({ ground }: { ground: unknown }) => (
  <>
    <ChoiceField name="ground" label={t('common.ground')} choices={GROUNDS} required />
    {ground === 'debt' && (
      <>
        <DayField name="noticeSentOn" label={t('sellers.customerWasWarnedOn')} required />
        <CheckField name="hardship" label={t('sellers.customerShownIllnessLoss')} />
      </>
    )}
  </>
);

const listed = (...parts: (string | undefined)[]) => parts.filter(Boolean).join(' · ');

function Standing({ request }: { request: ConnectionRequest }) {
  const { status, doneOn, plannedDay, earliestDay, preferredDay, refusal } = request;
  const [tone, text] = STATUSES[status];
  const dated =
    status === 'accepted'
      ? plannedDay && t('sellers.plannedFor', { plannedDay })
      : doneOn && t('sellers.doneOn', { doneOn });
  const days = listed(
    earliestDay && t('sellers.allowedFrom', { earliestDay }),
    preferredDay && t('sellers.wantedOn', { preferredDay }),
  );
  return (
    <TwoLines under={status === 'requested' ? days : refusal}>
      <Status tone={tone}>{dated ?? text}</Status>
    </TwoLines>
  );
}

interface Props {
  /** Whose, and where. */
  place: Column<ConnectionRequest>;
  empty: string;
  /** For one that is still open. */
  steps: (request: ConnectionRequest) => ReactNode;
}

export function Requests({ place, empty, steps }: Props) {
  const [shown, setShown] = useState<'open' | 'all'>('open');
  return (
    <>
      <ChoiceBar
        label={t('common.show')}
        choices={{ open: t('sellers.open'), all: t('common.all') }}
        value={shown}
        onChange={setShown}
      />
      <PagedRows
        label={t('sellers.requests')}
        list={useList('GET /connection-requests', {
          query: { status: shown === 'open' ? shown : undefined, limit: 50 },
        })}
        empty={empty}
        columns={[
          place,
          {
            title: t('sellers.request'),
            cell: ({ kind, ground, reason, noticeSentOn, hardship }) => (
              <TwoLines
                under={listed(
                  ground && GROUNDS[ground],
                  noticeSentOn && t('sellers.warnedOn', { noticeSentOn }),
                  hardship ? t('money.hardshipShown') : undefined,
                  reason,
                )}
              >
                {REQUEST_KINDS[kind]}
              </TwoLines>
            ),
          },
          { title: t('common.received'), cell: ({ receivedOn }) => dayText(receivedOn) },
          { title: t('common.state'), cell: (request) => <Standing request={request} /> },
          {
            cell: (request) =>
              ['requested', 'accepted'].includes(request.status) && <RowActions>{steps(request)}</RowActions>,
          },
        ]}
      />
    </>
  );
}
