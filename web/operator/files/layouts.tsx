import { call } from '../../api/client.ts';
import { useList } from '../../api/queries.ts';
import { FormDialog } from '../../kit/form/form.tsx';
import { RowsIfAny } from '../../kit/rows.tsx';
import { instantText } from '../../words/format.ts';
import { t } from '../../words/language.ts';
import type { FileKind } from './how-read.tsx';
import { ColumnList } from './how-read.tsx';

export const FILE_KINDS: Record<FileKind, string> = {
  'meter-data': t('common.meterData'),
  'bank-statement': t('files.bankStatement'),
  'spot-prices': t('common.exchangePrices'),
  'outage-log': t('files.dispatcherLog'),
  'moving-in': t('common.spreadsheetOfCustomers'),
};

export function RememberedLayouts() {
  return (
    <RowsIfAny
      list={useList('GET /file-layouts', {})}
      label={t('files.rememberedColumns')}
      columns={[
        { title: t('files.what'), cell: ({ kind }) => FILE_KINDS[kind] },
        {
          title: t('files.columns'),
          cell: ({ kind, headings, columns }) => (
            <ColumnList
              kind={kind}
              columns={columns.map((role, index) => ({ heading: headings[index] ?? '', role }))}
            />
          ),
        },
        { title: t('common.when'), cell: ({ chosenAt }) => instantText(chosenAt) },
        {
          cell: ({ id }) => (
            <FormDialog
              label={t('files.forget')}
              title={t('files.forgetThisChoiceOfColumns')}
              lead={t('files.forgetLead')}
              button={{ size: 'xs' }}
              send={() => call('DELETE /file-layouts/{id}', { params: { id } })}
              sendLabel={t('files.forget')}
              done={t('files.choiceIsForgotten')}
            />
          ),
        },
      ]}
    />
  );
}
