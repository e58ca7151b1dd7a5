import { Alert } from '@mantine/core';
import type { Body } from '../../api/client.ts';
import { call } from '../../api/client.ts';
import type { Me, OwnContract } from '../../api/schema.d.ts';
import { useSession } from '../../api/session.ts';
import { DayField } from '../../kit/form/fields.tsx';
import { FormDialog } from '../../kit/form/form.tsx';
import { Facts, Page, Section, To } from '../../kit/page.tsx';
import { DataExport } from '../../parts/data-export.tsx';
import { addressText, dayText, periodText, quantityText } from '../../words/format.ts';
import { t } from '../../words/language.ts';
import { Cuts } from '../cuts.tsx';
import { Help, WithMe, placeText } from '../me.tsx';
import { Contact } from './contact.tsx';

const METERS = {
  interval: t('selfService.readRemotelyNoReadings'),
  register: t('selfService.youSendReadings'),
  none: t('selfService.noMeter'),
};

function Notice({
  contract: { id, metering, address },
  earliest,
}: {
  contract: OwnContract;
  earliest: string;
}) {
  return (
    <FormDialog
      label={t('selfService.giveNotice')}
      title={t('selfService.endingContract', { address: addressText(address) })}
      lead={t('selfService.ifGiveNoticeToday', { earliest })}
      button={{ w: 'fit-content' }}
      initial={{ lastDay: earliest }}
      isDangerous
      sendLabel={t('common.endContract')}
      done={t('selfService.weHaveYourNotice')}
      send={(body: Body<'POST /me/contracts/{id}/termination'>) =>
        call('POST /me/contracts/{id}/termination', { params: { id }, body })
      }
    >
      <DayField name="lastDay" label={t('common.lastDay')} required />
      <Alert color="yellow" role="note">
        {t('selfService.supplyMayBeCutAfter')}{' '}
        {metering === 'register' && t('selfService.sendFinalReadingLast')}
      </Alert>
    </FormDialog>
  );
}

function Contract({ contract, me }: { contract: OwnContract; me: Me }) {
  const { id, state, lastDay, packageName, nextPackage, fuseA, seller, earliestLastDay } = contract;
  const isOver = state === 'ended';
  return (
    <Section
      title={placeText(contract, me)}
      lead={isOver ? t('selfService.networkContractThatHasEnded') : t('common.networkContract')}
    >
      <Facts
        of={[
          [t('common.runs'), periodText(contract)],
          [t('common.lastDay'), !isOver && lastDay && <b>{dayText(lastDay)}</b>],
          [
            t('common.package'),
            isOver ? packageName : <To path={`/packages?contract=${id}`}>{packageName}</To>,
          ],
          [t('selfService.nextPackage'), nextPackage && `${nextPackage.name}, ${periodText(nextPackage)}`],
          [t('common.mainFuse'), fuseA && quantityText(fuseA, 'A')],
          [t('selfService.meter'), METERS[contract.metering]],
          [t('common.seller'), seller?.name],
          [t('selfService.eicCode'), contract.meteringPointEic],
        ]}
      />
      {earliestLastDay && <Notice contract={contract} earliest={earliestLastDay} />}
    </Section>
  );
}

export default function ContractPage() {
  const customerId = useSession().user!.customerId!;
  return (
    <Page title={t('selfService.contractAndDetails')}>
      <WithMe>
        {(me) => (
          <>
            <Cuts me={me} />
            <div className="columns">
              <Contact me={me} />
              {me.contracts.map((contract) => (
                <Contract key={contract.id} contract={contract} me={me} />
              ))}
            </div>
            <DataExport
              customerId={customerId}
              title={t('selfService.copyOfYourData')}
              lead={t('selfService.copyOfDataLead')}
            />
            <Help me={me} />
          </>
        )}
      </WithMe>
    </Page>
  );
}
