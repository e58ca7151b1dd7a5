import * as z from 'zod';
import { month } from '../../domain/values/fields.ts';
import type { Month } from '../../domain/values/time/days.ts';
import { addMonths, monthOf, monthsFrom } from '../../domain/values/time/days.ts';
import { overlaps, periodOf } from '../../domain/values/time/periods.ts';
import { pointPage } from '../contracts/queries.ts';
import type { Scope } from '../platform/scope.ts';
import { Collection, replace } from '../platform/table/collection.ts';
import { WriteConflict } from '../platform/table/retry.ts';
import { findCreationMonth } from '../tenancy/queries.ts';

const POINTS_A_STEP = 1000;
const MONTHS_AT_ONCE = 24;
const MONTHS_SHOWN = 84;

export const monthlyPoints = z
  .array(z.object({ month, points: z.int() }))
  .describe(
    'For the subscription, the latest first: the points with a contract on any day of an ended month',
  );
type Counts = z.infer<typeof monthlyPoints>;

interface Tally {
  /** The oldest first. A count that stands here never changes. */
  counted: Counts;
  unfinished?: { counts: Counts; after: string };
}

const tallyKey = new Collection<Tally>('exports', 'census').key('months');

export async function monthlyPointsOf({ table }: Scope): Promise<Counts> {
  return ((await table.find(tallyKey))?.counted ?? []).slice(-MONTHS_SHOWN).toReversed();
}

async function monthsDue(scope: Scope, { counted }: Tally): Promise<Month[]> {
  const [latest, ended] = [counted.at(-1)?.month, addMonths(monthOf(scope.today), -1)];
  const first = latest ? addMonths(latest, 1) : ((await findCreationMonth(scope)) ?? ended);
  return first > ended ? [] : monthsFrom(first, ended).slice(0, MONTHS_AT_ONCE);
}

/** Counts each month once it has ended, those that no tick saw too. It goes on at the next tick if time runs out. */
export async function countEndedMonths(scope: Scope): Promise<void> {
  const stored = await scope.table.get(tallyKey);
  const tally = stored?.data ?? { counted: [] };
  const counts =
    tally.unfinished?.counts ?? (await monthsDue(scope, tally)).map((due) => ({ month: due, points: 0 }));
  if (counts.length === 0) return;

  let after = tally.unfinished?.after;
  do {
    const { items, next } = await pointPage(scope, { after, limit: POINTS_A_STEP });
    for (const count of counts) {
      const period = periodOf(count.month);
      count.points += items.filter(({ data }) => data.contracts.some((one) => overlaps(one, period))).length;
    }
    after = next;
  } while (after && scope.hasTime());

  const { counted } = tally;
  const next = after ? { counted, unfinished: { counts, after } } : { counted: [...counted, ...counts] };
  await scope.table.commit([replace(tallyKey, stored, next)]).catch((error: unknown) => {
    // Another worker has counted the same, or the next tick will.
    if (!(error instanceof WriteConflict)) throw error;
  });
}
