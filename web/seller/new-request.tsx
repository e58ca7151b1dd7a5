import type { Body } from '../api/client.ts';
import { call } from '../api/client.ts';
import { ChoiceField, DayField, TextField } from '../kit/form/fields.tsx';
import { FormDialog } from '../kit/form/form.tsx';
import { IN_ROW } from '../parts/account/cells.tsx';
import { CutFacts, REQUEST_KINDS } from '../parts/seller/requests.tsx';
import { t } from '../words/language.ts';

export function NewRequest({ meteringPointEic }: { meteringPointEic?: string }) {
  return (
    <FormDialog
      label={meteringPointEic ? t('sellers.disconnectOrReconnect') : undefined}
      button={meteringPointEic ? IN_ROW : { variant: 'filled' }}
      title={t('sellers.newRequest')}
      lead={t('sellers.newRequestLead')}
      initial={{ meteringPointEic, ground: 'debt' }}
      send={(body: Body<'POST /connection-requests'>, idempotencyKey) =>
        call('POST /connection-requests', { body, idempotencyKey })
      }
      sendLabel={t('sellers.sendToOperator')}
      done={t('sellers.requestIsSent')}
    >
      {(current) => (
        <>
          <TextField name="meteringPointEic" label={t('sellers.pointEic')} required />
          <ChoiceField name="kind" label={t('sellers.whatYouAskFor')} choices={REQUEST_KINDS} required />
          {current('kind') === 'disconnect' && <CutFacts ground={current('ground')} />}
          <DayField name="preferredDay" label={t('sellers.preferredDay')} />
          <TextField name="reason" label={t('sellers.note')} />
        </>
      )}
    </FormDialog>
  );
}
