import { addedUp } from '../../domain/facts/outages/outlook.ts';
import { interruptionsOf, stagesOf } from '../../domain/facts/outages/stages.ts';
import { publicPlaces, withPlaces } from '../../domain/facts/outages/summary.ts';
import { yearAt } from '../../domain/facts/outages/years.ts';
import { HOUR_MS } from '../../domain/values/time/days.ts';
import type { Scope } from '../platform/scope.ts';
import type { Stored } from '../platform/table/collection.ts';
import { put, remove, removeIfUnchanged, update } from '../platform/table/collection.ts';
import { WriteConflict } from '../platform/table/retry.ts';
import { findTenant } from '../tenancy/queries.ts';
import { nearLimitAlert, warnOfSteps } from './alerts.ts';
import { outagePlaces } from './board/items.ts';
import { everNamed } from './editions.ts';
import type { Calculation, OutageRecord, Tally } from './items.ts';
import { calculations, comingSteps, costSteps, outages } from './items.ts';
import { outageCheckWrite } from './meters/checks.ts';
import { resolvedOf } from './reads.ts';
import type { Errand } from './recalculate.ts';
import { recalculatePoints } from './recalculate.ts';

const POINTS_A_STEP = 480;
/** Points come near a yearly limit one by one, and each look takes a pass over all of an outage's. */
const LEAST_PAUSE_MS = 3 * HOUR_MS;

/** Does every calculation that is due by the tenant's clock. */
export async function calculateDue(scope: Scope): Promise<void> {
  for (const { outageId, dueAt } of await scope.table.all(calculations)) {
    if (dueAt <= scope.now && scope.hasTime()) await calculate(scope, outageId);
  }
}

/** Works through an outage's points, and keeps its place so that the next tick can go on from there. */
export async function calculate(scope: Scope, outageId: string): Promise<void> {
  const { table } = scope;
  try {
    let work = await table.get(calculations.key(outageId));
    if (!work || work.data.dueAt > scope.now) return;
    const record = (await table.find(outages.key(outageId)))!;
    const { errands, ends } = await planOf(scope, record, work.data);
    while (scope.hasTime()) {
      const { pointsDone, tally = { steps: [], pointsNearLimit: 0 } }: Calculation = work.data;
      const results = await recalculatePoints(scope, errands.slice(pointsDone, pointsDone + POINTS_A_STEP));
      if (await isOvertaken(scope)) return;
      const nearTimes = [tally, ...results].flatMap(({ nearAt }) => nearAt ?? []);
      const sums: Tally = {
        nearAt: nearTimes.length > 0 ? Math.min(...nearTimes) : undefined,
        steps: addedUp([...tally.steps, ...results.flatMap(({ steps }) => steps)]),
        pointsNearLimit: tally.pointsNearLimit + results.filter(({ isNearLimit }) => isNearLimit).length,
        places: withPlaces(
          tally.places ?? [],
          results.flatMap(({ place }) => place ?? []),
        ),
      };
      if (pointsDone + POINTS_A_STEP >= errands.length) {
        await finish(scope, work, sums, ends);
        return;
      }
      const progress: Calculation = { ...work.data, pointsDone: pointsDone + POINTS_A_STEP, tally: sums };
      await table.commit([update(work, progress)]);
      work = await table.get(work.key);
      if (
        work?.data.pointsDone !== progress.pointsDone ||
        work.data.formerEditions?.length !== progress.formerEditions?.length
      )
        return;
    }
  } catch (error) {
    // An amendment has started the work anew, or another worker is ahead. Either way it is theirs now.
    if (!(error instanceof WriteConflict)) throw error;
  }
}

/** The sweep for a new year or pack may have passed before the step wrote its points. The step is then left to be done again. */
async function isOvertaken(scope: Scope): Promise<boolean> {
  const { sandboxNow, packVersion } = (await findTenant(scope))!;
  const now = sandboxNow ? Date.parse(sandboxNow) : Date.now();
  return packVersion !== scope.tenant.packVersion || yearAt(now) !== yearAt(scope.now);
}

/** Every point that the outage names or has named, in an order that stays the same, and when supply is back at them. */
async function planOf(
  scope: Scope,
  record: OutageRecord,
  { outageId, formerEditions = [], droppedPoints = [] }: Calculation,
) {
  const resolved = await resolvedOf(scope, record);
  const cut = record.withdrawn ? undefined : interruptionsOf(resolved);
  const named = new Set([...(await everNamed(scope, record, formerEditions)).eics, ...droppedPoints]);
  const errands = [...named].map((eic): Errand => {
    const interruption = cut?.get(eic);
    const isTold = record.outage.noticeGivenOn && interruption ? true : undefined;
    return { eic, news: { outageId, edition: record.edition, interruption, isTold } };
  });
  return {
    errands,
    ends: cut ? stagesOf(resolved).map(({ endedAt }) => (endedAt ? Date.parse(endedAt) : Infinity)) : [],
  };
}

/** Nothing is owed for a planned cut until it has ended, so it comes due once more at each end that lay ahead. */
async function finish(
  scope: Scope,
  work: Stored<Calculation>,
  { steps, pointsNearLimit, nearAt = Infinity, places = [] }: Tally,
  ends: number[],
): Promise<void> {
  const { outageId, dueAt, formerEditions = [] } = work.data;
  const nextEnd =
    ends.findLast((end) => dueAt < end && end <= scope.now) ??
    ends.find((end) => dueAt < end && Number.isFinite(end));
  const nextAt = Math.min(nextEnd ?? Infinity, Math.max(nearAt, scope.now + LEAST_PAUSE_MS));
  // While points are off, a limit that has just passed is still worth the warning that came too late for it.
  const coming = ends.some((end) => end > scope.now)
    ? steps.slice(
        Math.max(
          0,
          steps.findLastIndex(({ at }) => Date.parse(at) <= scope.now),
        ),
      )
    : [];
  const named = publicPlaces(places);
  await scope.table.commit(
    [
      Number.isFinite(nextAt)
        ? update(work, { outageId, dueAt: nextAt, pointsDone: 0 })
        : removeIfUnchanged(work),
      await outageCheckWrite(scope, outageId, formerEditions),
      steps.length > 0 ? put(costSteps.key(outageId), steps) : remove(costSteps.key(outageId)),
      coming.length > 0 ? put(comingSteps.key(outageId), coming) : remove(comingSteps.key(outageId)),
      named.length > 0 ? put(outagePlaces.key(outageId), named) : remove(outagePlaces.key(outageId)),
    ],
    pointsNearLimit > 0 ? [nearLimitAlert(outageId, pointsNearLimit)] : [],
  );
  if (coming.length > 0) await warnOfSteps(scope, outageId);
  if (nextAt <= scope.now) await calculate(scope, outageId);
}
