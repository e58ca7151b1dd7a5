import { Alert, Group, Stack, Text } from '@mantine/core';
import { useState } from 'react';
import type { InvoiceLine, LineSeries } from '../../api/schema.d.ts';
import { CHART_COLORS } from '../../kit/theme.ts';
import { quantityText } from '../../words/format.ts';
import { t } from '../../words/language.ts';
import { Bars, DayChoice, dayBar, timeBar } from '../bars.tsx';

type Intervals = LineSeries['intervals'];

const dayOf = ({ start }: Intervals[number]) => start.slice(0, 10);

function energyIn(intervals: Intervals) {
  const sum = (field: 'billed' | 'other' | 'estimated') =>
    intervals.reduce((total, one) => total + Number(one[field] ?? 0), 0);
  return {
    measured: Math.max(0, sum('billed') - sum('estimated')),
    estimated: sum('estimated'),
    other: sum('other'),
  };
}

/** Power does not add up, so a day shows its highest hour. */
function peakIn(intervals: Intervals) {
  const peak = intervals.filter(({ other }) => other === undefined);
  return peak.length > 0
    ? energyIn(peak)
    : { other: Math.max(...intervals.map(({ other }) => Number(other))) };
}

/** The heading, and the name of the bars. Gas is drawn as metered, before it is converted and split into price blocks. */
function wordsFor({ grounds }: InvoiceLine, isPeak: boolean, total: string): [string, string] {
  if (isPeak) return [t('invoices.highestHourlyMeanIs', { total }), t('invoices.peak')];
  const own = grounds.gas ? t('invoices.byMeter') : t('invoices.onThisLine');
  if (grounds.correction) return [t('invoices.correctedMonthComesTo', { total }), own];
  if (grounds.gas) return [t('invoices.meterCounted', { total }), own];
  return [t('invoices.lineBarsAddUp', { total }), own];
}

/** The intervals behind a line: its month by days, and any day as finely as it was metered. */
export function SeriesChart({
  series,
  line,
  isDraft,
}: {
  series: LineSeries;
  line: InvoiceLine;
  isDraft: boolean;
}) {
  const { unit, step, intervals, total, addsUp } = series;
  const [day, setDay] = useState('');
  const isPeak = unit === 'kW';
  const days = [...new Set(intervals.map(dayOf))];
  const on = (when: string) => intervals.filter((one) => dayOf(one) === when);
  const ofDay = on(day);
  const bars = day
    ? ofDay.map((one) => ({ ...timeBar(one.start, ofDay), values: energyIn([one]) }))
    : days.map((when) => ({ ...dayBar(when), values: (isPeak ? peakIn : energyIn)(on(when)) }));
  const [heading, own] = wordsFor(line, isPeak, quantityText(total, unit));
  return (
    <Stack gap="xs">
      <Group justify="space-between" gap="xs">
        <Text size="sm" fw={600}>
          {heading}
        </Text>
        {step !== 'day' && <DayChoice days={days} value={day} onChange={setDay} />}
      </Group>
      {!addsUp && (
        <Alert color="yellow" p="xs">
          {isDraft ? t('invoices.dataChangedSinceDraft') : t('invoices.chartDiffersFromLineQuantity')}
        </Alert>
      )}
      <Bars
        label={heading}
        unit={unit}
        bars={bars}
        onPick={day || step === 'day' ? undefined : (at) => setDay(days[at]!)}
        series={[
          {
            name: 'measured',
            label: own,
            color: CHART_COLORS[1]!,
          },
          {
            name: 'estimated',
            label: t('invoices.estimatedPartOf', { series: own }),
            color: CHART_COLORS[0]!,
          },
          {
            name: 'other',
            label: isPeak ? t('invoices.otherHours') : t('invoices.otherZones'),
            color: '#cdd5dd',
          },
        ]}
      />
      {step === 'day' && line.grounds.data?.readingDays && (
        <Text size="xs" c="dimmed">
          {t('invoices.usedBetweenReadingsShared')}
        </Text>
      )}
    </Stack>
  );
}
