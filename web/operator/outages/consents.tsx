import { call } from '../../api/client.ts';
import { useGet } from '../../api/queries.ts';
import type { OutageConsent } from '../../api/schema.d.ts';
import { ActionButton } from '../../kit/actions.tsx';
import type { Tone } from '../../kit/page.tsx';
import { Section, Status } from '../../kit/page.tsx';
import { Rows } from '../../kit/rows.tsx';
import { RowActions, TwoLines } from '../../parts/account/cells.tsx';
import { OutageAnswer } from '../../parts/outage-answer.tsx';
import { dayText } from '../../words/format.ts';
import { t } from '../../words/language.ts';
import { HOLDER_COLUMN } from '../search/holder.tsx';

const STATUSES: Record<OutageConsent['status'], [Tone, string]> = {
  waiting: ['info', t('Ootab vastust', 'Waiting')],
  agreed: ['good', t('Nõus', 'Agrees')],
  objected: ['bad', t('Ei ole nõus', 'Objects')],
  unanswered: ['warning', t('Ei vastanud', 'No answer')],
};

function Standing({ of: { status, allowsOutage, answer, answerBy } }: { of: OutageConsent }) {
  const [tone, words] = STATUSES[status];
  const notes = [
    answer?.reason,
    status === 'waiting' && `${t('kuni', 'until')} ${dayText(answerBy)}`,
    allowsOutage && status !== 'agreed' && t('aja võite valida ise', 'you may choose the time'),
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
  const title = t('Kooskõlastused', "Customers' answers");
  const hasFailed = items.some(({ status, allowsOutage }) => !allowsOutage && status !== 'waiting');
  return (
    <Section
      title={title}
      lead={
        lacking > 0
          ? t(
              `Katkestust ei tohi veel teha: kooskõlastamata ${lacking} / ${asked}.`,
              `It may not go ahead yet: not agreed at ${lacking} of ${asked}.`,
            )
          : t('Katkestuse võib teha.', 'It may go ahead.')
      }
      actions={
        isUpcoming &&
        hasFailed && (
          <ActionButton action={() => call('POST /outages/{id}/consent-rounds', { params: { id } })}>
            {t('Küsi uuesti', 'Ask again')}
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
          { title: t('Vastus', 'Answer'), cell: (one) => <Standing of={one} /> },
          { title: t('Voor', 'Round'), cell: ({ round }) => round },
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
