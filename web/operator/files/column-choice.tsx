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
      message: t(
        'Fail on vastu võetud, kuid veergude valikut ei õnnestunud meelde jätta.',
        'The file is taken, but the choice of columns could not be remembered.',
      ),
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
  const title = t('Määra veerud', 'Say which column is which');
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
      <Button variant="default" w="fit-content" onClick={open}>
        {title}
      </Button>
      <Dialog
        opened={opened}
        onClose={close}
        title={title}
        lead={t(
          'Pärast seda näete faili uuesti. Midagi veel ei salvestata.',
          'You then see the file again. Nothing is saved yet.',
        )}
      >
        <Form
          initial={{
            ...Object.fromEntries(
              columns.map(({ role, example }, index) => [`c${index}`, role ?? (example ? '' : 'ignored')]),
            ),
            isToRemember: choice?.isToRemember ?? true,
          }}
          send={send}
          sendLabel={t('Kontrolli uuesti', 'Check again')}
          onCancel={close}
        >
          {columns.map(({ heading, example }, index) => (
            <ChoiceField
              key={index}
              name={`c${index}`}
              label={columnName(heading, index)}
              description={example && `${t('Näiteks', 'For example')}: ${example}`}
              choices={names}
              required
            />
          ))}
          {canRemember ? (
            <CheckField
              name="isToRemember"
              label={t(
                'Jäta sama päisega failide jaoks meelde',
                'Remember this for files with the same headings',
              )}
            />
          ) : (
            <Text size="sm" c="dimmed">
              {t(
                'Failil pole päist, seega ei saa valikut meelde jätta.',
                'The file has no headings, so the choice cannot be remembered.',
              )}
            </Text>
          )}
        </Form>
      </Dialog>
    </>
  );
}
