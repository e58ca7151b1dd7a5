import { say } from '../../../domain/values/messages/message.ts';
import { translatedOf } from '../../../domain/values/messages/words.ts';
import type { Instant } from '../../../domain/values/time/days.ts';
import { addMonths, earlier, later } from '../../../domain/values/time/days.ts';
import { meterDataImported } from '../../../events/metering.ts';
import { outageRecorded } from '../../../events/outages.ts';
import { findPoints } from '../../contracts/queries.ts';
import { importedPoints } from '../../metering/queries.ts';
import { unique } from '../../platform/batches.ts';
import { dueAt, job, more, when } from '../../platform/jobs/job.ts';
import { keptForPass } from '../../platform/jobs/kept.ts';
import { earliest } from '../../platform/jobs/records.ts';
import type { Scope } from '../../platform/scope.ts';
import type { Write } from '../../platform/table/collection.ts';
import { put, removeIfUnchanged, update } from '../../platform/table/collection.ts';
import { calculations, outages } from '../items.ts';
import { pendingLogKey } from '../log/items.ts';
import { everNamed } from '../recording/editions.ts';
import type { MeterCheck, Months } from './items.ts';
import { meterChecks } from './items.ts';
import { checkSilence } from './silence.ts';
import { checkUse, monthsOfCut } from './use.ts';

const POINTS_A_STEP = 1000;
const FEEDERS_A_STEP = 4;
/** Older data is history that no correction reaches. */
const MONTHS_BACK = 13;

export const checkImport = ({ table }: Scope, importId: string) =>
  table.createOnce(meterChecks.key('import', importId), { of: { importId }, pointsDone: 0, feeders: [] });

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

/** When the calculator next has work. Each calculation leaves a check behind. */
async function nextCalculationAt({ table, now }: Scope): Promise<Instant | undefined> {
  if (await table.get(pendingLogKey)) return now;
  let next: Instant | undefined;
  for await (const { data } of table.items(calculations, { pageSize: 25 })) {
    if (data.dueAt <= now) return now;
    next = earliest(next, data.dueAt);
  }
  return next;
}

const keptSubject = keptForPass<Awaited<ReturnType<typeof subjectOf>>>();

/** The cursor is the revision of the check that was last worked on, so a second worker leaves. */
export const meterCheckJob = job<string>({
  context: 'outages',
  name: 'outage-meter-checks',
  title: translatedOf(say('job.outageMeterChecks')),
  priority: 'background',
  triggers: [when(meterDataImported), when(outageRecorded)],
  async step(scope) {
    const calculationAt = await nextCalculationAt(scope);
    // An outage that has not reached its points yet would pass for one that no one recorded.
    if (calculationAt === scope.now) return dueAt(calculationAt);
    const [work] = (await scope.table.page(meterChecks, { limit: 1 })).items;
    if (!work) return dueAt(calculationAt);
    const { of } = work.data;
    const { eics, spans } = await keptSubject(scope, JSON.stringify(of), () => subjectOf(scope, of));
    const months = {
      first: later(
        spans.reduce((all, { first }) => earlier(all, first), '9999-12'),
        addMonths(scope.today, -MONTHS_BACK),
      ),
      last: spans.reduce((all, { last }) => later(all, last), ''),
    };
    const left = months.first <= months.last ? await checkNext(scope, work.data, eics, months) : undefined;
    return more(work.revision, { writes: [left ? update(work, left) : removeIfUnchanged(work)] });
  },
});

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

/** Answers with what is left of the check, if anything is. */
async function checkNext(scope: Scope, check: MeterCheck, eics: string[], months: Months) {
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
