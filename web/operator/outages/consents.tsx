import { call } from '../../api/client.ts';
import { useGet } from '../../api/queries.ts';
import type { OutageConsent } from '../../api/schema.d.ts';
import { ActionButton } from '../../kit/actions.tsx';
import type { Tone } from '../../kit/page.tsx';
import { Section, Status } from '../../kit/page.tsx';
import { Rows } from '../../kit/rows.tsx';
import { RowActions, TwoLines } from '../../parts/account/cells.tsx';
import { OutageAnswer } from '../../parts/outage-answer.tsx';
import { t } from '../../words/language.ts';
import { HOLDER_COLUMN } from '../search/holder.tsx';

const STATUSES: Record<OutageConsent['status'], [Tone, string]> = {
  waiting: ['info', t('outages.waiting')],
  agreed: ['good', t('outages.agrees')],
  objected: ['bad', t('outages.objects')],
  unanswered: ['warning', t('outages.noAnswer')],
};

function Standing({ of: { status, allowsOutage, answer, answerBy } }: { of: OutageConsent }) {
  const [tone, words] = STATUSES[status];
  const notes = [
    answer?.reason,
    status === 'waiting' && t('outages.until', { day: answerBy }),
    allowsOutage && status !== 'agreed' && t('outages.youMayChooseTime'),
  ];
  return (
    <TwoLines under={notes.filter(Boolean).join(' · ')}>
      <Status tone={tone}>{words}</Status>
    </TwoLines>
  );
}

/** Shown only where customers have been asked to agree. */
export function Consents({ id, isUpcoming }: { id: string; isUpcoming: boolean }) {
  const { data } = useGet('GET /outages/{id}/consents', { params: { id } });
  if (!data?.asked) return null;
  const { items, asked, lacking } = data;
  const title = t('outages.customersAnswers');
  const hasFailed = items.some(({ status, allowsOutage }) => !allowsOutage && status !== 'waiting');
  return (
    <Section
      title={title}
      lead={lacking > 0 ? t('outages.mayNotGoAhead', { lacking, asked }) : t('outages.itMayGoAhead')}
      actions={
        isUpcoming &&
        hasFailed && (
          <ActionButton action={() => call('POST /outages/{id}/consent-rounds', { params: { id } })}>
            {t('outages.askAgain')}
          </ActionButton>
        )
      }
    >
      <Rows
        label={title}
        rows={items}
        keyOf={({ meteringPointEic }) => meteringPointEic}
        empty={null}
        columns={[
          HOLDER_COLUMN,
          { title: t('common.answer'), cell: (one) => <Standing of={one} /> },
          { title: t('outages.round'), cell: ({ round }) => round },
          {
            cell: ({ meteringPointEic, status }) =>
              isUpcoming && (
                <RowActions>
                  <OutageAnswer outageId={id} eic={meteringPointEic} status={status} />
                </RowActions>
              ),
          },
        ]}
      />
    </Section>
  );
}
