import { Stack, Text } from '@mantine/core';
import { Dropzone } from '@mantine/dropzone';
import { Upload } from 'lucide-react';
import { t } from '../words/language.ts';

interface Props {
  /** What belongs here. It also names the file input. */
  label: string;
  hint?: string;
  isBusy?: boolean;
  onFile: (file: File) => void;
}

export function FileDrop({ label, hint, isBusy, onFile }: Props) {
  return (
    <Dropzone
      multiple={false}
      useFsAccessApi={false}
      loading={isBusy}
      inputProps={{ 'aria-label': label }}
      onDrop={([file]) => file && onFile(file)}
    >
      <Stack align="center" gap={4} py="md" ta="center">
        <Upload size={26} color="var(--accent)" />
        <Text fw={600}>{label}</Text>
        <Text size="sm" c="dimmed">
          {t('common.dropFileHere')} {hint}
        </Text>
      </Stack>
    </Dropzone>
  );
}
