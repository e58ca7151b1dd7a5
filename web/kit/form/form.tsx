import type { ButtonProps } from '@mantine/core';
import { Button, Group, Modal, Stack, Text } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import type { ReactNode, SubmitEvent } from 'react';
import { useState } from 'react';
import { Problem, newId } from '../../api/client.ts';
import { capitalized } from '../../words/format.ts';
import { t } from '../../words/language.ts';
import { useChange } from '../actions.tsx';
import { ProblemAlert } from '../states.tsx';
import { placeOf } from './faults.ts';
import type { FormState, Reading } from './state.ts';
import { FormContext, valueAt, valuesOf } from './state.ts';

export interface FormProps<Values, Result> {
  /** As the API has them. */
  initial?: object;
  /** `id` stays the same until the form is sent with success: give it to a new record, and a retry makes no second one. */
  send: (values: Values, id: string) => Promise<Result>;
  sendLabel?: string;
  isDangerous?: boolean;
  /** The fields that are sent under another name, by that name. */
  sentAs?: Record<string, string>;
  /** Told when it has worked. */
  done?: string;
  onDone?: (result: Result) => void;
  /** As a function it can ask what stands in a field, to show others by it. */
  children?: ReactNode | ((current: (name: string) => unknown) => ReactNode);
}

/** Reads its fields into a body, and shows each of the API's faults at the field that it names. */
export function Form<Values, Result>({
  initial = {},
  send,
  sendLabel,
  isDangerous,
  sentAs = {},
  done,
  onDone,
  onCancel,
  cancelLabel = t('common.cancel'),
  children,
}: FormProps<Values, Result> & { onCancel?: () => void; cancelLabel?: string }) {
  const [typed, setTyped] = useState<FormState['typed']>({});
  const [errors, setErrors] = useState<FormState['errors']>({});
  const [readings] = useState(() => new Map<string, Reading>());
  const [id, setId] = useState(newId);
  const [problem, setProblem] = useState<Error>();
  // Told at once, as reading the page again may take this very form away.
  const change = useChange(async (values: Values) => {
    const result = await send(values, id);
    setId(newId());
    onDone?.(result);
  }, done);

  function submit(event: SubmitEvent<HTMLFormElement>) {
    event.preventDefault();
    // React passes a dialog's events on to the form that it was opened from.
    event.stopPropagation();
    const form = event.currentTarget;
    const show = (found: (readonly [string, string])[]) => {
      const textAt = (name: string) =>
        [...new Set(found.flatMap(([at, text]) => (at === name ? text : [])))].join('. ');
      setErrors(Object.fromEntries(found.map(([name]) => [name, textAt(name)])));
      requestAnimationFrame(() => form.querySelector<HTMLElement>('[aria-invalid=true]')?.focus());
    };
    const unread = [...readings].flatMap(([name, reading]) =>
      'error' in reading ? [[name, reading.error] as const] : [],
    );
    show(unread);
    setProblem(undefined);
    if (unread.length > 0 || change.isPending) return;
    change.mutate(valuesOf(readings) as Values, {
      onError(error) {
        const faults = error instanceof Problem ? error.faults : [];
        const placed = faults.flatMap((fault) => {
          const names = [...readings.keys()];
          const place =
            placeOf(fault, names) ?? placeOf({ ...fault, field: sentAs[fault.field ?? ''] }, names);
          return place
            ? [[place.name, capitalized([place.label, fault.detail].filter(Boolean).join(': '))] as const]
            : [];
        });
        show(placed);
        if (placed.length === 0 || placed.length < faults.length) setProblem(error);
      },
    });
  }

  const type = (name: string, next: unknown) => {
    setTyped((all) => ({ ...all, [name]: next }));
    setErrors((all) => ({ ...all, [name]: undefined }));
  };
  return (
    <FormContext value={{ initial, typed, errors, readings, type }}>
      <form noValidate onSubmit={submit}>
        <Stack gap="sm">
          {typeof children === 'function'
            ? children((name) => typed[name] ?? valueAt(initial, name))
            : children}
          {problem && <ProblemAlert error={problem} />}
          <Group justify="end" gap="xs" mt="xs">
            {onCancel && (
              <Button variant="default" onClick={onCancel}>
                {cancelLabel}
              </Button>
            )}
            <Button type="submit" color={isDangerous ? 'red' : undefined} loading={change.isPending}>
              {sendLabel ?? t('common.save')}
            </Button>
          </Group>
        </Stack>
      </form>
    </FormContext>
  );
}

interface DialogProps {
  title: string;
  /** What will happen. */
  lead?: ReactNode;
  size?: 'md' | 'lg' | 'xl';
}

type OpenedDialog = DialogProps & { opened: boolean; onClose: () => void };

export function Dialog({ lead, children, ...modal }: OpenedDialog & { children: ReactNode }) {
  return (
    <Modal {...modal} closeOnClickOutside={false} styles={{ title: { fontWeight: 600, fontSize: 17 } }}>
      {lead && (
        <Text component="div" size="sm" c="dimmed" mb="sm">
          {lead}
        </Text>
      )}
      {children}
    </Modal>
  );
}

/** For a form that is opened from a menu. */
export function FormModal<Values, Result>({
  title,
  lead,
  size,
  opened,
  onClose,
  ...form
}: FormProps<Values, Result> & OpenedDialog) {
  const onDone = (result: Result) => {
    onClose();
    form.onDone?.(result);
  };
  return (
    <Dialog opened={opened} onClose={onClose} title={title} lead={lead} size={size}>
      <Form {...form} onDone={onDone} onCancel={onClose} />
    </Dialog>
  );
}

/** A button that opens a form. With no fields, it asks whether to go ahead. */
export function FormDialog<Values, Result>({
  label,
  button,
  ...dialog
}: FormProps<Values, Result> & DialogProps & { label?: string; button?: ButtonProps }) {
  const [opened, { open, close }] = useDisclosure();
  return (
    <>
      <Button variant="default" {...button} aria-haspopup="dialog" onClick={open}>
        {label ?? dialog.title}
      </Button>
      <FormModal {...dialog} opened={opened} onClose={close} />
    </>
  );
}
