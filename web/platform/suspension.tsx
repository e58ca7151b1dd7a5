import { call } from '../api/client.ts';
import type { Suspension } from '../api/schema.d.ts';
import { TextField } from '../kit/form/fields.tsx';
import { FormDialog } from '../kit/form/form.tsx';
import { t } from '../words/language.ts';
import type { Acting } from './admin.tsx';

export function SuspendOrResume({
  as,
  name,
  suspension,
}: {
  as: Acting;
  name: string;
  suspension?: Suspension;
}) {
  const dialog = { title: name, button: { size: 'xs' } };
  if (suspension) {
    return (
      <FormDialog
        {...dialog}
        label={t('platform.resume')}
        lead={t('platform.resumeLead')}
        send={() => call('DELETE /suspension', { as })}
        sendLabel={t('platform.resumeItsWork')}
        done={t('platform.itIsResumed')}
      />
    );
  }
  return (
    <FormDialog
      {...dialog}
      label={t('platform.suspend')}
      lead={t('platform.suspendLead')}
      send={(body: { reason: string }) => call('PUT /suspension', { body, as })}
      sendLabel={t('platform.suspendItsWork')}
      isDangerous
      done={t('platform.itIsSuspended')}
    >
      <TextField
        name="reason"
        label={t('common.reason')}
        description={t('platform.tenantStaffCanReadIt')}
        required
      />
    </FormDialog>
  );
}
