import type { Outage } from '../../../domain/facts/outages/outage.ts';
import type { ResolvedOutage } from '../../../domain/facts/outages/stages.ts';
import { interruptionsOf } from '../../../domain/facts/outages/stages.ts';
import { amendedBy, checkRows, checkSameOutage } from '../../../domain/formats/outage-logs/amend.ts';
import type { LogChange } from '../../../domain/formats/outage-logs/changes.ts';
import { changesBetween, isUndoing } from '../../../domain/formats/outage-logs/changes.ts';
import type { LoggedOutage } from '../../../domain/formats/outage-logs/read-log.ts';
import { invalidLine } from '../../../domain/values/errors.ts';
import { say } from '../../../domain/values/messages/message.ts';
import type { Scope } from '../../platform/scope.ts';
import type { OutageRecord } from '../items.ts';
import { formerOutages } from '../items.ts';
import { resolvedOf } from '../reads.ts';
import type { Known } from '../recording/resolve.ts';
import { resolveOutage } from '../recording/resolve.ts';
import type { Decision, LogReport } from './items.ts';

/** Each edition of a large outage takes many reads, so only so many from either end of its history are looked at. */
const LARGE_EDITIONS = 10;

export type Outcome = LogReport['outages'][number] & { change?: ResolvedOutage };

export interface Checking {
  known: Known;
  twinsOf: (resolved: ResolvedOutage) => Promise<ResolvedOutage[]>;
  decisions: Map<string, Decision>;
  isDryRun: boolean;
}

const held = (change: LogChange): LogChange => ({ ...change, isHeld: true });

/** The changes that would bring back what an edition made by hand has replaced. */
async function undoing(scope: Scope, record: OutageRecord, logged: Outage, changes: LogChange[]) {
  const found = new Set<LogChange>();
  if (changes.length === 0) return found;
  const editions = [...(await scope.table.all(formerOutages.of(record.outage.id))), record];
  for (const [at, edition] of editions.entries()) {
    const isFar = edition.large && at > LARGE_EDITIONS && at < editions.length - LARGE_EDITIONS;
    if (at === 0 || edition.isFromLog || isFar) continue;
    const [from, to] = await Promise.all([resolvedOf(scope, editions[at - 1]!), resolvedOf(scope, edition)]);
    for (const change of changes)
      if (isUndoing(change.field, logged, from.outage, to.outage)) found.add(change);
  }
  return found;
}

/** Of an outage that is recorded under the log's own id. */
export async function amendmentOf(
  scope: Scope,
  logged: LoggedOutage,
  record: OutageRecord,
  { known, decisions }: Checking,
): Promise<Outcome> {
  const where = { id: logged.outage.id, line: logged.line };
  checkSameOutage(logged, record.outage, scope.now);
  if (record.withdrawn) return { ...where, action: 'skipped', points: 0 };
  const before = await resolvedOf(scope, record);
  const outage = amendedBy(logged, before.outage);
  const all = changesBetween(before.outage, outage);
  const kept = decisions.get(where.id) === 'replace' ? new Set() : await undoing(scope, record, outage, all);
  const changes = all.length > 0 ? all.map((one) => (kept.has(one) ? held(one) : one)) : undefined;
  const told = { ...where, changes, keepsCorrection: kept.size > 0 || undefined };
  if (kept.size === all.length) return { ...told, action: 'unchanged', points: interruptionsOf(before).size };
  const corrections = all.filter((one) => kept.has(one)).map(({ field }) => [field, before.outage[field]]);
  const change = await resolveOutage(scope, { ...outage, ...Object.fromEntries(corrections) }, known);
  checkRows(logged, change);
  return { ...told, action: 'amended', points: interruptionsOf(change).size, change };
}

/** Of an outage whose id is new. It may be recorded under another. */
export async function newcomerOf(
  scope: Scope,
  logged: LoggedOutage,
  { known, twinsOf, decisions, isDryRun }: Checking,
): Promise<Outcome> {
  const { id } = logged.outage;
  const own = await resolveOutage(scope, amendedBy(logged, undefined), known);
  checkRows(logged, own);
  const cut = interruptionsOf(own);
  const where = { id, line: logged.line, points: cut.size };
  const decision = decisions.get(id);
  const [twin] = decision === 'separate' ? [] : await twinsOf(own);
  if (!twin) return { ...where, action: 'recorded', change: own };

  const sameAs = twin.outage.id;
  const outage = { ...amendedBy(logged, twin.outage), id: sameAs };
  const changes = changesBetween(twin.outage, outage);
  if (changes.length === 0) return { ...where, sameAs, action: 'unchanged' };
  if (decision === 'replace') {
    const change = await resolveOutage(scope, outage, known);
    return { ...where, sameAs, changes, action: 'amended', change };
  }
  // Leaving it out would cost those points their reductions, so that takes a person's word.
  const recorded = interruptionsOf(twin);
  if (!decision && !isDryRun && cut.keys().some((eic) => !recorded.has(eic)))
    throw invalidLine(logged.line, say('outageLog.twinHasFewerPoints', { id, sameAs }));
  return { ...where, sameAs, changes: changes.map(held), action: 'skipped' };
}
