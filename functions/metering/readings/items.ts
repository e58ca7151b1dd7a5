import * as z from 'zod';
import { gasQualityFields } from '../../../domain/facts/gas/conversion.ts';
import { reading, waitingReading } from '../../../domain/facts/readings/reading.ts';
import { collection } from '../../platform/table/collection.ts';

/** By point. They are one item, as each must agree with its neighbours. */
export const readings = collection('metering', 'readings', z.array(reading));

/** By point, for those that have any. They are written only together with the point's readings. */
export const waitingReadings = collection('metering', 'waiting-readings', z.array(waitingReading));

/** By month. */
export const gasQualities = collection('metering', 'gas-quality', gasQualityFields);

/** The day of the latest pass that asks for readings, and the last point done, or null once all are. */
export const reminderPassKey = collection(
  'metering',
  'reminders',
  z.object({ day: z.string(), cursor: z.string().nullable() }),
).key('pass');
