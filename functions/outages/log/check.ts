import pMap from 'p-map';
import { MAX_OUTAGE_POINTS } from '../../../domain/facts/outages/outage.ts';
import { onItsRow } from '../../../domain/formats/outage-logs/faults.ts';
import type { LoggedOutage } from '../../../domain/formats/outage-logs/read-log.ts';
import { InvalidInput, TooLarge, invalidLine } from '../../../domain/values/errors.ts';
import type { Message } from '../../../domain/values/messages/message.ts';
import { say } from '../../../domain/values/messages/message.ts';
import { CONCURRENCY } from '../../platform/batches.ts';
import type { Scope } from '../../platform/scope.ts';
import { outages } from '../items.ts';
import { knownFrom, lookUpPoints } from '../recording/resolve.ts';
import { outagesNear, twinsAmong } from '../recording/twins.ts';
import type { Checking, Outcome } from './outcome.ts';
import { amendmentOf, newcomerOf } from './outcome.ts';

const MAX_FAULTS = 20;

/** Works out what a log would change, and refuses it with its faulty lines if any of it cannot be recorded. */
export async function checkLog(
  scope: Scope,
  logged: LoggedOutage[],
  asked: Pick<Checking, 'decisions' | 'isDryRun'>,
): Promise<Outcome[]> {
  const ids = logged.map(({ outage }) => outage.id);
  const records = await scope.table.findMany(outages, ids);
  const known = knownFrom();
  await lookUpPoints(
    scope,
    logged.flatMap(({ outage }) => outage.meteringPoints ?? []),
    known,
  );
  const starts = logged.flatMap(({ outage }) => (records.has(outage.id) ? [] : Date.parse(outage.startedAt)));
  // The log itself tells its own outages apart.
  const others = (await outagesNear(scope, starts)).filter(({ id }) => !records.has(id));
  const checking = { ...asked, known, twinsOf: twinsAmong(scope, others) };
  let points = 0;
  const check = async (one: LoggedOutage) => {
    const record = records.get(one.outage.id);
    try {
      const outcome = await (record
        ? amendmentOf(scope, one, record, checking)
        : newcomerOf(scope, one, checking));
      if (outcome.change) points += outcome.points;
      if (points <= MAX_OUTAGE_POINTS) return outcome;
      throw new TooLarge(say('outageLog.tooManyPoints', { most: MAX_OUTAGE_POINTS }));
    } catch (error) {
      if (error instanceof InvalidInput) return onItsRow(error, one, record?.outage.endedAt);
      throw error;
    }
  };
  const results = await pMap(logged, check, CONCURRENCY);
  const faults = results.flatMap((result) => (result instanceof InvalidInput ? result.faults : []));
  if (faults.length > 0) throw new InvalidInput(...faults.slice(0, MAX_FAULTS));
  checkReplacedOnce(results as Outcome[]);
  return results as Outcome[];
}

/** Two of the log's outages cannot both take the place of one record. */
function checkReplacedOnce(outcomes: Outcome[]): void {
  const replaced = new Set<string>();
  for (const { sameAs, change, line } of outcomes) {
    if (!sameAs || !change) continue;
    if (replaced.has(sameAs)) throw invalidLine(line, say('outageLog.replacedTwice', { sameAs }));
    replaced.add(sameAs);
  }
}

/** What of the log is not taken. */
export const leftOut = (outcomes: Outcome[]) =>
  outcomes
    .flatMap(({ id, sameAs, action, keepsCorrection }): Message[] => {
      if (keepsCorrection) return [say('outageLog.correctionKept', { id })];
      return sameAs && action === 'skipped' ? [say('outageLog.recordedAlready', { id, sameAs })] : [];
    })
    .slice(0, MAX_FAULTS);
