import { FUNCTIONS, SCHEDULER, WORKERS } from '../../infra/topology.ts';
import type { Cloud } from '../cloud/cloud.ts';
import type { Counts } from '../cloud/meter.ts';
import { combined } from '../cloud/meter.ts';

export const DAYS_A_MONTH = 365.25 / 12;
const MINUTES = DAYS_A_MONTH * 24 * 60;
export const TICKS_A_MONTH = MINUTES / SCHEDULER.everyMinutes!;

/** Lambda keeps up to five long polls of 20 s open on each queue. */
const POLLS_A_MINUTE = 5 * 3;

/** A month with no tenant: the schedules, and the polling of the queues. */
export async function countIdle(cloud: Cloud): Promise<Counts> {
  const parts: [Counts, number][] = [];
  for (const spec of FUNCTIONS.filter(({ everyMinutes }) => everyMinutes)) {
    await cloud.invoke(spec, {});
    parts.push([await cloud.stores.meter.during(() => cloud.invoke(spec, {})), MINUTES / spec.everyMinutes!]);
  }
  return { ...combined(parts), queueRequests: WORKERS.length * POLLS_A_MINUTE * MINUTES };
}
