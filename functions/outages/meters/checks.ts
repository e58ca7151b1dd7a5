import { addMonths, earlier, later } from '../../../domain/values/time/days.ts';
import { findPoints } from '../../contracts/queries.ts';
import { importedPoints } from '../../metering/queries.ts';
import { unique } from '../../platform/batches.ts';
import { isSame } from '../../platform/hash.ts';
import type { Scope } from '../../platform/scope.ts';
import type { Key, Write } from '../../platform/table/collection.ts';
import { create, put, removeIfUnchanged, update } from '../../platform/table/collection.ts';
import { WriteConflict, retryOnConflict } from '../../platform/table/retry.ts';
import { everNamed } from '../editions.ts';
import { calculations, outages } from '../items.ts';
import { pendingLogKey } from '../log/items.ts';
import type { MeterCheck, Months } from './items.ts';
import { meterChecks } from './items.ts';
import { checkSilence } from './silence.ts';
import { checkUse, monthsOfCut } from './use.ts';

const POINTS_A_STEP = 1000;
const FEEDERS_A_STEP = 4;
/** Older data is history that no correction reaches. */
const MONTHS_BACK = 13;

export async function checkImport(scope: Scope, importId: string): Promise<void> {
  const key = meterChecks.key('import', importId);
  await retryOnConflict(async () => {
    if (!(await scope.table.get(key)))
      await scope.table.commit([create(key, { of: { importId }, pointsDone: 0, feeders: [] })]);
  });
  await checkMeters(scope);
}

/** For the commit that ends an outage's calculation. It takes the place of an unfinished check of the same outage. */
export async function outageCheckWrite(
  { table }: Scope,
  outageId: string,
  editions: number[],
): Promise<Write> {
  const key = meterChecks.key('outage', outageId);
  const { of } = (await table.find(key)) ?? {};
  const formerEditions = unique([...(of && 'outageId' in of ? of.formerEditions : []), ...editions]);
  return put(key, { of: { outageId, formerEditions }, pointsDone: 0, feeders: [] });
}

/** An outage that has not reached its points yet would pass for one that no one recorded. */
async function isCalculating({ table, now }: Scope): Promise<boolean> {
  if (await table.get(pendingLogKey)) return true;
  let after: string | undefined;
  do {
    const { items, next } = await table.page(calculations, { after, limit: 25 });
    if (items.some(({ data }) => data.dueAt <= now)) return true;
    after = next;
  } while (after);
  return false;
}

/** Works off the checks that are waiting, once the calculator has nothing left to do. */
export async function checkMeters(scope: Scope): Promise<void> {
  if (await isCalculating(scope)) return;
  for (const { key } of (await scope.table.page(meterChecks)).items) {
    if (!scope.hasTime()) return;
    await workOff(scope, key).catch((error: unknown) => {
      // Another worker is ahead, or an amendment has started the check anew.
      if (!(error instanceof WriteConflict)) throw error;
    });
  }
}

async function subjectOf(scope: Scope, of: MeterCheck['of']): Promise<{ eics: string[]; spans: Months[] }> {
  if ('importId' in of) {
    const points = (await Array.fromAsync(importedPoints(scope, of.importId))).flat();
    const spans = points.map(({ firstMonth, lastMonth }) => ({ first: firstMonth, last: lastMonth }));
    return { eics: points.map(({ eic }) => eic), spans };
  }
  const record = (await scope.table.find(outages.key(of.outageId)))!;
  const { eics, editions } = await everNamed(scope, record, of.formerEditions);
  const begun = editions.filter(({ outage }) => Date.parse(outage.startedAt) < scope.now);
  return { eics, spans: begun.map(({ outage }) => monthsOfCut(outage, scope.now)) };
}

async function workOff(scope: Scope, key: Key<MeterCheck>): Promise<void> {
  const { table } = scope;
  let work = await table.get(key);
  if (!work) return;
  const { of } = work.data;
  const { eics, spans } = await subjectOf(scope, of);
  const months = {
    first: later(
      spans.reduce((all, { first }) => earlier(all, first), '9999-12'),
      addMonths(scope.today, -MONTHS_BACK),
    ),
    last: spans.reduce((all, { last }) => later(all, last), ''),
  };
  while (scope.hasTime()) {
    const next: MeterCheck | undefined =
      months.first <= months.last ? await step(scope, work.data, eics, months) : undefined;
    await table.commit([next ? update(work, next) : removeIfUnchanged(work)]);
    work = next && (await table.get(key));
    if (!work || !isSame(work.data, next)) return;
  }
}

/** Answers with what is left of the check, if anything is. */
async function step(scope: Scope, check: MeterCheck, eics: string[], months: Months) {
  const { of } = check;
  let { pointsDone, feeders } = check;
  if (pointsDone < eics.length) {
    const batch = eics.slice(pointsDone, pointsDone + POINTS_A_STEP);
    await checkUse(scope, batch, months, 'outageId' in of ? of.outageId : undefined);
    // A new outage can only explain a silence. New data can show one, and so can an outage that is cut down.
    const points =
      'importId' in of || of.formerEditions.length > 0 ? [...(await findPoints(scope, batch)).values()] : [];
    feeders = unique([
      ...feeders,
      ...points.flatMap(({ history }) => history.flatMap(({ feeder }) => feeder ?? [])),
    ]);
    pointsDone += batch.length;
  } else {
    await Promise.all(feeders.slice(0, FEEDERS_A_STEP).map((feeder) => checkSilence(scope, feeder, months)));
    feeders = feeders.slice(FEEDERS_A_STEP);
  }
  return pointsDone < eics.length || feeders.length > 0 ? { of, pointsDone, feeders } : undefined;
}
