import { invalidLine } from '../../values/errors.ts';
import { say } from '../../values/messages/message.ts';
import { namingColumns } from '../tables/cell-columns.ts';
import { readEach } from '../tables/faults.ts';
import { NumberReader } from '../tables/numbers.ts';
import type { Section } from '../tables/sheets.ts';
import { withFootnotesAsTitles } from '../tables/sheets.ts';
import type { Row } from '../tables/table.ts';
import { checkWidth } from '../tables/table.ts';
import { withoutTotals } from '../tables/totals.ts';
import type { PriceRole, PriceUnit } from './columns.ts';
import { PRICE_UNITS, statedUnit, unitIn, unknownUnit } from './columns.ts';
import type { PriceRow } from './rows.ts';
import { unixStarts, writtenStarts } from './starts.ts';

export type TableRow = PriceRow & { unit: PriceUnit; zone: string };

/** Other countries' columns are passed over. */
export function rowsOfSections(sections: Section<PriceRole>[]): TableRow[] {
  return withoutTotals(sections)
    .map(withFootnotesAsTitles)
    .flatMap((section) => {
      const { header, roles } = section;
      if (roles.indexOf('price') !== roles.lastIndexOf('price'))
        throw invalidLine(header.line, say('priceFile.twoPriceColumns'));
      if (!roles.includes('price')) throw invalidLine(header.line, say('priceFile.noPriceColumn'));
      const [numbers, stated] = [new NumberReader(), statedUnit(section)];
      const startOf = roles.includes('unix-time') ? unixStarts(section) : writtenStarts(section);
      const read = (row: Row): TableRow => {
        const { line, cells } = row;
        checkWidth(row, roles.length);
        const said = cells[roles.indexOf('unit')];
        const unit = said ? unitIn(said) : (stated ?? '€/MWh');
        if (!unit) throw invalidLine(line, unknownUnit(said!));
        if (stated && unit !== stated)
          throw invalidLine(line, say('priceFile.twoUnits', { unit: stated, other: unit }));
        const price =
          numbers.readDecimal(cells[roles.indexOf('price')] ?? '', line, PRICE_UNITS[unit]) ?? null;
        return { ...startOf(row), price, unit, place: { line } };
      };
      const rows = readEach(section.rows, (row) => namingColumns(row, header.cells, () => read(row)));
      numbers.checkUnambiguous();
      return rows;
    });
}
