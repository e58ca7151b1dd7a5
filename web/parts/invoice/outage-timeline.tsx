import { Progress, Stack, Text } from '@mantine/core';
import type { Breach } from '../../api/schema.d.ts';
import { Facts } from '../../kit/page.tsx';
import { CHART_COLORS } from '../../kit/theme.ts';
import { durationText, instantText } from '../../words/format.ts';
import { t } from '../../words/language.ts';

const MINUTE_MS = 60_000;
const minutesBetween = (from: string, to: string) => (Date.parse(to) - Date.parse(from)) / MINUTE_MS;

/** An outage, or a year's outages end to end, against the limit that was broken. */
export function OutageTimeline({ breach }: { breach: Breach }) {
  const { startedAt, countedFrom, endedAt, limitHours, yearly } = breach;
  const limit = limitHours * 60;
  const counted = yearly ? yearly.totalSeconds / 60 : minutesBetween(countedFrom, endedAt);
  const parts = [
    {
      label: t('common.forceMajeure'),
      minutes: yearly ? 0 : minutesBetween(startedAt, countedFrom),
      color: CHART_COLORS[4],
    },
    { label: t('invoices.allowed'), minutes: limit, color: CHART_COLORS[3] },
    { label: t('invoices.overLimit'), minutes: counted - limit, color: CHART_COLORS[2] },
  ].filter(({ minutes }) => minutes > 0);
  const whole = parts.reduce((sum, { minutes }) => sum + minutes, 0);
  const summary = parts.map(({ label, minutes }) => `${label} ${durationText(minutes)}`).join(' · ');
  return (
    <Stack gap={6}>
      <Text size="sm" fw={600}>
        {summary}
      </Text>
      <Progress.Root size={22} role="img" aria-label={summary}>
        {parts.map(({ label, minutes, color }) => (
          <Progress.Section
            key={label}
            withAria={false}
            value={(100 * minutes) / whole}
            color={color}
            miw={4}
          />
        ))}
      </Progress.Root>
      <Facts
        of={
          yearly
            ? [
                [
                  String(yearly.year),
                  t('invoices.outagesOfYear', { count: yearly.outages, length: durationText(counted) }),
                ],
              ]
            : [
                [t('invoices.supplyWasCut'), instantText(startedAt)],
                [
                  t('invoices.forceMajeureEnded'),
                  minutesBetween(startedAt, countedFrom) > 0 && instantText(countedFrom),
                ],
                [t('invoices.limitWasReached'), instantText(Date.parse(countedFrom) + limit * MINUTE_MS)],
                [t('invoices.supplyCameBack'), instantText(endedAt)],
              ]
        }
      />
    </Stack>
  );
}
