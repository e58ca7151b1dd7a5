import { PlainError, invariant } from '../../../domain/values/errors.ts';
import { MINUTE_MS } from '../../../domain/values/time/days.ts';
import { isSandbox } from '../../tenancy/queries.ts';
import { batchesOf, unique } from '../batches.ts';
import { isClaimed } from '../claims.ts';
import { logOf } from '../log.ts';
import type { Scope } from '../scope.ts';
import { refreshed } from '../scope.ts';
import { isHeld } from '../suspension.ts';
import { remove, replace } from '../table/collection.ts';
import { MAX_TRANSACTION_ITEMS } from '../table/layout.ts';
import { retryOnConflict } from '../table/retry.ts';
import { alertsOn, failureAfter } from './failures.ts';
import type { Job } from './job.ts';
import { PRIORITIES, done } from './job.ts';
import { Pass } from './pass.ts';
import type { Entry, Failure } from './records.ts';
import { agendaOf, isDue, isWoken, recordKey, wake } from './records.ts';

const LEASE_MARGIN_MS = MINUTE_MS;
const LAPSED = new PlainError('its worker ran out of time or was stopped');

export const byPriority = (one: Job, other: Job) =>
  PRIORITIES.indexOf(one.priority) - PRIORITIES.indexOf(other.priority);

/** As a trigger does, for a handler that has something to save first. It throws if the job does. */
export async function runNow(scope: Scope, job: Job, key = ''): Promise<void> {
  invariant(Boolean(key) === Boolean(job.keys), `${job.name} is run with a key if it has keys`);
  await run(scope, job, key, 'asked');
}

/** One job that fails does not keep the others from running, and is tried again by its own record. */
export async function runDue(scope: Scope, jobs: readonly Job[], { looksForWork = false }): Promise<void> {
  if (jobs.length === 0) return;
  const read = () => agendaOf(scope.table, scope.table.owner, scope.now);
  const agenda = await read();
  const ranAt = ({ record }: Entry) => record?.data.ranAt ?? 0;
  const turnOf = (job: Job) => ranAt(agenda(job.name)[0]);

  async function runIfDue(job: Job, entry: Entry): Promise<boolean> {
    const isLook = looksForWork && !job.schedule;
    if (!(isLook || isDue(entry, scope.now)) || !scope.hasTime()) return false;
    await run(scope, job, entry.key, isLook ? 'asked' : 'due').catch((error: unknown) =>
      logOf(scope.settings).error('A job failed', { tenant: scope.tenant.id, job: job.name, error }),
    );
    return true;
  }

  for (const job of jobs.toSorted((one, other) => byPriority(one, other) || turnOf(one) - turnOf(other))) {
    const hasRun = await runIfDue(job.keys ? listingOf(job) : job, agenda(job.name)[0]);
    if (!job.keys) continue;
    const [, ...keyed] = (hasRun ? await read() : agenda)(job.name);
    for (const entry of keyed.toSorted((one, other) => ranAt(one) - ranAt(other))) await runIfDue(job, entry);
  }
}

/** What a job with keys does under its own record: it wakes those that have work and no record. */
const listingOf = (job: Job): Job => ({
  ...job,
  lease: false,
  async step(scope) {
    const keys = unique(await job.keys!(scope));
    const records = await scope.table.getMany(keys.map((key) => recordKey(job, key)));
    const wakes = keys.filter((_, index) => !records[index]).map((key) => wake(job, { key }));
    for (const batch of batchesOf(wakes, MAX_TRANSACTION_ITEMS)) await scope.table.commit(batch);
    return done();
  },
});

type Cause = 'asked' | 'due' | 'woken';

async function run(scope: Scope, job: Job, key: string, cause: Cause): Promise<void> {
  const begun = await retryOnConflict(() => begin(scope, job, key, cause));
  if (!begun) return;
  // The holder of a lease may stand in for a later tick, or follow one.
  const fresh = job.lease ? await refreshed(scope) : scope;
  const hasTime = () => !isHeld(fresh.tenant, job.context) && scope.hasTime();
  const pass = new Pass(job, { ...fresh, key, hasTime }, begun.record, begun.wasDue);
  const end = await pass.run();
  if (key) await noteRun(scope, job, begun.record?.data.failure);
  if (end === 'out-of-time') return;
  // The other's pass may have begun before what this one was asked to look at.
  if (end === 'overtaken' && cause === 'asked' && !pass.hasMovedCursor)
    await scope.table.commitRetrying([wake(job, { key })]);
  if (job.lease) {
    const later = isSandbox(scope.tenant) ? await refreshed(fresh) : fresh;
    await run(later, job, key, later.now > fresh.now ? 'due' : 'woken');
  } else if (end === 'overtaken' || pass.hasMovedCursor) await run(scope, job, key, 'woken');
}

/** Takes the lease and the wakes, if there are any. The record is then due until a pass ends, whatever cuts it short. */
async function begin(scope: Scope, job: Job, key: string, cause: Cause) {
  const { table, now } = scope;
  const entry = (await agendaOf(table, job.context, now))(job.name).find((one) => one.key === key) ?? {
    key,
    wakes: [],
  };
  const { record, wakes } = entry;
  const wasDue = isDue(entry, now);
  if (cause !== 'asked' && !(cause === 'due' ? wasDue : isWoken(entry))) return undefined;

  const before = record?.data ?? {};
  const isTaken =
    before.lease && isClaimed(scope, before.lease.takenAt, before.lease.until - before.lease.takenAt);
  const isHalfDone = before.cursor !== undefined;
  if (cause === 'asked' && (isTaken || isHalfDone)) {
    await table.commit([wake(job, { key })]);
    // The holder looks for wakes after it lets go, so one of the two sees the other's write.
    return begin(scope, job, key, 'due');
  }
  if (isTaken) return undefined;

  const taken = isHalfDone ? [] : wakes.slice(0, MAX_TRANSACTION_ITEMS - 2);
  if (!job.lease && taken.length === 0) return { record, wasDue };
  const takenAt = Date.now();
  const lease = job.lease ? { takenAt, until: takenAt + scope.timeLeftMs() + LEASE_MARGIN_MS } : undefined;
  // A pass that ends gives its lease back, so one that is still here was cut short by a time-out or a crash.
  const failure = before.lease ? failureAfter(before.failure, LAPSED, true) : before.failure;
  await table.commit(
    [
      replace(recordKey(job, key), record, { ...before, dueAt: now, lease, failure }),
      ...taken.map((one) => remove(one.key)),
    ],
    alertsOn(job, key, before.failure, failure),
  );
  return { record: await table.get(recordKey(job, key)), wasDue };
}

/** A key's record goes when it is done, so the job's own tells of the last run and error. */
function noteRun({ table }: Scope, job: Job, lastError?: Failure) {
  return table.amend(recordKey(job), (before = { dueAt: 0 }) => ({
    data: { ...before, ranAt: Date.now(), ...(lastError && { lastError }) },
  }));
}
