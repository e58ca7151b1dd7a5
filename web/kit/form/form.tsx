import type { ButtonProps } from '@mantine/core';
import { Button, Group, Modal, Stack, Text } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode, SubmitEvent } from 'react';
import { useId, useState } from 'react';
import { Problem, newId } from '../../api/client.ts';
import type { Opened, Source } from '../../api/records.ts';
import { isOvertaken } from '../../api/records.ts';
import { capitalized } from '../../words/format.ts';
import { t } from '../../words/language.ts';
import { useChange } from '../actions.tsx';
import { Loaded, ProblemAlert } from '../states.tsx';
import { useEditing } from './editing.ts';
import { placeOf } from './faults.ts';
import { IsInOpenDialog, useLeaving } from './leaving.ts';
import { Overtaken } from './overtaken.tsx';
import type { FormState, Reading } from './state.ts';
import { FormContext, valueAt, valuesOf } from './state.ts';

export interface FormProps<Values, Result, Shown = undefined> {
  /** The record that it changes. That is read as the form opens, and `send` must write `over` that reading. */
  edits?: Source<Shown>;
  /** As the API has them. By default they are the record that it edits. */
  initial?: object | ((record: Shown) => object);
  /** `id` stays the same until the form is sent with success: give it to a new record, and a retry makes no second one. */
  send: (values: Values, id: string, opened: Opened<Shown>) => Promise<Result>;
  sendLabel?: string;
  isDangerous?: boolean;
  /** The fields that are sent under another name, by that name. */
  sentAs?: Record<string, string> | ((record: Shown) => Record<string, string>);
  /** Told when it has worked. */
  done?: string;
  onDone?: (result: Result) => void;
  /** As a function it can ask what stands in a field, to show others by it. */
  children?: ReactNode | ((current: (name: string) => unknown, record: Shown) => ReactNode);
}

type Props<Values, Result, Shown> = FormProps<Values, Result, Shown> & {
  onCancel?: () => void;
  cancelLabel?: string;
};

/** Reads its fields into a body, and shows each of the API's faults at the field that it names. */
export function Form<Values, Result, Shown = undefined>(props: Props<Values, Result, Shown>) {
  const { edits } = props;
  return edits ? (
    <RecordForm key={edits.url} {...props} edits={edits} />
  ) : (
    <OpenForm {...props} atFirst={{ record: undefined as Shown }} />
  );
}

/** The reading is this form's own, and no refresh of the page replaces it. */
function RecordForm<Values, Result, Shown>(props: Props<Values, Result, Shown> & { edits: Source<Shown> }) {
  const query = useQuery({
    queryKey: ['opened', useId()],
    queryFn: props.edits.read,
    initialData: props.edits.atFirst,
    staleTime: 'static',
    gcTime: 0,
  });
  return <Loaded query={query}>{(opened) => <OpenForm {...props} atFirst={opened} />}</Loaded>;
}

function OpenForm<Values, Result, Shown>({
  edits,
  atFirst,
  initial: given,
  send,
  sendLabel,
  isDangerous,
  sentAs = {},
  done,
  onDone,
  onCancel,
  cancelLabel = t('common.cancel'),
  children,
}: Props<Values, Result, Shown> & { atFirst: Opened<Shown> }) {
  const { opened, initial, typed, setTyped, fields, changes, catchUp, startOver } = useEditing(
    edits,
    atFirst,
    (record) => (typeof given === 'function' ? (given(record) as object) : (given ?? record ?? {})),
  );
  const { leave, unlessLeft } = useLeaving();
  const [errors, setErrors] = useState<FormState['errors']>({});
  const [readings] = useState(() => new Map<string, Reading>());
  const [id, setId] = useState(newId);
  const [problem, setProblem] = useState<Error>();
  // Told at once, as reading the page again may take this very form away.
  const change = useChange(async (values: Values) => {
    const result = await unlessLeft(() => send(values, id, opened)).catch(async (error: unknown) => {
      await catchUp(error);
      throw error;
    });
    setId(newId());
    onDone?.(result);
    if (!onCancel) await startOver();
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
        if (edits && isOvertaken(error)) return;
        const faults = error instanceof Problem ? error.faults : [];
        const renamed = typeof sentAs === 'function' ? sentAs(opened.record) : sentAs;
        const placed = faults.flatMap((fault) => {
          const names = [...readings.keys()];
          const place =
            placeOf(fault, names) ?? placeOf({ ...fault, field: renamed[fault.field ?? ''] }, names);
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
    <FormContext value={{ initial, typed, errors, readings, fields, type }}>
      <form noValidate onSubmit={submit}>
        <Stack gap="sm">
          {typeof children === 'function'
            ? children((name) => typed[name] ?? valueAt(initial, name), opened.record)
            : children}
          {changes && <Overtaken changes={changes} typed={typed} />}
          {problem && <ProblemAlert error={problem} />}
          <Group justify="end" gap="xs" mt="xs">
            {onCancel && (
              <Button
                variant="default"
                onClick={() => {
                  leave();
                  onCancel();
                }}
              >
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
      <IsInOpenDialog value={modal.opened}>{children}</IsInOpenDialog>
    </Modal>
  );
}

/** For a form that is opened from a menu. */
export function FormModal<Values, Result, Shown = undefined>({
  title,
  lead,
  size,
  opened,
  onClose,
  ...form
}: FormProps<Values, Result, Shown> & OpenedDialog) {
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
export function FormDialog<Values, Result, Shown = undefined>({
  label,
  button,
  ...dialog
}: FormProps<Values, Result, Shown> & DialogProps & { label?: string; button?: ButtonProps }) {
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
