import { invariant } from '../../../domain/values/errors.ts';
import type { Translated } from '../../../domain/values/messages/languages.ts';
import type { Instant } from '../../../domain/values/time/days.ts';
import { addDays } from '../../../domain/values/time/days.ts';
import { startOfDay } from '../../../domain/values/time/local-time.ts';
import type { EventType, NewEvent } from '../../../events/event.ts';
import type { Scope } from '../scope.ts';
import type { Context, Write } from '../table/collection.ts';

/** Of one worker's due jobs, the earlier here go first. Equals take turns. */
export const PRIORITIES = ['urgent', 'normal', 'background'] as const;

/** Enough to wake a job, without loading its code. Records are stored under both, so neither may change. */
export interface JobName {
  /** Whose keys it writes. */
  context: Context;
  name: string;
}

export interface JobInfo extends JobName {
  title: Translated;
}

/** Goes in one transaction with the job's record. Up to two of the transaction's items are the runtime's. */
export interface Change {
  writes?: readonly Write[];
  events?: readonly NewEvent[];
}

export interface Outcome<Cursor = never> extends Change {
  hasMore?: boolean;
  cursor?: Cursor;
  dueAt?: Instant;
  error?: Error;
}

/** The next step gets the cursor, which must be JSON. A job whose own items say how far it is needs none. */
export const more = <Cursor = never>(cursor?: Cursor, change?: Change): Outcome<Cursor> => ({
  ...change,
  hasMore: true,
  cursor,
});

export const done = (change?: Change): Outcome => ({ ...change });

/** Done until then, by the tenant's clock, or for undefined just done. With an error the run counts as failed. */
export const dueAt = (at: Instant | undefined, change?: Change & { error?: Error }): Outcome => ({
  ...change,
  dueAt: at,
});

/** When a job that is done now is next due. */
export type Schedule = (scope: Scope) => Instant;
export const daily: Schedule = ({ today }) => startOfDay(addDays(today, 1));

export interface Trigger {
  type: string;
  version: number;
  keyOf: (data: unknown) => string;
}

/** The event runs the job at once. For a job with keys, it says which. */
export function when<Data>(
  { type, version, schema }: EventType<Data>,
  keyOf: (data: Data) => string = () => '',
): Trigger {
  return { type, version, keyOf: (data) => keyOf(schema.parse(data)) };
}

export interface JobScope extends Scope {
  /** Empty for a job without keys. */
  key: string;
}

export interface Job<Cursor = unknown> extends JobInfo {
  priority: (typeof PRIORITIES)[number];
  /** A job without one also looks for work each real hour, and at every tick that names no jobs. */
  schedule?: Schedule;
  triggers?: readonly Trigger[];
  /** Makes it one run for each key, such as a month. Lists those with work left, for when no event has told of them. */
  keys?: (scope: Scope) => Promise<readonly string[]>;
  /** One worker at a time, for each key. Whoever finds it taken asks the holder for another pass. */
  lease?: boolean;
  /** It may be repeated, and may find nothing to do. After a `WriteConflict` it is called again. */
  step(scope: JobScope, cursor: Cursor | undefined): Promise<Outcome<Cursor>>;
}

export function job<Cursor = never>(definition: Job<Cursor>): Job {
  invariant(/^[a-z]+(-[a-z]+)*$/.test(definition.name), "a job's name is words joined by hyphens");
  return definition;
}
