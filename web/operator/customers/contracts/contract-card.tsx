import { Stack } from '@mantine/core';
import type { Answer } from '../../../api/client.ts';
import { useGet } from '../../../api/queries.ts';
import type { Contract } from '../../../api/schema.d.ts';
import { useSession } from '../../../api/session.ts';
import type { Tone } from '../../../kit/page.tsx';
import { Facts, Section, Status, To } from '../../../kit/page.tsx';
import { Empty, Loaded } from '../../../kit/states.tsx';
import { addressText, dayText, periodText, quantityText } from '../../../words/format.ts';
import { t } from '../../../words/language.ts';
import { usePoint } from '../../search/names.ts';
import { ENDINGS, fuseText } from '../words.ts';
import { ContractActions } from './contract-actions.tsx';
import { usePackageName } from './packages.tsx';
import { DataConsents } from './particulars.tsx';

type Standing = Answer<'GET /contracts/{id}/standing'>;

const STATES: Record<Standing['state'], [Tone, string]> = {
  upcoming: ['info', t('Algab tulevikus', 'Yet to start')],
  running: ['good', t('Kehtiv', 'Running')],
  ended: ['quiet', t('Lõppenud', 'Ended')],
  void: ['quiet', t('Ei jõustunud', 'Never started')],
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
  const state = standing.data && STATES[standing.data.state];
  return (
    <Section
      title={point ? addressText(point.address) : eic}
      lead={`${t('Võrguleping', 'Network contract')} ${id}`}
      actions={state && <Status tone={state[0]}>{state[1]}</Status>}
    >
      <Loaded query={standing}>
        {({ term, withdrawBy, endWithoutHeirFrom, package: held }) => (
          <Facts
            of={[
              [t('Pakett', 'Package'), nameOf(held)],
              [
                t('Tulev pakett', 'Next package'),
                coming && `${nameOf(coming.package)}, ${periodText(coming)}`,
              ],
              [t('Kehtivus', 'Runs'), periodText(contract)],
              [t('Lõpu alus', 'Why it ends'), ending && ENDINGS[ending.reason]],
              [
                t('Rikkumise saab kõrvaldada kuni', 'The breach can be mended until'),
                ending?.mendBy && dayText(ending.mendBy),
              ],
              [t('Klient suri', 'The customer died on'), holderDiedOn && dayText(holderDiedOn)],
              [
                t('Pärijata võib lõpetada alates', 'With no heir, it may be ended from'),
                !ending && endWithoutHeirFrom && dayText(endWithoutHeirFrom),
              ],
              [t('Tähtaeg', 'The term ends'), term && dayText(term.lastDay)],
              [
                t('Pikendamisest saab loobuda kuni', 'Notice against renewal by'),
                !ending && term && dayText(term.noticeBy),
              ],
              [t('Taganeda saab kuni', 'May withdraw until'), withdrawBy && dayText(withdrawBy)],
              [
                t('Mõõtepunkt', 'Metering point'),
                <To key="point" path={`/points/${eic}`}>
                  {eic}
                </To>,
              ],
              [t('Peakaitse', 'Main fuse'), point && fuseText(point)],
              [t('Lubatud tootmisvõimsus', 'Allowed export'), exportKw && quantityText(exportKw, 'kW')],
              [t('Ajutine ühendus kuni', 'Temporary until'), temporaryUntil && dayText(temporaryUntil)],
              [
                t('Nanotootmine', 'Nano-generation'),
                nanoGeneration &&
                  (nanoGeneration.kw ? quantityText(nanoGeneration.kw, 'kW') : t('Jah', 'Yes')),
              ],
              [
                t('Mõõteandmeid näeb', 'Meter data is open to'),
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
        <Empty>
          {t(
            'Kliendil pole lepingut. Valige „Uus leping“.',
            'The customer has no contract. Choose “New contract”.',
          )}
        </Empty>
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
