import { call } from '../api/client.ts';
import type { OutageConsent } from '../api/schema.d.ts';
import { ActionButton } from '../kit/actions.tsx';
import { TextField } from '../kit/form/fields.tsx';
import { FormDialog } from '../kit/form/form.tsx';
import { t } from '../words/language.ts';
import { IN_ROW } from './account/cells.tsx';

interface Props {
  outageId: string;
  eic: string;
  status: OutageConsent['status'];
}

/** The answers that would change something: for the customer, or for a clerk who has had one from them. */
export function OutageAnswer({ outageId: id, eic, status }: Props) {
  const answer = (body: { agrees: boolean; reason?: string }) =>
    call('PUT /outages/{id}/consents/{eic}', { params: { id, eic }, body });
  return (
    <>
      {status !== 'agreed' && (
        <ActionButton {...IN_ROW} action={() => answer({ agrees: true })}>
          {t('common.timeSuits')}
        </ActionButton>
      )}
      {status !== 'objected' && (
        <FormDialog
          button={IN_ROW}
          title={t('common.timeDoesNotSuit')}
          send={({ reason }: { reason: string }) => answer({ agrees: false, reason })}
          sendLabel={t('common.send')}
        >
          <TextField name="reason" label={t('common.whyAndWhatTimeSuits')} maxLength={500} required />
        </FormDialog>
      )}
    </>
  );
}
