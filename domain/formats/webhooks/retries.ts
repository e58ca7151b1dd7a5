import type { Message } from '../../values/messages/message.ts';
import type { Instant } from '../../values/time/days.ts';
import { DAY_MS, HOUR_MS, MINUTE_MS } from '../../values/time/days.ts';

export const FIRST_RETRY_MS = 5000;

/** The wait after each failed try. There are ten tries, the last of them over 75 hours after the first. */
export const WAITS_MS = [
  FIRST_RETRY_MS,
  5 * MINUTE_MS,
  30 * MINUTE_MS,
  ...[2, 5, 10, 14, 20, 24].map((hours) => hours * HOUR_MS),
];

const DEAD_AFTER_MS = 3 * DAY_MS;
const GONE = 410;

/** What came of one try: the answer's status if there was one, and an error unless that was 2xx. */
export interface Outcome {
  status?: number;
  error?: Message;
}

/** An endpoint's failures since it last took anything. */
export interface Trouble {
  since: Instant;
  failures: number;
}

export function troubleAfter(before: Trouble | undefined, outcomes: Outcome[], now: Instant) {
  if (outcomes.some(({ error }) => !error)) return undefined;
  if (outcomes.length === 0) return before;
  return { since: before?.since ?? now, failures: (before?.failures ?? 0) + outcomes.length };
}

/** Why the endpoint counts as dead, if it does: it says so itself, or it has failed every try for three days. */
export function causeOfDeath(trouble: Trouble | undefined, outcomes: Outcome[], now: Instant) {
  const isHopeless = trouble && trouble.failures > WAITS_MS.length && now - trouble.since >= DEAD_AFTER_MS;
  return (outcomes.find(({ status }) => status === GONE) ?? (isHopeless ? outcomes[0] : undefined))?.error;
}
