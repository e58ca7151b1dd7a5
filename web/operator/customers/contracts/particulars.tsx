import { Group } from '@mantine/core';
import { call } from '../../../api/client.ts';
import type { Opened } from '../../../api/records.ts';
import { recordAt } from '../../../api/records.ts';
import type { Contract } from '../../../api/schema.d.ts';
import { useSession } from '../../../api/session.ts';
import { ActionButton } from '../../../kit/actions.tsx';
import { CheckField, DayField, DecimalField } from '../../../kit/form/fields.tsx';
import { FormModal } from '../../../kit/form/form.tsx';
import { IN_ROW } from '../../../parts/account/cells.tsx';
import { periodText } from '../../../words/format.ts';
import { t } from '../../../words/language.ts';
import { SellerField, SellerLink } from '../../sellers/names.tsx';
import type { DialogProps } from './dialog.ts';
import type { ContractBody } from './terms-fields.tsx';

const CONSENT = '/contracts/{id}/data-consents/{eic}';

export const contractAt = ({ id }: Contract) => recordAt('GET /contracts/{id}', { params: { id } });

/** What has happened in its life is not sent back, and so stays as it is. */
export function correct(values: Partial<ContractBody>, _id: string, { record, over }: Opened<Contract>) {
  const { id, packageChanges: _, ending: _ending, dataConsents: _consents, ...kept } = record;
  return call('PUT /contracts/{id}', { params: { id }, body: { ...kept, ...values }, over });
}

export function Death({ contract, modal }: DialogProps) {
  return (
    <FormModal {...modal} lead={t('customers.deathLead')} edits={contractAt(contract)} send={correct}>
      <DayField name="holderDiedOn" label={t('customers.dayOfDeath')} />
    </FormModal>
  );
}

export function NanoGeneration({ contract, modal }: DialogProps) {
  const send = (
    { isUsed, ...plant }: { isUsed: boolean; kw?: string; meterChangePaidOn?: string },
    id: string,
    opened: Opened<Contract>,
  ) => correct({ nanoGeneration: isUsed ? plant : undefined }, id, opened);
  return (
    <FormModal
      {...modal}
      edits={contractAt(contract)}
      initial={({ nanoGeneration, ...rest }) => ({ ...rest, ...nanoGeneration, isUsed: true })}
      send={send}
    >
      <CheckField name="isUsed" label={t('customers.siteHasNanoGenerator')} />
      <div className="fields">
        <DecimalField name="kw" label={t('customers.itsPower')} unit="kW" />
        <DayField
          name="meterChangePaidOn"
          label={t('customers.meterChangePaidOn')}
          description={t('customers.mayExportFromThen')}
        />
      </div>
    </FormModal>
  );
}

export function DataConsent({ contract: { id }, modal }: DialogProps) {
  return (
    <FormModal
      {...modal}
      lead={t('customers.consentLead')}
      initial={{ givenOn: useSession().today }}
      send={({ eic, ...body }: { eic: string; givenOn: string; lastDay?: string }) =>
        call(`PUT ${CONSENT}`, { params: { id, eic }, body })
      }
    >
      <SellerField name="eic" />
      <div className="fields">
        <DayField name="givenOn" label={t('customers.givenOn')} required />
        <DayField name="lastDay" label={t('customers.holdsUntil')} />
      </div>
    </FormModal>
  );
}

export function DataConsents({ contract: { id, dataConsents = [] } }: { contract: Contract }) {
  return dataConsents.map(({ sellerEic: eic, givenOn, lastDay }) => (
    <Group key={eic} gap="xs">
      <SellerLink eic={eic} />
      {periodText({ firstDay: givenOn, lastDay })}
      <ActionButton {...IN_ROW} action={() => call(`DELETE ${CONSENT}`, { params: { id, eic } })}>
        {t('common.withdraw')}
      </ActionButton>
    </Group>
  ));
}
