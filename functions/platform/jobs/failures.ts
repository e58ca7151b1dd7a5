import { Refusal } from '../../../domain/values/errors.ts';
import { say } from '../../../domain/values/messages/message.ts';
import type { Instant } from '../../../domain/values/time/days.ts';
import { MINUTE_MS } from '../../../domain/values/time/days.ts';
import { nextTryWithoutEnd } from '../../../domain/values/time/retries.ts';
import type { NewEvent } from '../../../events/event.ts';
import { alertCleared, alertRaised, saying } from '../../../events/notices.ts';
import { isSandbox } from '../../tenancy/queries.ts';
import { errorFacts } from '../log-facts.ts';
import type { Scope } from '../scope.ts';
import type { JobInfo } from './job.ts';
import type { Failure } from './records.ts';

const WAITS_MS = [0, 0, 10, 30, 60].map((minutes) => minutes * MINUTE_MS);
const ALERT_FROM_FAILURES = 3;
/** Every tick reads the jobs' records. */
const MAX_REASON_LENGTH = 1000;

/** A sandbox's clock may never reach a later time. */
export const retryAt = ({ tenant, now }: Scope, { count }: Failure): Instant =>
  isSandbox(tenant) ? now : nextTryWithoutEnd(WAITS_MS, count, now);

/** A refusal's reason is meant for people. Of any other error it says no more than the log may. */
export function failureAfter(before: Failure | undefined, thrown: unknown, counts: boolean): Failure {
  const { name, message, code, status } = errorFacts(thrown) as Record<string, string | undefined>;
  const error = message ?? [name, code, status].filter(Boolean).join(' ');
  const isKept = thrown instanceof Refusal && thrown.message.length <= MAX_REASON_LENGTH;
  const at = Date.now();
  return {
    since: before?.since ?? at,
    at,
    count: before ? before.count + Number(counts) : 1,
    error,
    ...(isKept && { reason: thrown.reason }),
  };
}

const isAlarming = (failure?: Failure): failure is Failure => (failure?.count ?? 0) >= ALERT_FROM_FAILURES;

/** One alert for each spell of failures. */
export function alertsOn(
  { name, title }: JobInfo,
  key: string,
  before?: Failure,
  after?: Failure,
): NewEvent[] {
  const alertOf = ({ since }: Failure) => ({
    id: `job-${name}-${key}-${since}`,
    kind: 'job-failing',
    path: '/jobs',
    ...saying(say('alert.jobFailing', { title })),
  });
  if (isAlarming(after)) return isAlarming(before) ? [] : [alertRaised.of(alertOf(after))];
  return isAlarming(before) ? [alertCleared.of(alertOf(before))] : [];
}
