import { Button, Stack } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { useState } from 'react';
import { t } from '../../words/language.ts';
import type { FormProps } from './form.tsx';
import { Dialog, Form } from './form.tsx';

interface Props<Values, Result> extends Pick<
  FormProps<Values, Result>,
  'initial' | 'children' | 'sendLabel' | 'done'
> {
  title: string;
  lead: string;
  send: (values: Values, id: string, dryRun?: 'true') => Promise<Result>;
  preview: (result: Result) => ReactNode;
}

function Steps<Values, Result>({
  send,
  preview,
  sendLabel,
  done,
  onClose,
  ...form
}: Omit<Props<Values, Result>, 'title' | 'lead'> & { onClose: () => void }) {
  const [tried, setTried] = useState<{ values: Values; result: Result }>();
  return (
    <>
      {/* Hidden and not removed, so that going back finds the fields as they were. */}
      <div hidden={tried !== undefined}>
        <Form
          {...form}
          send={async (values: Values, id) => setTried({ values, result: await send(values, id, 'true') })}
          sendLabel={t('common.calculate')}
          onCancel={onClose}
        />
      </div>
      {tried && (
        <Stack gap="sm" role="status">
          {preview(tried.result)}
          <Form
            send={(_: object, id) => send(tried.values, id)}
            sendLabel={sendLabel}
            done={done}
            onDone={onClose}
            onCancel={() => setTried(undefined)}
            cancelLabel={t('common.back')}
          />
        </Stack>
      )}
    </>
  );
}

/** A button that opens a form whose outcome is calculated and shown before anything is recorded. */
export function PreviewedDialog<Values, Result>({ title, lead, ...steps }: Props<Values, Result>) {
  const [opened, { open, close }] = useDisclosure();
  return (
    <>
      <Button variant="default" aria-haspopup="dialog" onClick={open}>
        {title}
      </Button>
      <Dialog opened={opened} onClose={close} title={title} lead={lead} size="lg">
        <Steps {...steps} onClose={close} />
      </Dialog>
    </>
  );
}
