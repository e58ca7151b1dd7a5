import { Button } from '@mantine/core';
import { useState } from 'react';
import { Tile } from '../../kit/page.tsx';
import { Rows } from '../../kit/rows.tsx';
import { Cause } from '../../words/causes/cause.tsx';
import { numberText } from '../../words/format.ts';
import { t } from '../../words/language.ts';
import type { Report } from './check-sheet.ts';

const ERRORS_A_PAGE = 50;

const RECORDS = {
  customer: t('Kliente', 'Customers'),
  point: t('Mõõtepunkte', 'Metering points'),
  contract: t('Lepinguid', 'Contracts'),
  reading: t('Näite', 'Readings'),
  building: t('Kortermaju', 'Buildings'),
  seller: t('Müüjaid', 'Sellers'),
  supply: t('Tarneid', 'Supplies'),
};

export function Counts({ counts }: Pick<Report, 'counts'>) {
  return (
    <div className="tiles">
      {(Object.keys(RECORDS) as (keyof typeof RECORDS)[]).map((part) => {
        const { new: added = 0, known = 0 } = counts[part] ?? {};
        const note =
          known > 0 && t(`lisaks ${numberText(known)} juba olemas`, `and ${numberText(known)} already here`);
        return (
          added + known > 0 && <Tile key={part} label={RECORDS[part]} value={numberText(added)} note={note} />
        );
      })}
    </div>
  );
}

export function SheetErrors({ errors, areWarnings }: Pick<Report, 'errors'> & { areWarnings?: boolean }) {
  const [shown, setShown] = useState(ERRORS_A_PAGE);
  const hasSheets = new Set(errors.map(({ sheet }) => sheet)).size > 1;
  return (
    <>
      <Rows
        rows={errors.slice(0, shown)}
        label={areWarnings ? t('Hoiatused', 'Warnings') : t('Vead', 'Errors')}
        empty={t('Vigu ei ole.', 'There are no errors.')}
        columns={[
          {
            title: t('Rida', 'Row'),
            cell: ({ sheet, line }) => `${hasSheets ? `${sheet}, ` : ''}${t('Rida', 'Row')}\u00A0${line}`,
          },
          {
            title: t('Veerg', 'Column'),
            cell: ({ column, field }) => [column, field].filter(Boolean).join(' · '),
          },
          areWarnings
            ? { title: t('Hoiatus', 'Warning'), cell: ({ detail }) => <Cause of={detail} /> }
            : { title: t('Viga', 'Error'), cell: ({ detail }) => <span lang="en">{detail}</span> },
        ]}
      />
      {shown < errors.length && (
        <Button variant="subtle" onClick={() => setShown(shown * 4)}>
          {t('Näita veel', 'Show more')} ({numberText(errors.length - shown)})
        </Button>
      )}
    </>
  );
}
