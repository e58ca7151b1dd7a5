import type { Instant } from './days.ts';

/** A retry schedule is the wait after each failed try. Undefined once the tries are used up. */
export function nextTryAt(
  waitsMs: readonly number[],
  failedTries: number,
  now: Instant,
): Instant | undefined {
  const waitMs = waitsMs[failedTries - 1];
  return waitMs === undefined ? undefined : now + waitMs;
}

/** For what is never given up: the last wait repeats. */
export const nextTryWithoutEnd = (waitsMs: readonly number[], failedTries: number, now: Instant): Instant =>
  nextTryAt(waitsMs, Math.min(failedTries, waitsMs.length), now)!;
