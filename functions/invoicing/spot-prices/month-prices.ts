import { monthsOf, noPrices, onGrid, overlaid } from '../../../domain/formats/spot-prices/months.ts';
import { TooLarge } from '../../../domain/values/errors.ts';
import { say } from '../../../domain/values/messages/message.ts';
import type { Instant, Month } from '../../../domain/values/time/days.ts';
import type { Storage } from '../../platform/scope.ts';
import type { Write } from '../../platform/table/collection.ts';
import { replace } from '../../platform/table/collection.ts';
import { retryOnConflict } from '../../platform/table/retry.ts';
import { spotPrices } from './items.ts';

/** So that a file is one transaction. */
const MAX_MONTHS = 96;

/** €/MWh for each quarter-hour of the month's grid, and null where none is known. */
export async function spotPricesOf({ table }: Storage, month: Month): Promise<(string | null)[]> {
  return (await table.find(spotPrices.key(month))) ?? noPrices(month);
}

/** Stores all of the prices or none, and answers with what that did to each month, in quarter-hours. */
export function savePrices(
  { table }: Storage,
  prices: ReadonlyMap<Instant, string>,
  winner: 'new' | 'stored',
  { dryRun, alongside = [] }: { dryRun?: boolean; alongside?: Write[] } = {},
) {
  const months = monthsOf(prices);
  if (months.length > MAX_MONTHS) throw new TooLarge(say('priceFile.tooManyMonths', { most: MAX_MONTHS }));

  return retryOnConflict(async () => {
    const stored = await table.getMany(months.map((month) => spotPrices.key(month)));
    const changes = months.map((month, index) => {
      const [before, given] = [stored[index]?.data ?? noPrices(month), onGrid(month, prices)];
      const after = winner === 'new' ? overlaid(before, given) : overlaid(given, before);
      const replaced = before.filter((price, quarter) => price !== after[quarter]);
      const added = replaced.filter((price) => price === null).length;
      const missing = after.filter((price) => price === null).length;
      return {
        writes: replaced.length > 0 ? [replace(spotPrices.key(month), stored[index], after)] : [],
        counts: { month, added, changed: replaced.length - added, missing },
      };
    });
    const all = changes.flatMap(({ writes }) => writes);
    if (!dryRun && all.length > 0) await table.commit([...all, ...alongside]);
    return changes.map(({ counts }) => counts);
  });
}
