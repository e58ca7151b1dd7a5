import { Alert, Group, Text } from '@mantine/core';
import { CalendarClock, ZapOff } from 'lucide-react';
import type { Me, OwnOutage, OwnReduction } from '../api/schema.d.ts';
import { Section } from '../kit/page.tsx';
import { Rows } from '../kit/rows.tsx';
import { OutageAnswer } from '../parts/outage-answer.tsx';
import { dayText, eurosText, monthText, spanText } from '../words/format.ts';
import { t } from '../words/language.ts';
import { placeAt } from './me.tsx';

export const CAUSES: Record<OwnOutage['cause'], string> = {
  fault: t('Rikkekatkestus', 'Fault'),
  planned: t('Plaaniline katkestus', 'Planned outage'),
  'force-majeure': t('Vääramatu jõud', 'Force majeure'),
  automation: t('Automaatika rakendumine', 'Automatic switching'),
  'customer-request': t('Katkestus teie soovil', 'Cut at your request'),
  'non-payment': t('Katkestus võla tõttu', 'Cut for debt'),
  'contract-breach': t('Katkestus lepingurikkumise tõttu', 'Cut for a breach of the contract'),
};

function Consent({
  eic,
  of: { outageId, status, answerBy },
}: {
  eic: string;
  of: NonNullable<OwnOutage['consent']>;
}) {
  const words = {
    waiting: t(`Palun vastake hiljemalt ${dayText(answerBy)}.`, `Please answer by ${dayText(answerBy)}.`),
    unanswered: t('Te pole veel vastanud.', 'You have not answered yet.'),
    agreed: t('Olete selle ajaga nõus.', 'You have agreed to this time.'),
    objected: t('Olete teatanud, et see aeg ei sobi.', 'You have told us that this time does not suit you.'),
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
          title={
            isRunning
              ? t('Praegu on katkestus', 'Supply is cut now')
              : t('Tulemas on katkestus', 'An outage is coming')
          }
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
  if (startedOn)
    return t(
      `${dayText(startedOn)} alanud katkestus kestis üle ${limitHours} tunni`,
      `The outage of ${dayText(startedOn)} lasted over ${limitHours} hours`,
    );
  return reason === 'annual-planned'
    ? t(
        `${year}. aasta plaanilised katkestused kestsid üle ${limitHours} tunni`,
        `Planned outages in ${year} came to over ${limitHours} hours`,
      )
    : t(
        `${year}. aasta rikkekatkestused kestsid üle ${limitHours} tunni`,
        `Faults in ${year} came to over ${limitHours} hours`,
      );
}

export function Reductions({ reductions, me }: { reductions: OwnReduction[]; me: Me }) {
  const title = t('Võrgutasu vähendamine', 'Reductions for outages');
  return (
    <Section
      title={title}
      lead={t(
        'Liiga pika katkestuse eest vähendame võrgutasu ise, avaldust ei ole vaja. Summad on käibemaksuta.',
        'When an outage lasts too long, we reduce your network fee without being asked. The sums are without VAT.',
      )}
    >
      <Rows
        label={title}
        rows={reductions}
        empty={t('Vähendamisi ei ole olnud.', 'There have been no reductions.')}
        columns={[
          { title: t('Põhjus', 'Reason'), cell: reasonText },
          ...placeColumn(me),
          { title: t('Arveldatav kuu', 'Credited for'), cell: ({ month }) => monthText(month) },
          { title: t('Summa', 'Amount'), cell: ({ amount }) => eurosText(amount), isFigure: true },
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
          title: t('Tarbimiskoht', 'Address'),
          cell: (row: { meteringPointEic: string }) => placeAt(row.meteringPointEic, me),
        },
      ]
    : [];
