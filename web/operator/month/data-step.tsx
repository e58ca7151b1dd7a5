import { Button, Group, Text } from '@mantine/core';
import { Link } from 'react-router';
import type { Item } from '../../api/client.ts';
import type { Tone } from '../../kit/page.tsx';
import { Section, Status, To } from '../../kit/page.tsx';
import { PagedRows } from '../../kit/rows.tsx';
import { addressText, causesText } from '../../words/format.ts';
import { t } from '../../words/language.ts';
import { GasQuality } from './gas-quality.tsx';
import { GeneralService } from './general-service.tsx';
import type { StepProps } from './run.tsx';
import { DraftButton, Obstacle } from './run.tsx';
import { useFindings } from './use-month.ts';

const KINDS: Record<Item<'GET /data-checks/{month}'>['kind'], [Tone, string, string]> = {
  'missing-data': ['warning', t('month.dataIsMissing'), t('month.sendMissingData')],
  'missing-reading': ['warning', t('month.noReading'), t('month.enterReading')],
  'over-fuse': ['bad', t('month.overFuse'), t('month.checkFuseSizeAndMeter')],
  'dead-meter': ['bad', t('month.meterStandsStill'), t('month.haveMeterLookedAt')],
  spike: ['warning', t('month.spike'), t('month.checkThatDataIsRight')],
  'building-deficit': ['bad', t('month.apartmentsOverMainMeter'), t('month.checkBuildingMeters')],
  'over-capacity': ['bad', t('month.overAgreedFlow'), t('month.agreeNewFlow')],
  'late-readings': ['warning', t('month.readingsKeepComingLate'), t('month.warningIsSentFromContract')],
  'building-empty': ['warning', t('month.noApartmentHasContract'), t('month.checkMainMeterContract')],
  'building-generation': [
    'warning',
    t('month.generationInBuilding'),
    t('month.agreeTermsProductionBuilding'),
  ],
  'claimed-twice': ['bad', t('month.sameUseTwice'), t('month.withdrawClaim')],
  'no-heir': ['quiet', t('month.noHeir'), t('month.contractMayBeEnded')],
  lapsed: ['quiet', t('month.unusedConnection'), t('month.connectionNeedNotBeKept')],
  'cannot-bill': ['bad', t('month.cannotBeBilled'), t('month.mendOrCustomerIsLeftOut')],
  'cannot-check': ['bad', t('month.cannotBeChecked'), t('month.completePointFacts')],
};

function Findings({ month }: { month: string }) {
  return (
    <PagedRows
      list={useFindings(month, true)}
      label={t('month.findings')}
      empty={t('month.noFindings')}
      columns={[
        {
          title: t('common.meteringPoint'),
          cell: ({ meteringPointEic, address }) => (
            <To path={`/points/${meteringPointEic}`}>{addressText(address)}</To>
          ),
        },
        {
          title: t('month.finding'),
          cell: ({ kind }) => <Status tone={KINDS[kind][0]}>{KINDS[kind][1]}</Status>,
        },
        {
          title: t('month.whatToDo'),
          cell: ({ kind, detail }) => (
            <div>
              {KINDS[kind][2]}
              <Text size="xs" c="dimmed">
                {causesText(detail)}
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
        title={t('month.isMeterDataComplete')}
        lead={t('month.findingsHoldNothingUp')}
        actions={
          <Group gap="xs">
            <Button component={Link} to="/files" variant="default">
              {t('month.sendInMeterData')}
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
