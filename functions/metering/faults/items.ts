import * as z from 'zod';
import { day } from '../../../domain/values/fields.ts';
import { collection } from '../../platform/table/collection.ts';

export const faultView = z
  .object({
    id: z.string(),
    method: z.enum(['comparison', 'error', 'quantity', 'fuse']),
    firstDay: day,
    lastDay: day,
    lastCheckOn: day.optional(),
    byIntent: z.boolean().optional(),
    errorPercent: z.string().optional(),
    utilisation: z.string().optional(),
    comparedWith: z.object({ firstDay: day, lastDay: day }).optional(),
    unit: z.enum(['kWh', 'm³']),
    metered: z.string().describe('What the meter had given for those of the days that it gave whole'),
    calculated: z.string().describe('What stands in for it. Billing leaves out any time without supply.'),
    recordedOn: day,
    status: z.enum(['applied', 'withdrawn']),
  })
  .meta({ id: 'MeterFault' });

const storedFault = faultView.extend({ requestSha256: z.string() });
export type Fault = z.infer<typeof storedFault>;

/** By point: all of its faults, so that one write checks that their days do not overlap. */
export const faults = collection('metering', 'meter-faults', z.array(storedFault));
