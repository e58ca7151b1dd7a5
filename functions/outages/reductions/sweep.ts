import { isMediumVoltage } from '../../../domain/facts/contracts/metering-point.ts';
import { yearAt } from '../../../domain/facts/outages/years.ts';
import { eicsOf } from '../../../domain/values/lists.ts';
import { say } from '../../../domain/values/messages/message.ts';
import { translatedOf } from '../../../domain/values/messages/words.ts';
import { packActivated } from '../../../events/tenancy.ts';
import { findPoints } from '../../contracts/queries.ts';
import { importedPoints } from '../../metering/queries.ts';
import { dataIn } from '../../platform/erasing.ts';
import { daily, done, job, more, when } from '../../platform/jobs/job.ts';
import type { Scope } from '../../platform/scope.ts';
import { replace } from '../../platform/table/collection.ts';
import { sweepKey } from '../items.ts';
import { pointOutagePage } from '../reads.ts';
import { recalculatePoints } from './recalculate.ts';

const POINTS_A_STEP = 480;

/** A year is judged once it has ended, and a new version of the pack may have other limits. Either takes a pass over the points. */
export const sweepJob = job({
  context: 'outages',
  name: 'outage-sweep',
  title: translatedOf(say('job.outageSweep')),
  priority: 'normal',
  schedule: daily,
  triggers: [when(packActivated)],
  step,
});

async function step(scope: Scope) {
  const due = { year: yearAt(scope.now), packVersion: scope.tenant.packVersion };
  const stored = await scope.table.get(sweepKey);
  const { year = 0, packVersion = 0, cursor } = stored?.data ?? {};
  const isUnderWay = year === due.year && packVersion === due.packVersion;
  if (year > due.year || packVersion > due.packVersion || (isUnderWay && cursor === null)) return done();
  const { items, next } = await pointOutagePage(scope, {
    after: (isUnderWay && cursor) || undefined,
    limit: POINTS_A_STEP,
  });
  await recalculatePoints(scope, dataIn(items));
  const writes = [replace(sweepKey, stored, { ...due, cursor: next ?? null })];
  return next ? more(undefined, { writes }) : done({ writes });
}

/** A medium-voltage reduction goes by the month's peak, which new data can move. */
export async function recalculatePeaks(scope: Scope, importId: string): Promise<void> {
  for await (const imported of importedPoints(scope, importId)) {
    const points = await findPoints(scope, eicsOf(imported));
    const medium = [...points.values()].filter(({ history }) => history.some(isMediumVoltage));
    await recalculatePoints(scope, medium);
  }
}
