import { Button } from '@mantine/core';
import { useState } from 'react';
import { Tile } from '../../kit/page.tsx';
import { Rows } from '../../kit/rows.tsx';
import { causesText, numberText } from '../../words/format.ts';
import { t } from '../../words/language.ts';
import type { Report } from './check-sheet.ts';

const ERRORS_A_PAGE = 50;

const RECORDS = {
  customer: t('setup.customers'),
  point: t('setup.meteringPoints'),
  contract: t('setup.contracts'),
  reading: t('setup.readings'),
  building: t('setup.buildings'),
  seller: t('setup.sellers'),
  supply: t('setup.supplies'),
};

export function Counts({ counts }: Pick<Report, 'counts'>) {
  return (
    <div className="tiles">
      {(Object.keys(RECORDS) as (keyof typeof RECORDS)[]).map((part) => {
        const { new: added = 0, known = 0 } = counts[part] ?? {};
        const note = known > 0 && t('setup.andKnownAlreadyHere', { known });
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
        label={areWarnings ? t('setup.warnings') : t('setup.errors')}
        empty={t('setup.thereAreNoErrors')}
        columns={[
          {
            title: t('setup.row'),
            cell: ({ sheet, line }) =>
              hasSheets ? t('setup.rowOfSheet', { sheet: sheet ?? '', line }) : t('setup.nthRow', { line }),
          },
          {
            title: t('setup.column'),
            cell: ({ column, field }) => [column, field].filter(Boolean).join(' · '),
          },
          {
            title: areWarnings ? t('common.warning') : t('setup.error'),
            cell: ({ detail }) => causesText(detail),
          },
        ]}
      />
      {shown < errors.length && (
        <Button variant="subtle" onClick={() => setShown(shown * 4)}>
          {t('setup.showMore', { rest: errors.length - shown })}
        </Button>
      )}
    </>
  );
}
