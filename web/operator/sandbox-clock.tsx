import { FlaskConical } from 'lucide-react';
import type { Body } from '../api/client.ts';
import { call } from '../api/client.ts';
import { useSession } from '../api/session.ts';
import { InstantField } from '../kit/form/fields.tsx';
import { FormDialog } from '../kit/form/form.tsx';
import { dayText } from '../words/format.ts';
import { t } from '../words/language.ts';

export function SandboxClock() {
  const { now, today } = useSession();
  return (
    <FormDialog
      label={dayText(today)}
      button={{
        className: 'sandbox-clock',
        variant: 'light',
        color: 'yellow',
        size: 'compact-sm',
        fz: 'xs',
        leftSection: <FlaskConical size={14} />,
      }}
      title={t('common.sandboxClock')}
      lead={t('common.hereClockStandsStill')}
      initial={{ now }}
      send={(body: Body<'POST /clock'>) => call('POST /clock', { body })}
      sendLabel={t('common.moveItOn')}
    >
      <InstantField name="now" label={t('common.newTime')} required />
    </FormDialog>
  );
}
