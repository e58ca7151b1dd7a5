import pMap from 'p-map';
import { MAX_OUTAGE_POINTS } from '../../../domain/facts/outages/outage.ts';
import type { ResolvedOutage } from '../../../domain/facts/outages/stages.ts';
import { interruptionsOf } from '../../../domain/facts/outages/stages.ts';
import { amendedBy, checkRows, checkSameOutage } from '../../../domain/formats/outage-logs/amend.ts';
import { onItsRow } from '../../../domain/formats/outage-logs/faults.ts';
import type { LoggedOutage } from '../../../domain/formats/outage-logs/read-log.ts';
import { InvalidInput, TooLarge } from '../../../domain/values/errors.ts';
import { say } from '../../../domain/values/messages/message.ts';
import { CONCURRENCY } from '../../platform/batches.ts';
import { isSame } from '../../platform/hash.ts';
import type { Scope } from '../../platform/scope.ts';
import type { OutageRecord } from '../items.ts';
import { outages } from '../items.ts';
import { resolvedOf } from '../reads.ts';
import type { Known } from '../recording/resolve.ts';
import { knownFrom, lookUpPoints, resolveOutage } from '../recording/resolve.ts';
import type { LogReport } from './items.ts';

const MAX_FAULTS = 20;

type Outcome = LogReport['outages'][number] & { change?: ResolvedOutage };

/** Works out what a log would change, and refuses it with its faulty lines if any of it cannot be recorded. */
export async function checkLog(scope: Scope, logged: LoggedOutage[]): Promise<Outcome[]> {
  const ids = logged.map(({ outage }) => outage.id);
  const records = await scope.table.findMany(outages, ids);
  const known = knownFrom();
  await lookUpPoints(
    scope,
    logged.flatMap(({ outage }) => outage.meteringPoints ?? []),
    known,
  );
  let points = 0;
  const check = async (one: LoggedOutage) => {
    const record = records.get(one.outage.id);
    try {
      const outcome = await outcomeOf(scope, one, record, known);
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
  return results as Outcome[];
}

async function outcomeOf(
  scope: Scope,
  logged: LoggedOutage,
  record: OutageRecord | undefined,
  known: Known,
): Promise<Outcome> {
  const where = { id: logged.outage.id, line: logged.line };
  if (record) checkSameOutage(logged, record.outage, scope.now);
  if (record?.withdrawn) return { ...where, action: 'skipped', points: 0 };
  const before = record && (await resolvedOf(scope, record));
  const outage = amendedBy(logged, before?.outage);
  if (before && isSame(before.outage, outage))
    return { ...where, action: 'unchanged', points: interruptionsOf(before).size };
  const change = await resolveOutage(scope, outage, known);
  checkRows(logged, change);
  return { ...where, action: before ? 'amended' : 'recorded', points: interruptionsOf(change).size, change };
}
