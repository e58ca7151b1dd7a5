import { Button, Text } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { notifications } from '@mantine/notifications';
import { useQuery } from '@tanstack/react-query';
import { call } from '../../api/client.ts';
import type { Understood } from '../../api/schema.d.ts';
import { CheckField, ChoiceField } from '../../kit/form/fields.tsx';
import { Dialog, Form } from '../../kit/form/form.tsx';
import { t } from '../../words/language.ts';
import type { FileKind } from './how-read.tsx';
import { columnName, useRoleNames } from './how-read.tsx';

/** The most that the API takes in one request. */
export const MAX_POSTED_BYTES = 4 * 2 ** 20;

export interface ColumnChoice {
  headings: string[];
  columns: string[];
  isToRemember: boolean;
}

/** Of a large text its start is enough. */
const inspect = (kind: FileKind, file: Blob, choice?: ColumnChoice) =>
  call('POST /file-layouts/dry-run', {
    body: file.slice(0, MAX_POSTED_BYTES),
    query: { kind, columns: choice?.columns.join() },
  });

/** Only once its file is taken, so that a choice that was tried and given up misleads no colleague. */
export async function remember(kind: FileKind, choice: ColumnChoice | undefined): Promise<void> {
  if (!choice?.isToRemember) return;
  const { headings, columns } = choice;
  await call('POST /file-layouts', { body: { kind, headings, columns } }).catch(() =>
    notifications.show({
      color: 'yellow',
      autoClose: false,
      message: t('files.choiceNotRemembered'),
    }),
  );
}

interface Props {
  kind: FileKind;
  file: File;
  choice?: ColumnChoice;
  /** If the file was read. Otherwise its columns are asked for. */
  understood?: Understood;
  onChosen: (choice: ColumnChoice) => void;
}

/** Shows nothing for a file that has no columns, such as XML. */
export function ChooseColumns({ kind, file, choice, understood, onChosen }: Props) {
  const [opened, { open, close }] = useDisclosure();
  const names = useRoleNames(kind);
  const inspected = useQuery({
    queryKey: ['columns', kind, file.name, file.lastModified, file.size, choice?.columns],
    queryFn: () => inspect(kind, file, choice),
    enabled: !understood,
    gcTime: 0,
    retry: false,
  });
  const { columns = [] } = understood ?? inspected.data ?? {};
  if (columns.length === 0) return null;
  const headings = columns.map(({ heading }) => heading);
  const canRemember = headings.filter(Boolean).length > 1;
  const title = t('files.sayWhichColumnIsWhich');
  function send(values: Record<string, string> & { isToRemember?: boolean }) {
    close();
    onChosen({
      headings,
      columns: columns.map((_, index) => values[`c${index}`]!),
      isToRemember: Boolean(values.isToRemember),
    });
    return Promise.resolve();
  }
  return (
    <>
      <Button variant="default" w="fit-content" aria-haspopup="dialog" onClick={open}>
        {title}
      </Button>
      <Dialog opened={opened} onClose={close} title={title} lead={t('files.youThenSeeFileAgain')}>
        <Form
          initial={{
            ...Object.fromEntries(
              columns.map(({ role, example }, index) => [`c${index}`, role ?? (example ? '' : 'ignored')]),
            ),
            isToRemember: choice?.isToRemember ?? true,
          }}
          send={send}
          sendLabel={t('files.checkAgain')}
          onCancel={close}
        >
          {columns.map(({ heading, example }, index) => (
            <ChoiceField
              key={index}
              name={`c${index}`}
              label={columnName(heading, index)}
              description={example && t('files.forExample', { example })}
              choices={names}
              required
            />
          ))}
          {canRemember ? (
            <CheckField name="isToRemember" label={t('files.rememberFilesSameHeadings')} />
          ) : (
            <Text size="sm" c="dimmed">
              {t('files.noHeadingsToRemember')}
            </Text>
          )}
        </Form>
      </Dialog>
    </>
  );
}
