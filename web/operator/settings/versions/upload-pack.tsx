import { FileInput } from '@mantine/core';
import { useNavigate } from 'react-router';
import { call } from '../../../api/client.ts';
import { CheckField, TextField } from '../../../kit/form/fields.tsx';
import { FormDialog } from '../../../kit/form/form.tsx';
import type { Codec } from '../../../kit/form/state.ts';
import { useField } from '../../../kit/form/state.ts';
import { t } from '../../../words/language.ts';

const MAX_BYTES = 256 * 1024;

const FILES: Codec<File[]> = {
  blank: [],
  show: () => [],
  read: (files) =>
    files.length > 0 && files.reduce((bytes, { size }) => bytes + size, 0) <= MAX_BYTES ? files : undefined,
  hint: t('settings.chooseFilesUpKb'),
};

function FilesField() {
  const { typed, error, set } = useField('chosen', FILES);
  return (
    <FileInput
      label={t('settings.yamlFiles')}
      placeholder={t('common.choose')}
      accept=".yaml,.yml"
      value={typed}
      error={error}
      onChange={set}
      multiple
      withAsterisk
    />
  );
}

async function upload({
  chosen,
  keepsOthers,
  note,
}: {
  chosen: File[];
  keepsOthers: boolean;
  note?: string;
}) {
  const files = Object.fromEntries(
    await Promise.all(chosen.map(async (file) => [file.name, await file.text()] as const)),
  );
  const basedOn = keepsOthers ? (await call('GET /')).packVersion : undefined;
  return call('POST /pack-versions', { body: { files, basedOn, note } });
}

export function UploadPack() {
  const navigate = useNavigate();
  return (
    <FormDialog
      title={t('settings.uploadFiles')}
      lead={t('settings.uploadLead')}
      size="lg"
      initial={{ keepsOthers: true }}
      send={upload}
      sendLabel={t('settings.checkAndSave')}
      onDone={({ version }) => void navigate(`/settings/versions/${version}`)}
    >
      <FilesField />
      <CheckField name="keepsOthers" label={t('settings.keepOtherFilesVersion')} />
      <TextField name="note" label={t('common.note')} />
    </FormDialog>
  );
}
