import { InvalidInput } from '../../values/errors.ts';
import type { Message } from '../../values/messages/message.ts';
import { say } from '../../values/messages/message.ts';
import { decimal } from '../../values/money.ts';
import type { Instant } from '../../values/time/days.ts';
import { FIRST_YEAR, HOUR_MS, LAST_YEAR, QUARTER_MS } from '../../values/time/days.ts';
import { instantText, isInKnownYears } from '../../values/time/local-time.ts';
import { readEach } from '../tables/faults.ts';
import type { PriceRow } from './rows.ts';

/** The exchange has priced quarters since its day of 2025-10-01, which began at midnight in Central Europe. */
const QUARTERS_SINCE = Date.parse('2025-10-01T00:00:00+02:00');

/** Far beyond the exchange's own limits, so only a wrong column or a lost decimal mark gets here. */
const MAX_EUR_PER_MWH = 100_000;

const refusal = ({ place }: PriceRow, detail: Message) => new InvalidInput({ ...place, detail });

/** The price of each quarter-hour that the rows cover. Blank rows help to show the length, and are then dropped. */
export function pricesByQuarter(rows: readonly PriceRow[]): Map<Instant, string> {
  readEach(rows, check);
  const hourlyUntil = endOfHours([...new Set(rows.map(({ start }) => start))]);
  const prices = new Map<Instant, string>();
  for (const row of rows) {
    const { start, price } = row;
    if (price === null) continue;
    const earlier = prices.get(start) ?? price;
    if (earlier !== price)
      throw refusal(
        row,
        say('priceFile.twoPrices', { start: instantText(start), price: earlier, other: price }),
      );
    const end = start + (start < hourlyUntil ? HOUR_MS : QUARTER_MS);
    for (let quarter = start; quarter < end; quarter += QUARTER_MS) prices.set(quarter, price);
  }
  return prices;
}

function check(row: PriceRow): void {
  const { start, price } = row;
  if (start < Date.UTC(FIRST_YEAR, 0) || !isInKnownYears(start)) {
    throw refusal(row, say('priceFile.outsideYears', { first: FIRST_YEAR, last: LAST_YEAR }));
  }
  if (start % QUARTER_MS !== 0)
    throw refusal(row, say('priceFile.notOnQuarter', { start: instantText(start) }));
  if (price !== null && decimal(price).abs().greaterThan(MAX_EUR_PER_MWH)) {
    throw refusal(row, say('priceFile.priceTooLarge', { most: MAX_EUR_PER_MWH }));
  }
}

/** Rows are hours up to the first hour that has a quarter in it. One row alone shows nothing, and goes by its date. */
function endOfHours(starts: Instant[]): Instant {
  const firstSplitHour = starts
    .filter((start) => start % HOUR_MS !== 0)
    .reduce((first, start) => Math.min(first, start - (start % HOUR_MS)), Infinity);
  const isLone = starts.filter((start) => start < firstSplitHour).length === 1;
  return isLone ? Math.min(firstSplitHour, QUARTERS_SINCE) : firstSplitHour;
}
