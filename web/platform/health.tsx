import { Group, Text } from '@mantine/core';
import type { TenantSummary } from '../api/schema.d.ts';
import type { Tone } from '../kit/page.tsx';
import { Status } from '../kit/page.tsx';
import { dayOf, dayText } from '../words/format.ts';
import { t } from '../words/language.ts';

/** The API counts these no further. */
const MAX_COUNTED = 100;
const cappedText = (count: number) => (count < MAX_COUNTED ? String(count) : `${MAX_COUNTED}+`);

function troublesOf(summary: TenantSummary | undefined): [Tone, string][] {
  if (!summary) return [['bad', t('platform.itsDataCannotBeRead')]];
  const {
    lateMonth,
    parkedAccounts,
    failedDeliveries,
    openAlerts,
    lackingRates,
    hasIllustrativeRates,
    isSandbox,
    suspension,
  } = summary;
  const all: [unknown, Tone, string][] = [
    [suspension, 'bad', t('common.suspended')],
    [lateMonth, 'bad', t('platform.late', { month: dayText(lateMonth ?? '') })],
    [lackingRates.length, 'bad', t('platform.missingRates', { count: lackingRates.length })],
    [failedDeliveries, 'bad', t('platform.failedMail', { count: cappedText(failedDeliveries) })],
    [parkedAccounts, 'warning', t('platform.parkedAccounts', { count: parkedAccounts })],
    [hasIllustrativeRates && !isSandbox, 'warning', t('platform.illustrativePrices')],
    [openAlerts, 'quiet', t('platform.openAlerts', { count: cappedText(openAlerts) })],
  ];
  return all.filter(([holds]) => holds).map(([, tone, text]) => [tone, text]);
}

export function Health({ summary }: { summary?: TenantSummary }) {
  const troubles = troublesOf(summary);
  const calm: [Tone, string] = summary?.lastBilledMonth
    ? ['good', t('platform.fine')]
    : ['info', t('platform.settingUp')];
  return (
    <Group gap={4}>
      {(troubles.length > 0 ? troubles : [calm]).map(([tone, text]) => (
        <Status key={text} tone={tone}>
          {text}
        </Status>
      ))}
      {summary?.suspension && (
        <Text size="xs" c="dimmed" w="100%">
          {dayText(dayOf(summary.suspension.since))}: {summary.suspension.reason}
        </Text>
      )}
    </Group>
  );
}
