import { Button } from '@mantine/core';
import type { UseQueryResult } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useState } from 'react';
import { Section } from '../kit/page.tsx';
import type { Column } from '../kit/rows.tsx';
import { Rows } from '../kit/rows.tsx';
import { Empty, Loaded } from '../kit/states.tsx';
import { t } from '../words/language.ts';
import type { QueryOf, Reply, Report, RowOf } from './asking.ts';
import { useReport } from './asking.ts';
import { ReportDownloads } from './downloads.tsx';

const ROWS_AT_ONCE = 25;

export function Answered<Body>({
  query,
  children,
}: {
  query: UseQueryResult<Reply<Body>>;
  children: (body: Body) => ReactNode;
}) {
  const again = (
    <Button variant="default" size="xs" loading={query.isFetching} onClick={() => void query.refetch()}>
      {t('regulator.checkNow')}
    </Button>
  );
  return (
    <Loaded query={query}>
      {(reply) => {
        if (reply.state === 'answered') return children(reply.body);
        return reply.state === 'building' ? (
          <Empty action={again}>{t('regulator.reportIsBeingBuilt')}</Empty>
        ) : (
          <Empty>{t('regulator.tooManyRows')}</Empty>
        );
      }}
    </Loaded>
  );
}

interface Props<Op extends Report> {
  report: Op;
  query: QueryOf<Op>;
  title: string;
  lead?: string;
  columns: Column<RowOf<Op>>[];
  empty?: string;
  /** Figures or a chart of all its rows, above the table. */
  overview?: (rows: RowOf<Op>[]) => ReactNode;
}

export function ReportSection<Op extends Report>({
  report,
  query,
  title,
  lead,
  columns,
  empty,
  overview,
}: Props<Op>) {
  const [count, setCount] = useState(ROWS_AT_ONCE);
  return (
    <Section title={title} lead={lead} actions={<ReportDownloads report={report} query={query} />}>
      <Answered query={useReport(report, query)}>
        {(body) => {
          const { items } = body as unknown as { items: RowOf<Op>[] };
          const rest = items.length - count;
          return (
            <>
              {items.length > 0 && overview?.(items)}
              <Rows
                label={title}
                rows={items.slice(0, count)}
                columns={columns}
                empty={empty ?? t('regulator.noneInThisYear')}
              />
              {items.length > count && (
                <Button variant="subtle" onClick={() => setCount(count + 4 * ROWS_AT_ONCE)}>
                  {t('regulator.showMore', { rest })}
                </Button>
              )}
            </>
          );
        }}
      </Answered>
    </Section>
  );
}
