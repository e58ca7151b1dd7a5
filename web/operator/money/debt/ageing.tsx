import { BarChart } from '@mantine/charts';
import type { ReactNode } from 'react';
import { urlOf } from '../../../api/client.ts';
import { useGet } from '../../../api/queries.ts';
import type { AgeingRow } from '../../../api/schema.d.ts';
import { SheetDownloads } from '../../../kit/actions.tsx';
import { Facts, Section } from '../../../kit/page.tsx';
import { Empty, Loaded } from '../../../kit/states.tsx';
import { CHART_COLORS } from '../../../kit/theme.ts';
import { totalOf } from '../../../parts/account/sums.ts';
import { eurosText, numberText } from '../../../words/format.ts';
import { language, t } from '../../../words/language.ts';

const [AMBER, , RED, PALE] = CHART_COLORS;
const late = (days: string) => t('money.daysLate', { days });

const AGES = [
  { part: 'notDue', tick: t('money.notDue'), label: t('money.notYetDue'), color: PALE },
  { part: 'days1To30', tick: '1–30', label: late('1–30'), color: AMBER },
  { part: 'days31To60', tick: '31–60', label: late('31–60'), color: RED },
  { part: 'days61To90', tick: '61–90', label: late('61–90'), color: RED },
  { part: 'over90Days', tick: '91+', label: late('91+'), color: RED },
] as const;

function Ages({ rows }: { rows: AgeingRow[] }) {
  if (rows.length === 0) return <Empty>{t('money.noAccountHasBalance')}</Empty>;
  const total = (part: keyof AgeingRow) => totalOf(rows.map((row) => row[part]));
  const sellers = rows.find(({ payerKind }) => payerKind === 'seller');
  const figure = (amount: string) => (
    <div className="figure" style={{ textAlign: 'right' }}>
      {eurosText(amount)}
    </div>
  );
  return (
    <div className="columns" style={{ columnGap: '2.5rem' }}>
      <BarChart
        role="img"
        aria-label={t('money.ageingChart')}
        h={210}
        data={AGES.map(({ part, tick, color }) => ({ tick, color, amount: Number(total(part)) }))}
        dataKey="tick"
        series={[{ name: 'amount' }]}
        valueFormatter={(value) => `${numberText(value)}\u00a0€`}
        withTooltip={false}
        barChartProps={{ accessibilityLayer: false }}
        yAxisProps={{ width: 72 }}
      />
      <Facts
        of={[
          ...AGES.map(({ part, label }): [string, ReactNode] => [label, figure(total(part))]),
          [t('money.prepaid'), figure(total('prepaid'))],
          [t('money.balanceInAll'), <b key="all">{figure(total('balance'))}</b>],
          [t('money.ofThatSellers'), sellers && figure(sellers.balance)],
        ]}
      />
    </div>
  );
}

export function Ageing() {
  return (
    <Section
      title={t('money.whatIsOwedByAge')}
      actions={
        <SheetDownloads
          urlFor={(format) => urlOf('GET /ledger/ageing', { query: { format, headings: language } })}
        />
      }
    >
      <Loaded query={useGet('GET /ledger/ageing', { query: { by: 'kind' } })}>
        {({ items }) => <Ages rows={items} />}
      </Loaded>
    </Section>
  );
}
