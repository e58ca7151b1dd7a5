import { Group, NativeSelect, Text } from '@mantine/core';
import { useState } from 'react';
import type { Answer } from '../../api/client.ts';
import { useGet } from '../../api/queries.ts';
import type { OwnContract } from '../../api/schema.d.ts';
import { useSession } from '../../api/session.ts';
import { Empty, Loaded } from '../../kit/states.tsx';
import { CHART_COLORS } from '../../kit/theme.ts';
import { Bars, DayChoice } from '../../parts/bars.tsx';
import { Chart } from '../../parts/usage-chart.tsx';
import { addMonths, daysOf, eachDayOf, monthOf } from '../../words/days.ts';
import { dayText, monthText, quantityText, shortMonthText } from '../../words/format.ts';
import { t } from '../../words/language.ts';
import { rich } from '../../words/rich.tsx';

type Data = Answer<'GET /metering-points/{eic}/intervals'>;
type Period = { firstDay: string; lastDay: string };

const YEAR = t('selfService.lastTwelveMonths');

const usedIn = (intervals: Data['intervals']) => intervals.reduce((sum, one) => sum + Number(one.import), 0);

function YearChart({ data: { intervals, unit }, onPick }: { data: Data; onPick: (month: string) => void }) {
  if (intervals.every(({ quality }) => quality === 'missing'))
    return <Empty>{t('selfService.noMeterDataYet')}</Empty>;
  const months = [...new Set(intervals.map(({ start }) => monthOf(start)))];
  const total = quantityText(usedIn(intervals).toFixed(0), unit);
  return (
    <>
      <Text size="sm">{rich('selfService.meteredInAll', { total: <b>{total}</b> })}</Text>
      <Bars
        label={`${YEAR}: ${total}`}
        unit={unit}
        series={[{ name: 'used', label: t('common.used'), color: CHART_COLORS[1]! }]}
        bars={months.map((month) => ({
          tick: shortMonthText(month),
          title: monthText(month),
          values: { used: usedIn(intervals.filter(({ start }) => start.startsWith(month))) },
        }))}
        onPick={(at) => onPick(months[at]!)}
      />
    </>
  );
}

/** The API refuses days that are not the customer's own, so every view is cut to the contract. */
const within = (own: Period, wanted: Period) => ({
  firstDay: [own.firstDay, wanted.firstDay].toSorted()[1]!,
  lastDay: [own.lastDay, wanted.lastDay].toSorted()[0]!,
});

/** A year by months, a month by days and a day by hours. */
export function OwnUse({ contract }: { contract: OwnContract }) {
  const { today } = useSession();
  const [{ month, day }, show] = useState({ month: '', day: '' });
  const own = {
    firstDay: contract.firstDay,
    lastDay: contract.state === 'ended' ? contract.lastDay! : today,
  };
  const months: string[] = [];
  for (let one = monthOf(own.lastDay); one >= monthOf(own.firstDay); one = addMonths(one, -1))
    months.push(one);
  const period = within(
    own,
    month ? daysOf(month) : { ...own, firstDay: `${addMonths(own.lastDay, -11)}-01` },
  );
  const days = eachDayOf(period);
  const data = useGet('GET /metering-points/{eic}/intervals', {
    params: { eic: contract.meteringPointEic },
    query: day ? { firstDay: day, lastDay: day, by: 'hour' } : { ...period, by: 'day' },
  });
  const showMonth = (next: string) => show({ month: next, day: '' });
  return (
    <>
      <Group gap="xs">
        <NativeSelect
          size="xs"
          aria-label={t('selfService.monthInChart')}
          value={month}
          data={[{ value: '', label: YEAR }, ...months.map((value) => ({ value, label: monthText(value) }))]}
          onChange={({ target }) => showMonth(target.value)}
        />
        {month && <DayChoice days={days} value={day} onChange={(next) => show({ month, day: next })} />}
      </Group>
      <Loaded query={data}>
        {(loaded) =>
          month ? (
            <Chart
              data={loaded}
              when={day ? dayText(day) : monthText(month)}
              onPick={day ? undefined : (at) => show({ month, day: days[at]! })}
            />
          ) : (
            <YearChart data={loaded} onPick={showMonth} />
          )
        }
      </Loaded>
    </>
  );
}
