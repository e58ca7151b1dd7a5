import * as z from 'zod';
import { month } from '../../domain/values/fields.ts';
import { say } from '../../domain/values/messages/message.ts';
import { translatedOf } from '../../domain/values/messages/words.ts';
import type { Month } from '../../domain/values/time/days.ts';
import { addMonths, monthOf, monthsFrom } from '../../domain/values/time/days.ts';
import { overlaps, periodOf } from '../../domain/values/time/periods.ts';
import { pointPage } from '../contracts/queries.ts';
import { daily, done, job, more } from '../platform/jobs/job.ts';
import type { Scope } from '../platform/scope.ts';
import { collection, replace } from '../platform/table/collection.ts';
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

const monthTally = z.object({
  /** The oldest first. A count that stands here never changes. */
  counted: monthlyPoints,
  unfinished: z.object({ counts: monthlyPoints, after: z.string() }).optional(),
});

const tallyKey = collection('exports', 'census', monthTally).key('months');

export async function monthlyPointsOf({ table }: Scope): Promise<Counts> {
  return ((await table.find(tallyKey))?.counted ?? []).slice(-MONTHS_SHOWN).toReversed();
}

async function monthsDue(scope: Scope, counted: Counts): Promise<Month[]> {
  const [latest, ended] = [counted.at(-1)?.month, addMonths(monthOf(scope.today), -1)];
  const first = latest ? addMonths(latest, 1) : ((await findCreationMonth(scope)) ?? ended);
  return first > ended ? [] : monthsFrom(first, ended).slice(0, MONTHS_AT_ONCE);
}

/** Counts each month once it has ended, those that no tick saw too. */
export const monthlyPointsJob = job({
  context: 'exports',
  name: 'monthly-points',
  title: translatedOf(say('job.monthlyPoints')),
  priority: 'background',
  schedule: daily,
  async step(scope) {
    const stored = await scope.table.get(tallyKey);
    const { counted = [], unfinished } = stored?.data ?? {};
    const counts =
      unfinished?.counts ?? (await monthsDue(scope, counted)).map((due) => ({ month: due, points: 0 }));
    if (counts.length === 0) return done();

    const { items, next } = await pointPage(scope, { after: unfinished?.after, limit: POINTS_A_STEP });
    for (const count of counts) {
      const period = periodOf(count.month);
      count.points += items.filter(({ data }) => data.contracts.some((one) => overlaps(one, period))).length;
    }
    const tally = next
      ? { counted, unfinished: { counts, after: next } }
      : { counted: [...counted, ...counts] };
    return more(undefined, { writes: [replace(tallyKey, stored, tally)] });
  },
});
