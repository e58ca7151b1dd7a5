import { HOUR_MS } from '../../../domain/values/time/days.ts';
import { isSame } from '../hash.ts';
import type { Stored } from '../table/collection.ts';
import { removeIfUnchanged, replace } from '../table/collection.ts';
import { retryOnConflict } from '../table/retry.ts';
import { requireTime, unlessOutOfTime } from '../time-budget.ts';
import { alertsOn, failureAfter, retryAt } from './failures.ts';
import type { Change, Job, JobScope, Outcome } from './job.ts';
import type { JobRecord } from './records.ts';
import { earliest, recordKey } from './records.ts';

/** Overtaken: another worker has moved the cursor, or taken a lease that had lapsed, and goes on alone. */
type End = 'done' | 'out-of-time' | 'overtaken';

/** A job's steps, from where its record stands until it is done, fails or has no time left. */
export class Pass {
  readonly #job: Job;
  readonly #scope: JobScope;
  /** A failure before its retry is due does not count, so a burst of events is one failure. */
  readonly #wasDue: boolean;
  readonly #lease: JobRecord['lease'];
  #stored?: Stored<JobRecord>;
  #isStale = false;
  /** Where this pass expects the record's cursor to stand. */
  #cursor: unknown;
  hasMovedCursor = false;

  constructor(job: Job, scope: JobScope, stored: Stored<JobRecord> | undefined, wasDue: boolean) {
    this.#job = job;
    this.#scope = scope;
    this.#stored = stored;
    this.#wasDue = wasDue;
    this.#lease = stored?.data.lease;
    this.#cursor = stored?.data.cursor;
  }

  async run(): Promise<End> {
    const disk = this.#scope.settings.local?.disk;
    const setbacksBefore = disk?.setbacks;
    try {
      const end = await unlessOutOfTime(this.#steps());
      if (end) return end;
      await this.#end((record) => ({ ...record, dueAt: this.#scope.now, ranAt: Date.now() }));
      return 'out-of-time';
    } catch (error) {
      // Our own disk's fault is not the job's, which goes on at the tick that follows the mending.
      const isOwnFault = disk?.setbacks === setbacksBefore;
      // If this cannot be written either, the job is still due, or its event comes again.
      await this.#end((record) => {
        if (!isOwnFault) return { ...record, dueAt: this.#scope.now };
        const failure = failureAfter(record.failure, error, this.#wasDue);
        return {
          ...record,
          failure,
          dueAt: retryAt(this.#scope, failure),
          lookAt: undefined,
          ranAt: failure.at,
        };
      }).catch(() => {});
      throw error;
    }
  }

  async #steps(): Promise<End> {
    for (;;) {
      requireTime(this.#scope);
      const end = await retryOnConflict(() => this.#step());
      if (end) return end;
    }
  }

  async #step(): Promise<End | undefined> {
    if (this.#isStale) await this.#read();
    const before = this.#stored?.data ?? {};
    if (!this.#isOurs || !isSame(before.cursor, this.#cursor)) return 'overtaken';
    const outcome = await this.#job.step(this.#scope, before.cursor);
    const { hasMore, cursor, writes = [], events = [] } = outcome;
    const movesCursor = cursor !== undefined || before.cursor !== undefined;
    if (movesCursor || writes.length + events.length > 0)
      await this.#save(
        hasMore ? { ...before, cursor, dueAt: this.#scope.now } : this.#after(before, outcome),
        outcome,
      );
    else if (!hasMore) await this.#end((record) => this.#after(record, outcome));
    this.#cursor = cursor;
    this.hasMovedCursor ||= movesCursor;
    return hasMore ? undefined : 'done';
  }

  #after({ failure: before, lastError }: JobRecord, { dueAt, error }: Outcome<unknown>): JobRecord {
    const { schedule } = this.#job;
    const { key } = this.#scope;
    const ranAt = Date.now();
    const failure = error && failureAfter(before, error, this.#wasDue);
    return {
      dueAt: earliest(
        dueAt ?? (failure && retryAt(this.#scope, failure)),
        key ? undefined : schedule?.(this.#scope),
      ),
      // On the hour, so that all of a worker's jobs share one waking.
      lookAt: schedule ? undefined : (Math.floor(ranAt / HOUR_MS) + 1) * HOUR_MS,
      ranAt,
      failure,
      lastError: before ?? lastError,
    };
  }

  /** No step is repeated for this write. If another worker has written meanwhile, the earlier due time stands. */
  async #end(change: (record: JobRecord) => JobRecord): Promise<void> {
    if (this.#isStale) await this.#read();
    const known = this.#stored;
    return retryOnConflict(async () => {
      if (this.#isStale) await this.#read();
      if (!this.#isOurs) return;
      const other = this.#stored?.revision === known?.revision ? undefined : this.#stored?.data;
      const ours = change(other ? { ...other, failure: known?.data.failure } : (this.#stored?.data ?? {}));
      await this.#save({
        ...ours,
        ...(other && { cursor: other.cursor, dueAt: earliest(ours.dueAt, other.dueAt) }),
        ...(other?.failure && { failure: other.failure }),
        lease: undefined,
      });
    });
  }

  async #save(record: JobRecord, { writes = [], events = [] }: Change = {}): Promise<void> {
    const { table, key } = this.#scope;
    const stored = this.#stored;
    const isOver = key !== '' && record.dueAt === undefined;
    const own = isOver
      ? stored && removeIfUnchanged(stored)
      : replace(recordKey(this.#job, key), stored, record);
    const alerts = alertsOn(this.#job, key, stored?.data.failure, isOver ? undefined : record.failure);
    this.#isStale = true;
    await table.commit([...writes, ...(own ? [own] : [])], [...events, ...alerts]);
  }

  async #read(): Promise<void> {
    this.#stored = await this.#scope.table.get(recordKey(this.#job, this.#scope.key));
    this.#isStale = false;
  }

  /** A lease that lapsed may have gone to another worker. */
  get #isOurs(): boolean {
    return !this.#job.lease || isSame(this.#stored?.data.lease ?? null, this.#lease);
  }
}
