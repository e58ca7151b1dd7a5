import * as z from 'zod';
import { isHeldOn } from '../../domain/facts/contracts/tenure.ts';
import { day } from '../../domain/values/fields.ts';
import { say } from '../../domain/values/messages/message.ts';
import { translatedOf } from '../../domain/values/messages/words.ts';
import type { Day } from '../../domain/values/time/days.ts';
import { DAY_MS } from '../../domain/values/time/days.ts';
import { pointPage } from '../contracts/queries.ts';
import { done, job, more } from '../platform/jobs/job.ts';
import type { Scope } from '../platform/scope.ts';
import { collection, put } from '../platform/table/collection.ts';

/** A tenant with no more points than this is counted when someone asks. */
export const FEW_POINTS = 100;
const POINTS_A_STEP = 1000;

export const pointCount = z.object({ underContract: z.int(), countedOn: day });

const counts = z.object({
  /** `at` is real time, as a sandbox gains points while its clock stands still. */
  last: pointCount.extend({ at: z.number() }).optional(),
  unfinished: pointCount.extend({ after: z.string() }).optional(),
});

const censusKey = collection('exports', 'census', counts).key('points');

async function countPage(scope: Scope, on: Day, limit: number, after?: string) {
  const { items, next } = await pointPage(scope, { after, limit });
  return { count: items.filter(({ data }) => isHeldOn(data.contracts, on)).length, next };
}

/** Undefined for a larger tenant that has yet to be counted. */
export async function pointCountOf(scope: Scope): Promise<z.infer<typeof pointCount> | undefined> {
  const { last } = (await scope.table.find(censusKey)) ?? {};
  if (last) return { underContract: last.underContract, countedOn: last.countedOn };
  const { count, next } = await countPage(scope, scope.today, FEW_POINTS);
  return next ? undefined : { underContract: count, countedOn: scope.today };
}

/** Once a day. It has no schedule, so that the hourly look finds a tenant that has just grown, and a sandbox too. */
export const pointCountJob = job({
  context: 'exports',
  name: 'point-count',
  title: translatedOf(say('job.pointCount')),
  priority: 'background',
  async step(scope) {
    const { last, unfinished } = (await scope.table.find(censusKey)) ?? {};
    if (!unfinished && last?.countedOn === scope.today && last.at > Date.now() - DAY_MS) return done();
    if (!unfinished && !last && !(await pointPage(scope, { limit: FEW_POINTS })).next) return done();

    const { countedOn = scope.today, underContract = 0, after } = unfinished ?? {};
    const { count, next } = await countPage(scope, countedOn, POINTS_A_STEP, after);
    const sum = { underContract: underContract + count, countedOn };
    const census = next
      ? { last, unfinished: { ...sum, after: next } }
      : { last: { ...sum, at: Date.now() } };
    return more(undefined, { writes: [put(censusKey, census)] });
  },
});
