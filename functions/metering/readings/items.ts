import type { GasQuality } from '../../../domain/facts/gas/conversion.ts';
import type { Reading } from '../../../domain/facts/readings/reading.ts';
import type { Day } from '../../../domain/values/time/days.ts';
import { Collection } from '../../platform/table/collection.ts';

/** By point. They are one item, as each must agree with its neighbours. */
export const readings = new Collection<Reading[]>('metering', 'readings');

/** By month. */
export const gasQualities = new Collection<GasQuality>('metering', 'gas-quality');

/** The day of the latest pass that asks for readings, and the last point done, or null once all are. */
export const reminderPassKey = new Collection<{ day: Day; cursor: string | null }>(
  'metering',
  'reminders',
).key('pass');
