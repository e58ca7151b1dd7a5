import { Alert, Group, Stack, Text, Title } from '@mantine/core';
import { call } from '../api/client.ts';
import { useGet } from '../api/queries.ts';
import type { OwnContract, PackageComparison } from '../api/schema.d.ts';
import { FormDialog } from '../kit/form/form.tsx';
import { Facts, Page, Status } from '../kit/page.tsx';
import { Loaded } from '../kit/states.tsx';
import { isNegative, isPositive, negated, totalOf } from '../parts/account/sums.ts';
import { addressText, dayText, eurosText, numberText } from '../words/format.ts';
import { inLanguage, t } from '../words/language.ts';
import { unitText } from '../words/units.ts';
import { Help, OneContract, WithMe } from './me.tsx';

interface Props {
  contract: OwnContract;
  comparison: PackageComparison;
  offer: PackageComparison['packages'][number];
}

const OBSTACLES = {
  'contract-ends': t('selfService.contractEndsBeforeNew'),
  'operator-changes': t('selfService.weAreChangingPackage'),
};

function Choose({ contract, comparison, offer: { id, name, fee }, isBest }: Props & { isBest: boolean }) {
  const { firstDay } = comparison;
  return (
    <FormDialog
      title={t('selfService.chooseName', { name })}
      button={{ variant: isBest ? 'filled' : 'default', mt: 'auto' }}
      sendLabel={t('selfService.confirm')}
      done={t('selfService.packageIsChosen')}
      send={() =>
        call('POST /me/contracts/{id}/package-changes', {
          params: { id: contract.id },
          body: { package: id, firstDay, fee },
        })
      }
    >
      <Facts
        of={[
          [t('selfService.address'), addressText(contract.address)],
          [t('common.package'), name],
          [t('common.firstDay'), dayText(firstDay)],
          [
            t('selfService.feeForChange'),
            isPositive(fee) ? t('selfService.feePlusVat', { fee }) : t('selfService.free'),
          ],
        ]}
      />
    </FormDialog>
  );
}

const Price = ({ name, value }: { name: string; value: string }) => (
  <Group justify="space-between" wrap="nowrap" gap="xs" fz="sm">
    <Text span inherit c="dimmed">
      {name}
    </Text>
    <span className="figure">{value}</span>
  </Group>
);

function Offer(props: Props) {
  const { contract, comparison, offer } = props;
  const { name, cost, isChosen, rates, monthlyFee } = offer;
  const own = comparison.packages.find((one) => one.isChosen)?.cost;
  const extra = cost && own ? totalOf([cost.total, negated(own.total)]) : '0';
  return (
    <Stack
      component="section"
      aria-label={name}
      className="card"
      gap="xs"
      style={{ borderColor: isChosen ? 'var(--accent)' : undefined }}
    >
      <Group justify="space-between" gap="xs">
        <Title order={2} fz={17}>
          {name}
        </Title>
        {isChosen && (
          <Status tone="info">
            {contract.nextPackage?.name === name
              ? t('selfService.yoursFrom', { firstDay: contract.nextPackage.firstDay })
              : t('selfService.yourPackage')}
          </Status>
        )}
        {isNegative(extra) && (
          <Status tone="good">{t('selfService.cheaperBy', { sum: negated(extra) })}</Status>
        )}
        {isPositive(extra) && <Status tone="quiet">{t('selfService.dearerBy', { sum: extra })}</Status>}
      </Group>
      {cost && (
        <div>
          <Text fz={24} fw={650} className="figure">
            {cost.estimated && '≈ '}
            {eurosText(cost.total)}
          </Text>
          <Text size="xs" c="dimmed">
            {t('selfService.ofWhichMonthlyFees', { sum: cost.monthlyFees })}
          </Text>
        </div>
      )}
      <Stack gap={2}>
        {rates.map((rate) => (
          <Price
            key={inLanguage(rate.name)}
            name={inLanguage(rate.name)}
            value={`${numberText(rate.centsPerKwh, 2)} ${unitText('c/kWh')}`}
          />
        ))}
        <Price name={t('selfService.monthlyFee')} value={eurosText(monthlyFee)} />
      </Stack>
      {!isChosen && !comparison.obstacle && (
        <Choose {...props} isBest={offer === comparison.packages[0] && isNegative(extra)} />
      )}
    </Stack>
  );
}

function basisText({ months, pricesFrom, packages }: PackageComparison): string {
  return [
    months.length === 0
      ? t('selfService.noUseDataYet')
      : t('selfService.comparisonBasis', { months: months.length, pricesFrom }),
    t('selfService.stateFeesLeftOut'),
    t('selfService.unitPricesAreWithoutVat'),
    packages.some(({ cost }) => cost?.estimated) && t('selfService.estimateMark'),
  ]
    .filter(Boolean)
    .join(' ');
}

function Comparison({ contract }: { contract: OwnContract }) {
  return (
    <Loaded query={useGet('GET /me/contracts/{id}/packages', { params: { id: contract.id } })}>
      {(comparison) => (
        <>
          <Text size="sm" maw="48rem">
            {basisText(comparison)}
          </Text>
          {comparison.obstacle && <Alert color="yellow">{OBSTACLES[comparison.obstacle]}</Alert>}
          <div className="tiles" style={{ '--least': '14rem' } as object}>
            {comparison.packages.map((offer) => (
              <Offer key={offer.id} contract={contract} comparison={comparison} offer={offer} />
            ))}
          </div>
        </>
      )}
    </Loaded>
  );
}

export default function PackagesPage() {
  return (
    <Page title={t('selfService.networkPackages')}>
      <WithMe>
        {(me) => (
          <>
            <OneContract me={me} among={me.contracts.filter(({ state }) => state !== 'ended')}>
              {(contract) => <Comparison contract={contract} />}
            </OneContract>
            <Help me={me} />
          </>
        )}
      </WithMe>
    </Page>
  );
}
