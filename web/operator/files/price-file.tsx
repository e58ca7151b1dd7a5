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
      label={t('Börsihindade fail', 'A file of exchange prices')}
      hint={t('Eesti hinnad tunni või veerandtunni kaupa.', "Estonia's prices, by the hour or the quarter.")}
      check={(body, columns) =>
        call('POST /spot-prices', { body, query: { columns: columns?.join(), dryRun: 'true' } })
      }
      preview={({ months }) => (
        <Rows
          label={t('Faili kuud', "The file's months")}
          rows={months}
          empty={null}
          columns={[
            { title: t('Kuu', 'Month'), cell: ({ month }) => monthText(month) },
            {
              title: t('Uusi veerandtunde', 'New quarter-hours'),
              isFigure: true,
              cell: ({ added }) => numberText(added),
            },
            { title: t('Muutuvaid', 'Changed'), isFigure: true, cell: ({ changed }) => numberText(changed) },
            {
              title: t('Pärast seda', 'After this'),
              isFigure: true,
              cell: ({ missing }) => (
                <Status tone={missing > 0 ? 'warning' : 'good'}>
                  {missing > 0
                    ? `${numberText(missing)} ${t('puudu', 'missing')}`
                    : t('Kõik olemas', 'Complete')}
                </Status>
              ),
            },
          ]}
        />
      )}
      take={(body, columns) =>
        call('POST /spot-prices', { body, query: { columns: columns?.join(), fileName: nameOf(body) } })
      }
      takeLabel={t('Salvesta hinnad', 'Import the prices')}
      result={() => (
        <>
          {t('Hinnad on salvestatud.', 'The prices are imported.')}{' '}
          <To path="/month">{t('Kuu arvelduse juurde', 'On to the month')}</To>
        </>
      )}
    />
  );
}
