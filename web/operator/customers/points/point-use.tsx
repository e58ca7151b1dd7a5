import { useList } from '../../../api/queries.ts';
import type { MeteringPoint, Reading, RegisterValues } from '../../../api/schema.d.ts';
import { Section } from '../../../kit/page.tsx';
import { Empty, Loaded } from '../../../kit/states.tsx';
import { CHART_COLORS } from '../../../kit/theme.ts';
import { Bars } from '../../../parts/bars.tsx';
import { UsageChart } from '../../../parts/usage-chart.tsx';
import type { OpenPeriod } from '../../../words/days.ts';
import { addDays, isReadIn } from '../../../words/days.ts';
import { periodText } from '../../../words/format.ts';
import { t } from '../../../words/language.ts';
import { PointLink } from '../../search/pickers.tsx';
import { unitOf } from '../words.ts';

const MAX_BARS = 24;
const BETWEEN = t('customers.useBetweenReadings');

function advance(from: RegisterValues, to: RegisterValues, rolloverAt = '0'): number {
  const counts = (Object.keys(to) as (keyof RegisterValues)[]).map(
    (name) => Number(to[name]) - Number(from[name]),
  );
  return counts.reduce((sum, count) => sum + count + (count < 0 ? Number(rolloverAt) : 0), 0);
}

function usedBetween(before: Reading, { change, values, rolloverAt }: Reading): number {
  const start = before.values ?? before.change!.newInitial;
  if (!change) return advance(start, values!, rolloverAt);
  return (
    advance(start, change.oldFinal, change.rolloverAt) +
    (values ? advance(change.newInitial, values, rolloverAt) : 0)
  );
}

interface Props {
  point: MeteringPoint;
  /** A customer's days, where it stands on their page. */
  during?: OpenPeriod;
}

function RegisterChart({ point, during }: Props) {
  return (
    <Loaded query={useList('GET /metering-points/{eic}/readings', { params: { eic: point.eic } })}>
      {(all) => {
        const readings = all.filter(({ day }) => isReadIn(during, day)).slice(-MAX_BARS - 1);
        const bars = readings.slice(1).map((reading, at) => {
          const title = periodText({ firstDay: addDays(readings[at]!.day, 1), lastDay: reading.day });
          return { tick: title, title, values: { used: usedBetween(readings[at]!, reading) } };
        });
        if (bars.length === 0) return <Empty>{t('customers.useShowsOnceTwo')}</Empty>;
        const series = [{ name: 'used', label: BETWEEN, color: CHART_COLORS[1]! }];
        return <Bars label={BETWEEN} unit={unitOf(point)} series={series} bars={bars} />;
      }}
    </Loaded>
  );
}

export function PointUse({ point, during }: Props) {
  return (
    <Section title={t('common.use')} lead={during && <PointLink eic={point.eic} />}>
      {point.metering === 'interval' && <UsageChart eic={point.eic} during={during} />}
      {point.metering === 'register' && <RegisterChart point={point} during={during} />}
      {point.metering === 'none' && <Empty>{t('customers.thereIsNoMeter')}</Empty>}
    </Section>
  );
}
