import { call } from '../../api/client.ts';
import { useList } from '../../api/queries.ts';
import { FormDialog } from '../../kit/form/form.tsx';
import { RowsIfAny } from '../../kit/rows.tsx';
import { instantText } from '../../words/format.ts';
import { t } from '../../words/language.ts';
import type { FileKind } from './how-read.tsx';
import { ColumnList } from './how-read.tsx';

export const FILE_KINDS: Record<FileKind, string> = {
  'meter-data': t('Mõõteandmed', 'Meter data'),
  'bank-statement': t('Pangaväljavõte', 'Bank statement'),
  'spot-prices': t('Börsihinnad', 'Exchange prices'),
  'outage-log': t('Dispetšeri päevik', "Dispatcher's log"),
  'moving-in': t('Klientide tabel', 'Spreadsheet of customers'),
};

export function RememberedLayouts() {
  return (
    <RowsIfAny
      list={useList('GET /file-layouts', {})}
      label={t('Meelde jäetud veerud', 'Remembered columns')}
      columns={[
        { title: t('Sisu', 'What'), cell: ({ kind }) => FILE_KINDS[kind] },
        {
          title: t('Veerud', 'Columns'),
          cell: ({ kind, headings, columns }) => (
            <ColumnList
              kind={kind}
              columns={columns.map((role, index) => ({ heading: headings[index] ?? '', role }))}
            />
          ),
        },
        { title: t('Millal', 'When'), cell: ({ chosenAt }) => instantText(chosenAt) },
        {
          cell: ({ id }) => (
            <FormDialog
              label={t('Unusta', 'Forget')}
              title={t('Unusta see veergude valik', 'Forget this choice of columns')}
              lead={t(
                'Järgmist sellist faili loetakse päise järgi. Juba laaditud andmed jäävad samaks.',
                'The next such file is read by its headings. Data that is already imported stays as it is.',
              )}
              button={{ size: 'xs' }}
              send={() => call('DELETE /file-layouts/{id}', { params: { id } })}
              sendLabel={t('Unusta', 'Forget')}
              done={t('Valik on unustatud.', 'The choice is forgotten.')}
            />
          ),
        },
      ]}
    />
  );
}
