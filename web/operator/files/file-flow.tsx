import { Alert, Button, Group, Stack, Text } from '@mantine/core';
import { useMutation, useQuery } from '@tanstack/react-query';
import { CircleCheck } from 'lucide-react';
import type { ReactNode } from 'react';
import { useState } from 'react';
import { Problem } from '../../api/client.ts';
import { noticeEndedSession } from '../../api/queries.ts';
import type { Understood } from '../../api/schema.d.ts';
import { useChange } from '../../kit/actions.tsx';
import { FileDrop } from '../../kit/file-drop.tsx';
import { ProblemAlert } from '../../kit/states.tsx';
import { t } from '../../words/language.ts';
import type { ColumnChoice } from './column-choice.tsx';
import { ChooseColumns, remember } from './column-choice.tsx';
import type { FileKind } from './how-read.tsx';
import { HowRead, Warnings } from './how-read.tsx';

const QUOTED = { lines: 10, characters: 300, withinBytes: 16 * 2 ** 20 };

export const nameOf = ({ name }: File) => name.slice(0, 200);

/** The lines that a refusal names, as they stand in the file. A workbook has none to quote. */
function FaultyLines({ file, error }: { file: File; error: Error }) {
  const faults = error instanceof Problem ? error.faults : [];
  const numbers = [...new Set(faults.flatMap(({ line }) => line ?? []))].slice(0, QUOTED.lines);
  const { data = [] } = useQuery({
    queryKey: ['lines', file.name, file.lastModified, numbers],
    enabled: numbers.length > 0,
    staleTime: 'static',
    async queryFn() {
      const text = await file.slice(0, QUOTED.withinBytes).text();
      const lines = text.startsWith('PK') || text.includes('\0') ? [] : text.split(/\r\n|\r|\n/);
      return numbers.flatMap((number) =>
        lines[number - 1] ? [{ number, text: lines[number - 1]!.slice(0, QUOTED.characters) }] : [],
      );
    },
  });
  return data.map(({ number, text }) => (
    <Text key={number} size="sm" p="xs" bg="var(--panel)" bdrs="md" style={{ overflowWrap: 'anywhere' }}>
      <b>{t('files.quotedLine', { number })}</b> <code>{text}</code>
    </Text>
  ));
}

type Columns = string[] | undefined;

interface Props<Preview, Result> {
  kind: FileKind;
  label: string;
  hint: string;
  /** Reads the file, and changes nothing. */
  check: (file: File, columns: Columns) => Promise<Preview>;
  preview: (preview: Preview) => ReactNode;
  take: (file: File, columns: Columns) => Promise<Result>;
  takeLabel: string;
  result: (result: Result) => ReactNode;
  /** While it is being taken. */
  progress?: ReactNode;
  /** Under a refusal that the person can answer without changing the file. */
  remedy?: (error: Error, checkAgain: () => void) => ReactNode;
  /** Before each new file. */
  onFile?: () => void;
}

interface Sent {
  file: File;
  choice?: ColumnChoice;
}

/** The preview takes the place of the drop zone, which had the focus. */
const takeFocus = (preview: HTMLElement | null) => preview?.focus({ preventScroll: true });

/** A file is dropped in, looked over and only then taken. */
export function FileFlow<Preview extends { understood?: Understood; warnings?: string[] }, Result>(
  props: Props<Preview, Result>,
) {
  const { kind } = props;
  const [{ file, choice }, setSent] = useState<Partial<Sent>>({});
  const checking = useMutation<Preview, Error, Sent>({
    mutationFn: (sent) => props.check(sent.file, sent.choice?.columns),
    onError: noticeEndedSession,
  });
  const taking = useChange(async (sent: Sent) => {
    const result = await props.take(sent.file, sent.choice?.columns);
    await remember(kind, sent.choice);
    return result;
  });
  const error = checking.error ?? taking.error;
  function check(next: File, chosen: ColumnChoice | undefined) {
    setSent({ file: next, choice: chosen });
    taking.reset();
    checking.mutate({ file: next, choice: chosen });
  }
  const chooser = file && (
    <ChooseColumns
      kind={kind}
      file={file}
      choice={choice}
      understood={checking.data?.understood}
      onChosen={(chosen) => check(file, chosen)}
    />
  );

  if (file && checking.isSuccess && !taking.isSuccess && !taking.isError)
    return (
      <Stack
        gap="sm"
        role="group"
        aria-label={t('common.preview')}
        tabIndex={-1}
        ref={takeFocus}
        style={{ outline: 'none' }}
      >
        <Text>
          <b>{file.name}</b> · {taking.isPending ? t('files.beingTaken') : t('files.nothingIsSavedYet')}
        </Text>
        {checking.data.understood && <HowRead kind={kind} understood={checking.data.understood} />}
        <Warnings of={checking.data.warnings} />
        {props.preview(checking.data)}
        {taking.isPending && props.progress}
        <Group justify="end" gap="xs">
          {!taking.isPending && chooser}
          <Button variant="default" disabled={taking.isPending} onClick={checking.reset}>
            {t('common.cancel')}
          </Button>
          <Button loading={taking.isPending} onClick={() => taking.mutate({ file, choice })}>
            {props.takeLabel}
          </Button>
        </Group>
      </Stack>
    );
  return (
    <Stack gap="sm">
      {file && taking.isSuccess && (
        <Alert color="green" role="status" title={file.name} icon={<CircleCheck size={18} />}>
          {props.result(taking.data)}
        </Alert>
      )}
      {file && error && (
        <>
          <ProblemAlert
            error={error}
            onRetry={
              error instanceof Problem && [0, 409, 503].includes(error.status)
                ? () => check(file, choice)
                : undefined
            }
          />
          <FaultyLines file={file} error={error} />
          {props.remedy?.(error, () => check(file, choice))}
          {error instanceof Problem && error.status === 422 && chooser}
        </>
      )}
      <FileDrop
        label={props.label}
        hint={props.hint}
        isBusy={checking.isPending}
        onFile={(next) => {
          props.onFile?.();
          check(next, undefined);
        }}
      />
    </Stack>
  );
}
