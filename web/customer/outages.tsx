import { Alert, Group, Text } from '@mantine/core';
import { CalendarClock, ZapOff } from 'lucide-react';
import type { Me, OwnOutage, OwnReduction } from '../api/schema.d.ts';
import { Section } from '../kit/page.tsx';
import { Rows } from '../kit/rows.tsx';
import { OutageAnswer } from '../parts/outage-answer.tsx';
import { eurosText, monthText, spanText } from '../words/format.ts';
import { t } from '../words/language.ts';
import { placeAt } from './me.tsx';

export const CAUSES: Record<OwnOutage['cause'], string> = {
  fault: t('selfService.fault'),
  planned: t('common.plannedOutage'),
  'force-majeure': t('common.forceMajeure'),
  automation: t('selfService.automaticSwitching'),
  'customer-request': t('selfService.cutAtYourRequest'),
  'non-payment': t('selfService.cutForDebt'),
  'contract-breach': t('selfService.cutForBreachOfContract'),
};

function Consent({
  eic,
  of: { outageId, status, answerBy },
}: {
  eic: string;
  of: NonNullable<OwnOutage['consent']>;
}) {
  const words = {
    waiting: t('selfService.pleaseAnswerBy', { answerBy }),
    unanswered: t('selfService.youHaveNotAnsweredYet'),
    agreed: t('selfService.agreedToTime'),
    objected: t('selfService.objectedToTime'),
  };
  return (
    <Group gap="xs" mt="xs">
      {words[status]}
      <OutageAnswer outageId={outageId} eic={eic} status={status} />
    </Group>
  );
}

/** Those that run, and then those to come, soonest first. */
export function CurrentOutages({ outages, me }: { outages: OwnOutage[]; me: Me }) {
  return outages
    .filter(({ state }) => state !== 'ended')
    .toReversed()
    .map((outage) => {
      const isRunning = outage.state === 'running';
      return (
        <Alert
          key={outage.meteringPointEic + outage.startedAt + outage.cause}
          role="status"
          color={isRunning ? 'red' : 'yellow'}
          icon={isRunning ? <ZapOff size={18} /> : <CalendarClock size={18} />}
          title={isRunning ? t('selfService.supplyIsCutNow') : t('selfService.outageIsComing')}
        >
          <Text size="sm" fw={600}>
            {placeAt(outage.meteringPointEic, me)}
          </Text>
          {CAUSES[outage.cause]}, {spanText(outage.startedAt, outage.endedAt)}
          {outage.consent && <Consent eic={outage.meteringPointEic} of={outage.consent} />}
        </Alert>
      );
    });
}

function reasonText({ reason, startedOn, limitHours, month }: OwnReduction): string {
  const year = Number(month.slice(0, 4)) - 1;
  if (startedOn) return t('selfService.outageOfLastedOverHours', { startedOn, limitHours });
  return reason === 'annual-planned'
    ? t('selfService.plannedOutagesCameOver', { year, limitHours })
    : t('selfService.faultsCameOverHours', { year, limitHours });
}

export function Reductions({ reductions, me }: { reductions: OwnReduction[]; me: Me }) {
  const title = t('selfService.reductionsForOutages');
  return (
    <Section title={title} lead={t('selfService.outageLastsTooLong')}>
      <Rows
        label={title}
        rows={reductions}
        empty={t('selfService.thereHaveBeenNoReductions')}
        columns={[
          { title: t('common.reason'), cell: reasonText },
          ...placeColumn(me),
          { title: t('selfService.creditedFor'), cell: ({ month }) => monthText(month) },
          { title: t('common.amount'), cell: ({ amount }) => eurosText(amount), isFigure: true },
        ]}
      />
    </Section>
  );
}

/** Only for a customer with several. */
export const placeColumn = (me: Me) =>
  me.contracts.length > 1
    ? [
        {
          title: t('selfService.address'),
          cell: (row: { meteringPointEic: string }) => placeAt(row.meteringPointEic, me),
        },
      ]
    : [];
