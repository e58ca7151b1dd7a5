import { useList } from '../../../api/queries.ts';
import type { OutageSummary } from '../../../api/schema.d.ts';
import { Section } from '../../../kit/page.tsx';
import type { Column } from '../../../kit/rows.tsx';
import { PagedRows } from '../../../kit/rows.tsx';
import { eurosText, instantText, lengthText, numberText, spanText } from '../../../words/format.ts';
import { t } from '../../../words/language.ts';
import { Mark, NoticeMark, OutageLink } from '../marks.tsx';
import { Restore } from '../restore.tsx';
import { RunningOutages } from '../running.tsx';
import { UnconfirmedOutages } from '../unconfirmed.tsx';
import { CAUSES, STATES } from '../words.ts';

const WHERE: Column<OutageSummary> = {
  title: t('outages.where'),
  cell: (outage) => <OutageLink outage={outage} />,
};
const POINTS: Column<OutageSummary> = {
  title: t('common.points'),
  isFigure: true,
  cell: ({ points }) => (points > 0 ? numberText(points) : undefined),
};

function Planned() {
  const list = useList('GET /outage-summaries', { query: { state: 'upcoming', limit: 20 } });
  const title = t('outages.plannedOutagesToCome');
  if (list.isPending || list.data?.length === 0) return null;
  return (
    <Section title={title}>
      <PagedRows
        label={title}
        list={list}
        empty={undefined}
        columns={[
          WHERE,
          { title: t('common.time'), cell: ({ startedAt, endedAt }) => spanText(startedAt, endedAt) },
          { title: t('common.notice'), cell: ({ notice }) => notice && <NoticeMark notice={notice} /> },
          POINTS,
        ]}
      />
    </Section>
  );
}

export function Register() {
  const title = t('outages.allOutages');
  return (
    <>
      <RunningOutages actionFor={(outage) => <Restore outage={outage} button={{ variant: 'default' }} />} />
      <UnconfirmedOutages />
      <Planned />
      <Section title={title}>
        <PagedRows
          label={title}
          list={useList('GET /outage-summaries', { query: { limit: 20 } })}
          empty={t('outages.noOutageIsRecorded')}
          columns={[
            WHERE,
            { title: t('common.cause'), cell: ({ cause }) => CAUSES[cause] },
            { title: t('outages.start'), cell: ({ startedAt }) => instantText(startedAt) },
            { title: t('common.state'), cell: ({ state }) => <Mark of={STATES[state]} /> },
            {
              title: t('common.length'),
              isFigure: true,
              cell: ({ startedAt, endedAt }) => endedAt && lengthText(startedAt, endedAt),
            },
            POINTS,
            {
              title: t('common.reductions'),
              isFigure: true,
              cell: ({ passed, costSoFar }) => passed.length > 0 && eurosText(costSoFar),
            },
          ]}
        />
      </Section>
    </>
  );
}
