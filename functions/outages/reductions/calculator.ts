import { addedUp, stepsToWarnOf } from '../../../domain/facts/outages/outlook.ts';
import { toldOtherwiseOn } from '../../../domain/facts/outages/planned.ts';
import { interruptionsOf, stagesOf } from '../../../domain/facts/outages/stages.ts';
import { publicPlaces, withPlaces } from '../../../domain/facts/outages/summary.ts';
import { yearAt } from '../../../domain/facts/outages/years.ts';
import { say } from '../../../domain/values/messages/message.ts';
import { translatedOf } from '../../../domain/values/messages/words.ts';
import { HOUR_MS } from '../../../domain/values/time/days.ts';
import type { JobScope, Outcome } from '../../platform/jobs/job.ts';
import { dueAt, job, more } from '../../platform/jobs/job.ts';
import { keptForPass } from '../../platform/jobs/kept.ts';
import { earliest } from '../../platform/jobs/records.ts';
import { refreshed } from '../../platform/scope.ts';
import type { Scope } from '../../platform/scope.ts';
import type { Stored } from '../../platform/table/collection.ts';
import { put, remove, removeIfUnchanged, update } from '../../platform/table/collection.ts';
import { nearLimitAlert, stepWarnings } from '../alerts.ts';
import { outagePlaces } from '../board/items.ts';
import type { Calculation, OutageRecord, Tally } from '../items.ts';
import { calculations, costSteps, outages } from '../items.ts';
import { outageCheckWrite } from '../meters/checks.ts';
import { resolvedOf } from '../reads.ts';
import { everNamed } from '../recording/editions.ts';
import { noticesMade } from '../telling.ts';
import type { PointTask } from './recalculate.ts';
import { recalculatePoints } from './recalculate.ts';

const POINTS_A_STEP = 480;
/** Points come near a yearly limit one by one, and each look takes a pass over all of an outage's. */
const LEAST_PAUSE_MS = 3 * HOUR_MS;

const keptPlan = keptForPass<Awaited<ReturnType<typeof planOf>>>();

/** Works through an outage's points. Its calculation keeps the place, and a second worker leaves when the cursor moves. */
export const calculationJob = job<number>({
  context: 'outages',
  name: 'outage-calculation',
  title: translatedOf(say('job.outageCalculation')),
  priority: 'normal',
  keys: async ({ table }) => (await table.all(calculations)).map(({ outageId }) => outageId),
  step,
});

async function step(pass: JobScope): Promise<Outcome<number>> {
  const scope = await refreshed(pass);
  const work = await scope.table.get(calculations.key(scope.key));
  if (!work || work.data.dueAt > scope.now) return dueAt(work?.data.dueAt);
  const { formerEditions, pointsDone, tally = { steps: [], pointsNearLimit: 0 } } = work.data;
  const record = (await scope.table.find(outages.key(scope.key)))!;
  const { tasks, ends } = await keptPlan(pass, [record.edition, formerEditions].join(), () =>
    planOf(scope, record, work.data),
  );
  const end = pointsDone + POINTS_A_STEP;
  const results = await recalculatePoints(scope, tasks.slice(pointsDone, end));
  if (await isOvertaken(scope)) return more();
  const isOff = (back = Infinity) => back > scope.now || (record.isEndExpected && back === ends.at(-1));
  const sums: Tally = {
    nearAt: earliest(...[tally, ...results].map(({ nearAt }) => nearAt)),
    steps: addedUp([...tally.steps, ...results.flatMap(({ steps }) => steps)]),
    pointsNearLimit: tally.pointsNearLimit + results.filter(({ isNearLimit }) => isNearLimit).length,
    places: withPlaces(
      tally.places ?? [],
      results.flatMap(({ place }) => (place && isOff(place.backAt) ? place.name : [])),
    ),
  };
  if (end >= tasks.length && record.notice?.unsent) await noticesMade(scope, scope.key, record.edition);
  if (end >= tasks.length) return finish(scope, work, sums, ends);
  return more(end, { writes: [update(work, { ...work.data, pointsDone: end, tally: sums })] });
}

/** The sweep for a new year or pack may have passed before the step wrote its points. The step is then done again. */
async function isOvertaken(scope: Scope): Promise<boolean> {
  const { tenant, now } = await refreshed(scope);
  return tenant.packVersion !== scope.tenant.packVersion || yearAt(now) !== yearAt(scope.now);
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
  const tasks = [...named].map((eic): PointTask => {
    const interruption = cut?.get(eic);
    const isTold = toldOtherwiseOn(record) && interruption ? true : undefined;
    return { eic, news: { outageId, edition: record.edition, interruption, isTold } };
  });
  return {
    tasks,
    ends: cut ? stagesOf(resolved).map(({ endedAt }) => (endedAt ? Date.parse(endedAt) : Infinity)) : [],
  };
}

/** Nothing is owed for a planned cut until it has ended, so it comes due once more at each end that lay ahead. */
async function finish(
  scope: Scope,
  work: Stored<Calculation>,
  { steps, pointsNearLimit, nearAt = Infinity, places = [] }: Tally,
  ends: number[],
): Promise<Outcome> {
  const { outageId, dueAt: wasDueAt, formerEditions = [] } = work.data;
  const nextEnd =
    ends.findLast((end) => wasDueAt < end && end <= scope.now) ??
    ends.find((end) => wasDueAt < end && Number.isFinite(end));
  const nextAt = Math.min(nextEnd ?? Infinity, Math.max(nearAt, scope.now + LEAST_PAUSE_MS));
  const coming = ends.some((end) => end > scope.now) ? stepsToWarnOf(steps, scope.now) : [];
  const named = publicPlaces(places);
  const warnings = stepWarnings(outageId, coming, scope.now);
  const change = {
    writes: [
      Number.isFinite(nextAt)
        ? update(work, { outageId, dueAt: nextAt, pointsDone: 0 })
        : removeIfUnchanged(work),
      await outageCheckWrite(scope, outageId, formerEditions),
      steps.length > 0 ? put(costSteps.key(outageId), steps) : remove(costSteps.key(outageId)),
      ...warnings.writes,
      named.length > 0 ? put(outagePlaces.key(outageId), named) : remove(outagePlaces.key(outageId)),
    ],
    events: [...(pointsNearLimit > 0 ? [nearLimitAlert(outageId, pointsNearLimit)] : []), ...warnings.events],
  };
  if (nextAt <= scope.now) return { ...more(), ...change };
  return dueAt(Number.isFinite(nextAt) ? nextAt : undefined, change);
}
