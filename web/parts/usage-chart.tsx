import { Group, Stack, Text } from '@mantine/core';
import { useState } from 'react';
import type { Answer } from '../api/client.ts';
import { useGet } from '../api/queries.ts';
import { useSession } from '../api/session.ts';
import { MonthStepper } from '../kit/choice-bar.tsx';
import { Empty, Loaded } from '../kit/states.tsx';
import { CHART_COLORS } from '../kit/theme.ts';
import type { OpenPeriod } from '../words/days.ts';
import { addMonths, daysOf, eachDayOf, monthOf } from '../words/days.ts';
import { dayText, monthText, quantityText } from '../words/format.ts';
import { t } from '../words/language.ts';
import { rich } from '../words/rich.tsx';
import { Bars, DayChoice, dayBar, timeBar } from './bars.tsx';

type Data = Answer<'GET /metering-points/{eic}/intervals'>;

const SERIES = [
  { name: 'measured', label: t('common.used'), color: CHART_COLORS[1]! },
  { name: 'unsure', label: t('common.estimatedOrWithGaps'), color: CHART_COLORS[0]! },
  { name: 'given', label: t('common.givenToGrid'), color: CHART_COLORS[3]! },
];

export function Chart({
  data,
  when,
  onPick,
}: {
  data: Data;
  when: string;
  onPick?: (index: number) => void;
}) {
  const { intervals, unit, readings } = data;
  const missing = intervals.filter(({ quality }) => quality === 'missing').length;
  if (missing === intervals.length)
    return (
      <Empty>{readings.length > 0 ? t('common.registerReadingsOnly') : t('common.noMeterDataForTime')}</Empty>
    );
  const total = quantityText(intervals.reduce((sum, one) => sum + Number(one.import), 0).toFixed(3), unit);
  const bars = intervals.map((one) => ({
    ...(onPick ? dayBar(one.start) : timeBar(one.start, intervals)),
    values: {
      [['estimated', 'partial'].includes(one.quality) ? 'unsure' : 'measured']: Number(one.import),
      given: Number(one.export ?? 0),
    },
  }));
  const gaps = onPick
    ? t('common.daysWithoutData', { count: missing })
    : t('common.hoursWithoutData', { count: missing });
  return (
    <>
      <Text size="sm">
        {rich('common.usedInAll', { total: <b>{total}</b> })}
        {missing > 0 && ` · ${gaps}`}
      </Text>
      <Bars
        label={`${t('common.use')}, ${when}: ${total}`}
        unit={unit}
        series={SERIES}
        bars={bars}
        onPick={onPick}
      />
    </>
  );
}

/** A point's meter data, a month by days and a day by hours. It starts at last month, or the nearest one `during`. */
export function UsageChart({ eic, during }: { eic: string; during?: OpenPeriod }) {
  const { today } = useSession();
  const { firstDay = '0000', lastDay = '9999' } = during ?? {};
  const nearest = (wanted: string) => [monthOf(firstDay), wanted, monthOf(lastDay)].toSorted()[1]!;
  const [{ month: wanted, day }, show] = useState({ month: addMonths(monthOf(today), -1), day: '' });
  const month = nearest(wanted);
  const days = eachDayOf(daysOf(month)).filter((one) => firstDay <= one && one <= lastDay);
  const period = { firstDay: days[0]!, lastDay: days.at(-1)! };
  const query = day
    ? { firstDay: day, lastDay: day, by: 'hour' as const }
    : { ...period, by: 'day' as const };
  const data = useGet('GET /metering-points/{eic}/intervals', { params: { eic }, query });
  return (
    <Stack gap="xs">
      <Group justify="space-between" gap="xs">
        <MonthStepper value={month} onChange={(next) => show({ month: next, day: '' })} />
        <DayChoice days={days} value={day} onChange={(next) => show({ month, day: next })} />
      </Group>
      <Loaded query={data}>
        {(loaded) => (
          <Chart
            data={loaded}
            when={day ? dayText(day) : monthText(month)}
            onPick={day ? undefined : (at) => show({ month, day: days[at]! })}
          />
        )}
      </Loaded>
    </Stack>
  );
}
