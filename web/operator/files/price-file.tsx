import { call } from '../../api/client.ts';
import { Status, To } from '../../kit/page.tsx';
import { Rows } from '../../kit/rows.tsx';
import { monthText, numberText } from '../../words/format.ts';
import { t } from '../../words/language.ts';
import { FileFlow, nameOf } from './file-flow.tsx';

export function PriceFile() {
  return (
    <FileFlow
      kind="spot-prices"
      label={t('files.fileOfExchangePrices')}
      hint={t('files.priceFileHint')}
      check={(body, columns) =>
        call('POST /spot-prices', { body, query: { columns: columns?.join(), dryRun: 'true' } })
      }
      preview={({ months }) => (
        <Rows
          label={t('files.fileMonths')}
          rows={months}
          empty={null}
          columns={[
            { title: t('common.month'), cell: ({ month }) => monthText(month) },
            {
              title: t('files.newQuarterHours'),
              isFigure: true,
              cell: ({ added }) => numberText(added),
            },
            { title: t('files.changed'), isFigure: true, cell: ({ changed }) => numberText(changed) },
            {
              title: t('files.afterThis'),
              isFigure: true,
              cell: ({ missing }) => (
                <Status tone={missing > 0 ? 'warning' : 'good'}>
                  {missing > 0 ? t('files.quartersMissing', { missing }) : t('files.complete')}
                </Status>
              ),
            },
          ]}
        />
      )}
      take={(body, columns) =>
        call('POST /spot-prices', { body, query: { columns: columns?.join(), fileName: nameOf(body) } })
      }
      takeLabel={t('files.importPrices')}
      result={() => (
        <>
          {t('files.pricesAreImported')} <To path="/month">{t('files.onToMonth')}</To>
        </>
      )}
    />
  );
}
