import { Alert, Button } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { useState } from 'react';
import type { CutCheck as Checked } from '../../../api/schema.d.ts';
import { useSession } from '../../../api/session.ts';
import { DayField } from '../../../kit/form/fields.tsx';
import { Dialog, Form } from '../../../kit/form/form.tsx';
import { IN_ROW } from '../../../parts/account/cells.tsx';
import { capitalized } from '../../../words/format.ts';
import { t } from '../../../words/language.ts';

function Verdict({ of: { day, allowed, detail, heatedHome } }: { of: Checked }) {
  return (
    <Alert
      role="status"
      color={allowed ? 'green' : 'red'}
      title={t(allowed ? 'money.cutIsAllowedOn' : 'money.sendNoOneOn', { day })}
    >
      {detail ? capitalized(detail) : t('money.checkAgainOnTheDay')}
      {allowed && heatedHome === false && ` ${t('money.notRecordedAsHeated')}`}
    </Alert>
  );
}

interface Props {
  /** The day on which it is planned, if it is. */
  day?: string;
  ask: (query: { day: string }) => Promise<Checked>;
}

function Check({ day, ask, onClose }: Props & { onClose: () => void }) {
  const { today } = useSession();
  const [checked, setChecked] = useState<Checked>();
  function send(query: { day: string }) {
    setChecked(undefined);
    return ask(query);
  }
  return (
    <Form
      initial={{ day: day && day > today ? day : today }}
      send={send}
      sendLabel={t('money.runCheck')}
      onDone={setChecked}
      onCancel={onClose}
      cancelLabel={t('common.close')}
    >
      <DayField name="day" label={t('money.dayOfCut')} required />
      {checked && <Verdict of={checked} />}
    </Form>
  );
}

/** A cut that is refused only when it is recorded has been made already. */
export function CutCheck(props: Props) {
  const [opened, { open, close }] = useDisclosure();
  const title = t('money.checkBeforeSending');
  return (
    <>
      <Button variant="default" {...IN_ROW} aria-haspopup="dialog" onClick={open}>
        {title}
      </Button>
      <Dialog opened={opened} onClose={close} title={title} lead={t('money.checkLead')}>
        <Check {...props} onClose={close} />
      </Dialog>
    </>
  );
}
