import { BarChart } from '@mantine/charts';
import { ColorSwatch, Group, NativeSelect, Stack, Text } from '@mantine/core';
import { useState } from 'react';
import { Rows } from '../kit/rows.tsx';
import { dayText, numberText, quantityText } from '../words/format.ts';
import { t } from '../words/language.ts';
import { unitText } from '../words/units.ts';

export interface Bar {
  /** Under the bar. */
  tick: string;
  /** In the tooltip and the table. */
  title: string;
  values: Record<string, number>;
}

interface Props {
  /** Says what the chart shows, to one who cannot see it. */
  label: string;
  unit: string;
  /** From the bottom up. One that is zero throughout is left out. */
  series: { name: string; label: string; color: string }[];
  bars: Bar[];
  onPick?: (index: number) => void;
}

/** Stacked bars, with a legend, and the same figures as a table. */
export function Bars({ label, unit, series: all, bars, onPick }: Props) {
  const [hasTable, setHasTable] = useState(false);
  const series = all.filter(({ name }, at) => at === 0 || bars.some(({ values }) => values[name]));
  const text = (value = 0) => quantityText(value.toFixed(3), unit);
  return (
    <Stack gap="xs">
      <div role="img" aria-label={label} style={{ cursor: onPick && 'pointer' }}>
        <BarChart
          h={220}
          type="stacked"
          data={bars.map(({ title, values }) => ({ title, ...values }))}
          dataKey="title"
          series={series}
          valueFormatter={text}
          textColor="var(--quiet)"
          accessibilityLayer={false}
          maxBarWidth={36}
          xAxisProps={{
            minTickGap: 12,
            tickFormatter: (title: string) => bars.find((bar) => bar.title === title)?.tick ?? '',
          }}
          yAxisProps={{ width: 48, tickFormatter: (value: number) => numberText(value) }}
          barProps={{ isAnimationActive: false, onClick: (_, index) => onPick?.(index) }}
          barChartProps={{ barCategoryGap: '12%' }}
        />
      </div>
      <Group gap="md" style={{ rowGap: 4 }}>
        {series.map(({ name, label: meaning, color }) => (
          <Group key={name} gap={6} wrap="nowrap">
            <ColorSwatch color={color} size={12} radius={3} withShadow={false} />
            <Text size="xs">
              {meaning}, {unitText(unit)}
            </Text>
          </Group>
        ))}
      </Group>
      <details onToggle={({ currentTarget }) => setHasTable(currentTarget.open)}>
        <Text component="summary" size="xs" c="dimmed" style={{ cursor: 'pointer' }}>
          {t('common.sameFiguresAsTable')}
        </Text>
        {hasTable && (
          <Rows
            label={label}
            rows={bars}
            empty={t('common.thereIsNoData')}
            columns={[
              { title: t('common.time'), cell: ({ title }) => title },
              ...series.map(({ name, label: title }) => ({
                title,
                isFigure: true,
                cell: ({ values }: Bar) => text(values[name]),
              })),
            ]}
          />
        )}
      </details>
    </Stack>
  );
}

/** The API writes a time in Estonian time, with its offset. */
export const dayBar = (start: string) => ({
  tick: String(Number(start.slice(8, 10))),
  title: dayText(start.slice(0, 10)),
});

/** The hour that autumn repeats is told apart by its offset. */
export function timeBar(start: string, all: { start: string }[]) {
  const tick = start.slice(11, 16);
  const isRepeated = all.some((other) => other.start !== start && other.start.slice(11, 16) === tick);
  return { tick, title: isRepeated ? `${tick} (${start.slice(19)})` : tick };
}

/** For the keyboard, what a click on a day's bar does. An empty value is all of the days. */
export function DayChoice({
  days,
  value,
  onChange,
}: {
  days: string[];
  value: string;
  onChange: (day: string) => void;
}) {
  return (
    <NativeSelect
      size="xs"
      aria-label={t('common.dayInChart')}
      value={value}
      onChange={({ target }) => onChange(target.value)}
      data={[
        { value: '', label: t('common.allDays') },
        ...days.map((day) => ({ value: day, label: dayText(day) })),
      ]}
    />
  );
}
