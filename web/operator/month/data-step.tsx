import { Button, Group, Text } from '@mantine/core';
import { Link } from 'react-router';
import type { Item } from '../../api/client.ts';
import type { Tone } from '../../kit/page.tsx';
import { Section, Status, To } from '../../kit/page.tsx';
import { PagedRows } from '../../kit/rows.tsx';
import { Cause } from '../../words/causes/cause.tsx';
import { addressText } from '../../words/format.ts';
import { t } from '../../words/language.ts';
import { GasQuality } from './gas-quality.tsx';
import { GeneralService } from './general-service.tsx';
import type { StepProps } from './run.tsx';
import { DraftButton, Obstacle } from './run.tsx';
import { useFindings } from './use-month.ts';

const KINDS: Record<Item<'GET /data-checks/{month}'>['kind'], [Tone, string, string]> = {
  'missing-data': [
    'warning',
    t('Andmed puudu', 'Data is missing'),
    t('Laadige fail üles, muidu arvestatakse hinnangu järgi.', 'Send in the file, or the gap is estimated.'),
  ],
  'missing-reading': [
    'warning',
    t('Näit puudub', 'No reading'),
    t('Sisestage näit, muidu arvestatakse hinnangu järgi.', 'Enter the reading, or the month is estimated.'),
  ],
  'over-fuse': [
    'bad',
    t('Üle peakaitsme', 'Over the fuse'),
    t('Kontrollige peakaitsme suurust ja arvestit.', "Check the fuse's size and the meter."),
  ],
  'dead-meter': [
    'bad',
    t('Arvesti seisab', 'Meter stands still'),
    t(
      'Laske arvesti üle vaadata. Rikke saab märkida mõõtepunkti lehel.',
      "Have the meter looked at. A fault is recorded on the point's page.",
    ),
  ],
  spike: [
    'warning',
    t('Järsk tõus', 'A spike'),
    t('Kontrollige, kas andmed on õiged.', 'Check that the data is right.'),
  ],
  'building-deficit': [
    'bad',
    t('Korterid üle peaarvesti', 'Apartments over the main meter'),
    t('Kontrollige maja arvesteid.', "Check the building's meters."),
  ],
  'over-capacity': [
    'bad',
    t('Üle võimsuse', 'Over the agreed flow'),
    t('Leppige kokku uus võimsus või hoiatage klienti.', 'Agree a new flow, or warn the customer.'),
  ],
  'late-readings': [
    'warning',
    t('Näidud hilinevad', 'Readings keep coming late'),
    t('Hoiatuse saab saata lepingu juurest.', 'A warning is sent from the contract.'),
  ],
  'building-empty': [
    'warning',
    t('Korteritel pole lepinguid', 'No apartment has a contract'),
    t('Vaadake üle peaarvesti leping ja pakett.', "Check the main meter's contract and package."),
  ],
  'building-generation': [
    'warning',
    t('Tootmine kortermajas', 'Generation in a building'),
    t('Leppige majaga kokku tootmistingimused.', 'Agree terms of production with the building.'),
  ],
  'claimed-twice': [
    'bad',
    t('Sama kogus kaks korda', 'The same use twice'),
    t('Võtke nõue tagasi ja arvutage see uuesti.', 'Withdraw the claim, and work it out again.'),
  ],
  'no-heir': [
    'quiet',
    t('Pärijat pole', 'No heir'),
    t('Lepingu võib lõpetada.', 'The contract may be ended.'),
  ],
  lapsed: [
    'quiet',
    t('Kasutuseta ühendus', 'Unused connection'),
    t('Ühendust ei pea enam alal hoidma.', 'The connection need not be kept.'),
  ],
  'cannot-check': [
    'bad',
    t('Ei saa kontrollida', 'Cannot be checked'),
    t('Täiendage mõõtepunkti andmeid.', "Complete the point's facts."),
  ],
};

const withPlainDays = (detail: string) =>
  detail
    .replaceAll(/(\d{4})-(\d\d)-(\d\d)(?:T(\d\d:\d\d)[\d:+]*)?/g, '$3.$2.$1 $4')
    .replaceAll(/ +([,;]|$)/g, '$1');

function Findings({ month }: { month: string }) {
  return (
    <PagedRows
      list={useFindings(month, true)}
      label={t('Leiud', 'Findings')}
      empty={t(
        'Kõigi mõõtepunktide andmed on olemas ja usutavad.',
        "Every point's data is there, and looks right.",
      )}
      columns={[
        {
          title: t('Mõõtepunkt', 'Metering point'),
          cell: ({ meteringPointEic, address }) => (
            <To path={`/points/${meteringPointEic}`}>{addressText(address)}</To>
          ),
        },
        {
          title: t('Leid', 'Finding'),
          cell: ({ kind }) => <Status tone={KINDS[kind][0]}>{KINDS[kind][1]}</Status>,
        },
        {
          title: t('Mida teha', 'What to do'),
          cell: ({ kind, detail, detailEt }) => (
            <div>
              {KINDS[kind][2]}
              <Text size="xs" c="dimmed">
                {t(detailEt, undefined) ?? <Cause of={t(detail, withPlainDays(detail))} />}
              </Text>
            </div>
          ),
        },
      ]}
    />
  );
}

export function DataStep({ standing, go }: StepProps) {
  const { month, generalService, gas, cannotDraft, run } = standing;
  const isReady =
    (!gas || (gas.quality && !gas.lacksSalePrice)) && (generalService?.status ?? 'published') === 'published';
  return (
    <>
      <Obstacle cause={cannotDraft} />
      {generalService && <GeneralService month={month} service={generalService} />}
      {gas && <GasQuality month={month} quality={gas.quality} />}
      <Section
        title={t('Kas mõõteandmed on koos?', 'Is the meter data complete?')}
        lead={t(
          'Leiud arveldust ei peata. Hiljem saabunud andmed parandatakse järgmisel arvel.',
          'Findings hold nothing up. Data that comes later is corrected on the next invoice.',
        )}
        actions={
          <Group gap="xs">
            <Button component={Link} to="/files" variant="default">
              {t('Laadi mõõteandmed', 'Send in meter data')}
            </Button>
            <DraftButton
              standing={standing}
              go={go}
              variant={isReady && !run?.issued ? 'filled' : 'default'}
            />
          </Group>
        }
      >
        {!cannotDraft && <Findings month={month} />}
      </Section>
    </>
  );
}
