import pMap from 'p-map';
import { judgePoint } from '../../../domain/facts/outages/judge.ts';
import { spanOf } from '../../../domain/facts/outages/merge.ts';
import type { CostStep } from '../../../domain/facts/outages/outlook.ts';
import { limitsNear, stepsAt } from '../../../domain/facts/outages/outlook.ts';
import { eicsOf } from '../../../domain/values/lists.ts';
import { worded } from '../../../domain/values/messages/words.ts';
import type { Instant } from '../../../domain/values/time/days.ts';
import { monthOf } from '../../../domain/values/time/days.ts';
import { dayAt } from '../../../domain/values/time/local-time.ts';
import type { NewEvent } from '../../../events/event.ts';
import { noticeDue } from '../../../events/notices.ts';
import { pointOutagesChanged } from '../../../events/outages.ts';
import type { PointRecord } from '../../contracts/queries.ts';
import { findPoints } from '../../contracts/queries.ts';
import { batchesOf } from '../../platform/batches.ts';
import { isSame } from '../../platform/hash.ts';
import type { Scope } from '../../platform/scope.ts';
import type { Collection, Stored, Write } from '../../platform/table/collection.ts';
import { put, remove, replace } from '../../platform/table/collection.ts';
import { MAX_TRANSACTION_ITEMS } from '../../platform/table/layout.ts';
import { requireUnchanged, retryOnConflict } from '../../platform/table/retry.ts';
import type { Entry, PointOutages } from '../items.ts';
import { nearByPoint, noOutages, pointOutages, reductionsByPoint, unsentNotices } from '../items.ts';
import { addressed, awaiting, noticeIdAt, plannedNotices, reductionNotices } from '../notices.ts';
import { interruptionsIn } from '../reads.ts';
import { withPeaks } from './peaks.ts';

/** A point to work out again, with one outage's news if there is any. */
export interface PointTask {
  eic: string;
  news?: Entry;
}

interface Recalculated {
  writes: Write[];
  events: NewEvent[];
  steps: CostStep[];
  isNearLimit: boolean;
  nearAt?: Instant;
  /** Its town or village, if the outage names it. */
  place?: { name: string; backAt: Instant };
  /** Its sum depends on meter data. */
  hasPeak: boolean;
}

const POINTS_A_BATCH = 24;
/** The points share a partition, which takes 500 writes a second in transactions, and the relay has to keep up with their events. */
const BATCHES_AT_ONCE = { concurrency: 2 };
/** A point also takes its item, two copies, its event and a mark that is removed. Each notice may take a mark too. */
const MAX_NOTICES = Math.floor((MAX_TRANSACTION_ITEMS - 5) / 2);

/** Works out from scratch all that some points are owed. Safe to repeat. */
export async function recalculatePoints(scope: Scope, tasks: readonly PointTask[]): Promise<Recalculated[]> {
  const commitBatch = (batch: PointTask[]) => retryOnConflict(() => recalculateBatch(scope, batch));
  return (await pMap(batchesOf(tasks, POINTS_A_BATCH), commitBatch, BATCHES_AT_ONCE)).flat();
}

async function recalculateBatch(scope: Scope, tasks: PointTask[]): Promise<Recalculated[]> {
  const items = await scope.table.getMany(tasks.map(({ eic }) => pointOutages.key(eic)));
  const work = tasks
    .map((task, index) => ({ ...task, stored: items[index] }))
    .filter(({ news, stored }) => stored ?? news);
  // Read after the points' own items, so that a write from older facts loses to one from newer.
  const points = await findPoints(scope, eicsOf(work));
  const results = await Promise.all(
    work.map(({ stored, ...task }) => recalculate(scope, points.get(task.eic)!, stored, task)),
  );
  for (const part of inTransactions(results))
    await scope.table.commit(
      part.flatMap(({ writes }) => writes),
      part.flatMap(({ events }) => events),
    );

  // Before a point's first item there was nothing for a change of its facts or its data to recalculate.
  const fresh = work.flatMap(({ eic, stored }, index) => (stored ? [] : { eic, ...results[index]! }));
  const latest = await findPoints(scope, eicsOf(fresh));
  const isCurrent = fresh.every(({ eic, hasPeak }) => !hasPeak && isSame(points.get(eic), latest.get(eic)));
  requireUnchanged(isCurrent, 'a point');
  return results;
}

/** As many whole points in each as there is room for. */
function inTransactions(results: Recalculated[]): Recalculated[][] {
  const parts: Recalculated[][] = [];
  let room = 0;
  for (const result of results) {
    const size = result.writes.length + result.events.length;
    if (size > room || parts.length === 0) {
      parts.push([]);
      room = MAX_TRANSACTION_ITEMS;
    }
    parts.at(-1)!.push(result);
    room -= size;
  }
  return parts;
}

async function recalculate(
  scope: Scope,
  point: PointRecord,
  stored: Stored<PointOutages> | undefined,
  { eic, news }: PointTask,
) {
  const { pack } = scope;
  const before = stored?.data ?? noOutages(eic);
  const known = before.entries.find(({ outageId }) => outageId === news?.outageId);
  const isNews = news && news.edition > (known?.edition ?? 0);
  const now = Math.max(scope.now, before.calculatedAt);
  const latest = isNews
    ? [
        ...before.entries.filter((entry) => entry !== known),
        { customerId: known?.customerId, noticeId: known?.noticeId, ...news },
      ]
    : before.entries;
  const current = latest.map((entry) => addressed(entry, point, now));

  const { steps, isNearLimit, nearAt, ...found } = await withPeaks(scope, eic, (peakKw) => {
    const facts = {
      point,
      contracts: point.contracts,
      interruptions: interruptionsIn({ entries: current }),
      peakKw,
    };
    return {
      ...judgePoint(facts, pack, now),
      ...limitsNear(facts, news?.outageId, pack, now),
      steps: news ? stepsAt(facts, news.outageId, pack) : [],
    };
  });
  const formerEntries = new Map(before.entries.map((entry) => [entry.outageId, entry]));
  const { noticesSent = 0 } = before;
  const notices = [
    ...reductionNotices(point, before.reductions, found.reductions).map((notice) => ({
      notice,
      of: undefined,
    })),
    ...current.flatMap((entry) =>
      plannedNotices(point, formerEntries.get(entry.outageId), entry, now).map((notice) => ({
        notice,
        of: entry,
      })),
    ),
  ]
    .slice(-MAX_NOTICES)
    .map(({ notice, of }, index) => ({
      of,
      due: { id: noticeIdAt(eic, noticesSent + index + 1), ...notice },
    }));
  const entries = current.map((entry) => awaiting(entry, notices.find(({ of }) => of === entry)?.due.id));
  const unsent = entries.flatMap(({ outageId, noticeId }): Write[] => {
    if (noticeId === formerEntries.get(outageId)?.noticeId) return [];
    const key = unsentNotices.of(outageId).key(eic);
    return [noticeId ? put(key, noticeId) : remove(key)];
  });
  const after = {
    ...before,
    ...found,
    entries,
    calculatedAt: now,
    noticesSent: noticesSent + notices.length,
  };
  const fromMonth = firstChangedMonth(before, after);
  return {
    writes: [
      replace(pointOutages.key(eic), stored, after),
      ...copyOf(reductionsByPoint, eic, before.reductions, after.reductions),
      ...copyOf(nearByPoint, eic, before.near ?? [], after.near),
      ...unsent,
    ],
    events: [
      ...(fromMonth ? [pointOutagesChanged.of({ eic, fromMonth })] : []),
      ...notices.map(({ due }) => noticeDue.of(due)),
    ],
    steps,
    isNearLimit,
    nearAt,
    place: news?.interruption && {
      name: point.history.at(-1)!.address.city,
      backAt: spanOf(news.interruption).end,
    },
    hasPeak: after.reductions.some(({ breach }) => breach.perKw),
  };
}

function copyOf<Item>(collection: Collection<Item[]>, eic: string, before: Item[], after: Item[]): Write[] {
  if (isSame(before, after)) return [];
  return [after.length > 0 ? put(collection.key(eic), after) : remove(collection.key(eic))];
}

/** The earliest month of an interruption or reduction that only one of the two has. A new translation is no change. */
function firstChangedMonth(...sides: PointOutages[]): string | undefined {
  const [before, after] = sides.map(
    (side) =>
      new Set([
        ...interruptionsIn(side).map(
          (cut) => monthOf(dayAt(Date.parse(cut.startedAt))) + JSON.stringify(cut),
        ),
        ...side.reductions.map((owed) => owed.month + JSON.stringify({ ...owed, act: worded(owed.act) })),
      ]),
  );
  return [...before!.symmetricDifference(after!)].toSorted()[0]?.slice(0, 7);
}
