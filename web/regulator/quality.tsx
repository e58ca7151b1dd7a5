import { Tile } from '../kit/page.tsx';
import { Mark } from '../operator/outages/marks.tsx';
import { CAUSES, DEADLINE_STATES, STATES } from '../operator/outages/words.ts';
import { dayText, durationText, eurosText, numberText, spanText } from '../words/format.ts';
import { language, t } from '../words/language.ts';
import type { RowOf } from './asking.ts';
import { eurosColumn, monthColumn, pointColumn, stateColumn, totalOf } from './columns.tsx';
import { Pseudonym } from './pseudonym.tsx';
import { ReportSection } from './report-section.tsx';
import { CREDIT_STATES, REPORT_NAMES, named } from './words.ts';

export function OutageRegister({ year }: { year: number }) {
  return (
    <ReportSection
      report="GET /regulator/outages"
      query={{ year }}
      title={REPORT_NAMES.outages}
      columns={[
        { title: t('common.time'), cell: ({ startedAt, endedAt }) => spanText(startedAt, endedAt) },
        { title: t('common.outage'), cell: ({ outage }) => <Pseudonym of={outage} /> },
        { title: t('common.cause'), cell: ({ cause }) => named(CAUSES, cause) },
        stateColumn({ ...STATES, coming: STATES.upcoming }),
        {
          title: t('common.notice'),
          cell: ({ noticeInTime }) =>
            noticeInTime && <Mark of={CREDIT_STATES[noticeInTime === 'yes' ? 'in-time' : 'late']!} />,
        },
        { title: t('common.points'), isFigure: true, cell: ({ points }) => numberText(points) },
        {
          title: t('regulator.pointMinutes'),
          isFigure: true,
          cell: (row) => numberText(row.pointMinutes, 0),
        },
      ]}
    />
  );
}

function breachTiles(rows: RowOf<'GET /regulator/breaches'>[]) {
  const missed = rows.filter(({ status }) => status === 'late' || status === 'overdue');
  return (
    <div className="tiles">
      <Tile label={t('regulator.breaches')} value={numberText(rows.length)} />
      <Tile label={t('regulator.owed')} value={eurosText(totalOf(rows, 'owed'))} />
      <Tile label={t('regulator.credited')} value={eurosText(totalOf(rows, 'credited'))} />
      <Tile label={t('regulator.lateOrOverdue')} value={numberText(missed.length)} />
    </div>
  );
}

export function Breaches({ year }: { year: number }) {
  return (
    <>
      <ReportSection
        report="GET /regulator/breaches"
        query={{ year }}
        title={REPORT_NAMES.breaches}
        lead={t('regulator.breachesLead')}
        overview={breachTiles}
        columns={[
          monthColumn,
          pointColumn,
          {
            title: t('common.cause'),
            cell: ({ cause, reason }) =>
              reason === 'single'
                ? named(CAUSES, cause)
                : t('regulator.yearlyLimit', { cause: named(CAUSES, cause) }),
          },
          stateColumn(CREDIT_STATES),
          {
            title: t('common.length'),
            isFigure: true,
            cell: ({ hours }) => durationText(Number(hours) * 60),
          },
          {
            title: t('common.limit'),
            isFigure: true,
            cell: ({ limitHours }) => durationText(limitHours * 60),
          },
          eurosColumn(t('regulator.owedAtPoint'), 'owed'),
          eurosColumn(t('regulator.creditedAtPoint'), 'credited'),
        ]}
      />
      <ReportSection
        report="GET /regulator/voltage-breaches"
        query={{ year }}
        title={REPORT_NAMES['voltage-breaches']}
        columns={[
          monthColumn,
          pointColumn,
          {
            title: t('regulator.invoicedOn'),
            cell: ({ invoiceIssuedOn }) => invoiceIssuedOn && dayText(invoiceIssuedOn),
          },
          eurosColumn(t('regulator.creditedAtPoint'), 'credited'),
        ]}
      />
    </>
  );
}

export function ServiceDeadlines({ year }: { year: number }) {
  return (
    <ReportSection
      report="GET /regulator/service-deadlines"
      query={{ year, headings: language }}
      title={REPORT_NAMES['service-deadlines']}
      overview={(rows) => (
        <div className="tiles">
          {Object.entries(DEADLINE_STATES).map(([state, [, label]]) => (
            <Tile
              key={state}
              label={label}
              value={numberText(rows.filter(({ status }) => status === state).length)}
            />
          ))}
        </div>
      )}
      columns={[
        { title: t('common.kind'), cell: ({ kind }) => kind },
        pointColumn,
        { title: t('common.received'), cell: ({ receivedOn }) => dayText(receivedOn) },
        { title: t('common.dueBy'), cell: ({ dueOn }) => dayText(dueOn) },
        { title: t('common.done'), cell: ({ doneOn }) => doneOn && dayText(doneOn) },
        stateColumn(DEADLINE_STATES),
      ]}
    />
  );
}
