import { useGet } from '../../api/queries.ts';
import type { Me, OwnContract } from '../../api/schema.d.ts';
import { Page, Section } from '../../kit/page.tsx';
import { Empty, Loaded } from '../../kit/states.tsx';
import { t } from '../../words/language.ts';
import { OneContract, WithMe, placeText } from '../me.tsx';
import { OwnUse } from './own-use.tsx';
import { WaitingReadings } from './reading.tsx';
import { Readings } from './readings.tsx';

function Use({ contract, me }: { contract: OwnContract; me: Me }) {
  const meters = useGet('GET /me/readings', {});
  const { metering, state, firstDay } = contract;
  const nothing =
    state === 'upcoming' ? t('selfService.contractStartsOn', { firstDay }) : t('selfService.noMeterDataHere');
  const hasChart = metering === 'interval' && state !== 'upcoming';
  return (
    <>
      {hasChart && (
        <Section title={placeText(contract, me)} lead={t('selfService.pickBarToLookCloser')}>
          <OwnUse contract={contract} />
        </Section>
      )}
      <Loaded query={meters}>
        {({ items }) => {
          const meter = items.find(({ eic }) => eic === contract.meteringPointEic);
          return meter ? (
            <>
              <WaitingReadings meter={meter} />
              <Readings meter={meter} />
            </>
          ) : (
            !hasChart && <Empty>{nothing}</Empty>
          );
        }}
      </Loaded>
    </>
  );
}

export default function UsePage() {
  return (
    <Page title={t('selfService.useAndReadings')}>
      <WithMe>
        {(me) => (
          <OneContract me={me}>
            {(contract) => <Use key={contract.id} contract={contract} me={me} />}
          </OneContract>
        )}
      </WithMe>
    </Page>
  );
}
