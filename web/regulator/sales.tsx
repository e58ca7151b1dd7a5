import { useSession } from '../api/session.ts';
import { Status, Tile } from '../kit/page.tsx';
import { eurosText, monthText, numberText, quantityText, shortMonthText } from '../words/format.ts';
import { language, t } from '../words/language.ts';
import { unitText } from '../words/units.ts';
import type { RowOf } from './asking.ts';
import { Bars } from './bars.tsx';
import { eurosColumn, monthColumn, totalOf } from './columns.tsx';
import { ReportSection } from './report-section.tsx';
import { REPORT_NAMES } from './words.ts';

const REVENUE = t('regulator.revenue');
const VOLUMES = {
  electricity: { field: 'kwh', unit: 'kWh' },
  gas: { field: 'm3', unit: 'm³' },
} as const;

const packageColumn = {
  title: t('common.package'),
  cell: (row: { package?: string }) => row.package ?? t('regulator.noPackage'),
};

export function Sales({ year }: { year: number }) {
  const volumes = useSession().operator.commodities.map((commodity) => VOLUMES[commodity]);
  function overview(rows: RowOf<'GET /regulator/sales'>[]) {
    const months = [...new Set(rows.map(({ month }) => month))];
    const revenueIn = (month: string) =>
      Number(
        totalOf(
          rows.filter((row) => row.month === month),
          'net',
        ),
      );
    return (
      <>
        <div className="tiles">
          <Tile label={REVENUE} value={eurosText(totalOf(rows, 'net'))} />
          {volumes.map(({ field, unit }) => (
            <Tile
              key={field}
              label={t('regulator.carried')}
              value={`${numberText(totalOf(rows, field), 0)} ${unitText(unit)}`}
            />
          ))}
        </div>
        <Bars
          title={`${REVENUE}, €`}
          series={[REVENUE]}
          bars={months.map((month) => [shortMonthText(month), [revenueIn(month)]])}
        />
      </>
    );
  }
  return (
    <>
      <ReportSection
        report="GET /regulator/sales"
        query={{ year }}
        title={REPORT_NAMES.sales}
        lead={t('regulator.issuedInvoicesWithoutVat')}
        overview={overview}
        columns={[
          monthColumn,
          packageColumn,
          ...volumes.map(({ field, unit }) => ({
            title: unitText(unit),
            isFigure: true,
            cell: (row: RowOf<'GET /regulator/sales'>) => numberText(row[field], 3),
          })),
          eurosColumn(REVENUE, 'net'),
        ]}
      />
      <ReportSection
        report="GET /regulator/sales/charges"
        query={{ year, headings: language }}
        title={REPORT_NAMES['sales/charges']}
        columns={[
          monthColumn,
          packageColumn,
          {
            title: t('common.charge'),
            cell: ({ code, month, forMonth }) =>
              code + (forMonth === month ? '' : ` (${monthText(forMonth)})`),
          },
          {
            title: t('common.quantity'),
            isFigure: true,
            cell: ({ quantity, unit = '' }) => quantity && quantityText(quantity, unit),
          },
          eurosColumn(t('common.sum'), 'net'),
        ]}
      />
    </>
  );
}

export function Reconciliation({ year }: { year: number }) {
  return (
    <ReportSection
      report="GET /regulator/reconciliation"
      query={{ year }}
      title={REPORT_NAMES.reconciliation}
      lead={t('regulator.reconciliationLead')}
      columns={[
        monthColumn,
        {
          title: t('common.state'),
          cell: ({ reconciles }) =>
            reconciles === 'yes' ? (
              <Status tone="good">{t('regulator.agrees')}</Status>
            ) : (
              <Status tone="bad">{t('regulator.differs')}</Status>
            ),
        },
        eurosColumn(t('common.reductions'), 'reductionsOwed'),
        eurosColumn(t('regulator.billedElsewhere'), 'billedElsewhere'),
        eurosColumn(t('regulator.credited'), 'credited'),
        eurosColumn(t('regulator.toCome'), 'stillToCome'),
        eurosColumn(REVENUE, 'revenue'),
        eurosColumn(t('regulator.invoiced'), 'invoicedNet'),
      ]}
    />
  );
}
