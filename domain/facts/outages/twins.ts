import { HOUR_MS } from '../../values/time/days.ts';
import { spanOf } from './merge.ts';
import type { Interruption } from './outage.ts';

type Timed = Pick<Interruption, 'cause' | 'startedAt' | 'endedAt'>;

/** Whether two records that share a point look like one outage: they overlap, and start together or mostly coincide. */
export function coincide(one: Timed, other: Timed): boolean {
  const [first, second] = [spanOf(one), spanOf(other)];
  const shared = Math.min(first.end, second.end) - Math.max(first.start, second.start);
  if (shared <= 0) return false;
  // A reclosure comes just as the fault that it fails to clear begins.
  const isReclosure = (one.cause === 'automation') !== (other.cause === 'automation');
  if (!isReclosure && Math.abs(first.start - second.start) <= HOUR_MS) return true;
  return shared / Math.max(first.end - first.start, second.end - second.start) >= 0.5;
}
