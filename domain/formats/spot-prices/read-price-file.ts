import { unreadable } from '../../values/errors.ts';
import type { Message } from '../../values/messages/message.ts';
import { say } from '../../values/messages/message.ts';
import { sum } from '../../values/money.ts';
import type { Instant } from '../../values/time/days.ts';
import { QUARTER_MS } from '../../values/time/days.ts';
import type { Choices } from '../tables/columns.ts';
import { decodeText } from '../tables/decode.ts';
import { readTables } from '../tables/read-tables.ts';
import { namingSheets } from '../tables/sheet-lines.ts';
import { sectionsOf } from '../tables/sheets.ts';
import type { Understood } from '../tables/understood.ts';
import { columnsUnderstood, spanUnderstood, unknownColumnWarnings } from '../tables/understood.ts';
import { rowsOfAnswer } from './api-answer.ts';
import { PRICE_COLUMNS } from './columns.ts';
import { rowsOfSections } from './price-table.ts';
import { pricesByQuarter } from './quarters.ts';
import type { PriceRow } from './rows.ts';

/** A brace, after any byte-order mark, blanks, or zeros of UTF-16. */
const LIKE_JSON = /^(efbbbf|fffe|feff|00|09|0a|0d|20)*7b/;

export const isJson = (bytes: Uint8Array) =>
  LIKE_JSON.test(Buffer.from(bytes.subarray(0, 200)).toString('hex'));

export interface PriceFile {
  /** €/MWh by quarter-hour. */
  prices: Map<Instant, string>;
  warnings: Message[];
  understood: Understood;
}

/** From a table such as Elering's, or from an answer of its API. */
export async function readPriceFile(bytes: Uint8Array, choices?: Choices): Promise<PriceFile> {
  if (isJson(bytes))
    return fileOf(rowsOfAnswer(decodeText(bytes)), { columns: [], units: ['€/MWh'], zones: ['UTC'] }, []);
  const sheets = sectionsOf(await readTables(bytes), PRICE_COLUMNS, choices);
  const { sections, warnings } = sheets;

  return namingSheets(sheets, () => {
    const rows = rowsOfSections(sections);
    const all = (field: 'unit' | 'zone') => [...new Set(rows.map((row) => row[field]))];
    const understood = { ...columnsUnderstood(sections), units: all('unit'), zones: all('zone') };
    return fileOf(rows, understood, [...warnings, ...unknownColumnWarnings(sections)]);
  });
}

function fileOf(rows: PriceRow[], understood: Understood, warnings: Message[]): PriceFile {
  const prices = pricesByQuarter(rows);
  if (prices.size === 0) throw unreadable(say('priceFile.noPrices'));
  const span = spanUnderstood(prices.keys().flatMap((start) => [start, start + QUARTER_MS]));
  const mean = sum([...prices.values()])
    .dividedBy(prices.size)
    .toFixed(2);
  return {
    prices,
    warnings,
    understood: { ...understood, ...span, totals: [{ of: 'mean-price', value: mean, unit: '€/MWh' }] },
  };
}
