import { Stack } from '@mantine/core';
import type { Answer } from '../../../api/client.ts';
import { useGet } from '../../../api/queries.ts';
import type { Contract } from '../../../api/schema.d.ts';
import { useSession } from '../../../api/session.ts';
import type { Tone } from '../../../kit/page.tsx';
import { Facts, Section, Status, To } from '../../../kit/page.tsx';
import { Empty, Loaded } from '../../../kit/states.tsx';
import { IN_ROW } from '../../../parts/account/cells.tsx';
import { addressText, dayText, periodText, quantityText } from '../../../words/format.ts';
import { t } from '../../../words/language.ts';
import { RecordReconnection } from '../../money/debt/reconnection.tsx';
import { usePoint } from '../../search/names.ts';
import { CutAlert, cutText, useCut } from '../points/cut-off.tsx';
import { Warnings } from '../warnings.tsx';
import { ENDINGS, fuseText } from '../words.ts';
import { ContractActions } from './contract-actions.tsx';
import { usePackageName } from './packages.tsx';
import { DataConsents } from './particulars.tsx';

type Standing = Answer<'GET /contracts/{id}/standing'>;

const STATES: Record<Standing['state'], [Tone, string]> = {
  upcoming: ['info', t('customers.yetToStart')],
  running: ['good', t('customers.running')],
  ended: ['quiet', t('customers.contractEnded')],
  void: ['quiet', t('customers.neverStarted')],
};

function ContractCard({ contract }: { contract: Contract }) {
  const {
    id,
    meteringPointEic: eic,
    ending,
    exportKw,
    temporaryUntil,
    holderDiedOn,
    nanoGeneration,
  } = contract;
  const point = usePoint(eic);
  const standing = useGet('GET /contracts/{id}/standing', { params: { id } });
  const nameOf = usePackageName();
  const { today } = useSession();
  const coming = contract.packageChanges?.findLast(
    ({ firstDay }) => firstDay > today && firstDay <= (contract.lastDay ?? firstDay),
  );
  const isLive = standing.data?.state === 'running' || standing.data?.state === 'upcoming';
  const cut = useCut(isLive ? eic : undefined);
  const isOff = cut && standing.data?.state === 'running';
  const state: [Tone, string] | undefined = isOff
    ? ['bad', cutText(cut)]
    : standing.data && STATES[standing.data.state];
  // A seller asks for the end of its own cut.
  const mayReconnect = cut && (cut.own ?? !cut.keptCutFor);
  return (
    <Section
      title={point ? addressText(point.address) : eic}
      lead={t('customers.contractNumbered', { id })}
      actions={state && <Status tone={state[0]}>{state[1]}</Status>}
    >
      {cut && (
        <CutAlert eic={eic}>
          {mayReconnect && <RecordReconnection contractId={id} button={IN_ROW} />}
        </CutAlert>
      )}
      <Warnings of={standing.data} />
      <Loaded query={standing}>
        {({ term, withdrawBy, endWithoutHeirFrom, package: held }) => (
          <Facts
            of={[
              [t('common.package'), nameOf(held)],
              [t('customers.nextPackage'), coming && `${nameOf(coming.package)}, ${periodText(coming)}`],
              [t('common.runs'), periodText(contract)],
              [t('customers.whyItEnds'), ending && ENDINGS[ending.reason]],
              [t('customers.breachCanBeMendedUntil'), ending?.mendBy && dayText(ending.mendBy)],
              [t('customers.customerDiedOn'), holderDiedOn && dayText(holderDiedOn)],
              [
                t('customers.mayEndWithoutHeirFrom'),
                !ending && endWithoutHeirFrom && dayText(endWithoutHeirFrom),
              ],
              [t('customers.termEnds'), term && dayText(term.lastDay)],
              [t('customers.noticeAgainstRenewalBy'), !ending && term && dayText(term.noticeBy)],
              [t('customers.mayWithdrawUntil'), withdrawBy && dayText(withdrawBy)],
              [
                t('common.meteringPoint'),
                <To key="point" path={`/points/${eic}`}>
                  {eic}
                </To>,
              ],
              [t('common.mainFuse'), point && fuseText(point)],
              [t('customers.allowedExport'), exportKw && quantityText(exportKw, 'kW')],
              [t('customers.temporaryUntil'), temporaryUntil && dayText(temporaryUntil)],
              [
                t('customers.nanoGeneration'),
                nanoGeneration &&
                  (nanoGeneration.kw ? quantityText(nanoGeneration.kw, 'kW') : t('customers.yes')),
              ],
              [
                t('customers.meterDataIsOpenTo'),
                contract.dataConsents && <DataConsents key="consents" contract={contract} />,
              ],
            ]}
          />
        )}
      </Loaded>
      {point && standing.data && (
        <ContractActions contract={contract} standing={standing.data} point={point} />
      )}
    </Section>
  );
}

/** Those that end last come first. */
export const latestFirst = (contracts: Contract[]) =>
  contracts.toSorted((one, other) => (other.lastDay ?? '9999').localeCompare(one.lastDay ?? '9999'));

export function ContractCards({ contracts }: { contracts: Contract[] }) {
  if (contracts.length === 0)
    return (
      <div className="card">
        <Empty>{t('customers.customerHasNoContract')}</Empty>
      </div>
    );
  return (
    <Stack>
      {latestFirst(contracts).map((contract) => (
        <ContractCard key={contract.id} contract={contract} />
      ))}
    </Stack>
  );
}
