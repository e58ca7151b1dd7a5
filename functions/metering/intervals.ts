import * as z from 'zod';
import { commodityOf } from '../../domain/facts/contracts/metering-point.ts';
import { reading, readingsOf } from '../../domain/facts/readings/reading.ts';
import { interval, intervalOf, spansIn, step } from '../../domain/facts/usage/series.ts';
import { day, eic } from '../../domain/values/fields.ts';
import { because } from '../../domain/values/messages/schema-faults.ts';
import { addDays, monthOf } from '../../domain/values/time/days.ts';
import { daysIn } from '../../domain/values/time/periods.ts';
import { pointForCaller } from '../contracts/queries.ts';
import { STAFF, route } from '../platform/http/route.ts';
import { readingsAt } from './readings/find.ts';
import { monthsAt } from './reads.ts';

const MAX_DAYS = { quarter: 93, hour: 366, day: 1830 };

const query = z
  .strictObject({ firstDay: day, lastDay: day, by: step.default('hour') })
  .refine((asked) => daysIn(asked) >= 1 && daysIn(asked) <= MAX_DAYS[asked.by], {
    path: ['lastDay'],
    error: because('usage.intervalsPeriodOutOfRange', {
      byQuarter: MAX_DAYS.quarter,
      byHour: MAX_DAYS.hour,
      byDay: MAX_DAYS.day,
    }),
    when: ({ issues }) => issues.length === 0,
  });

export const intervalsRoute = route({
  method: 'GET',
  path: '/metering-points/{eic}/intervals',
  summary:
    "A point's meter data by quarter, hour or day, with the quality of each value, and its register readings",
  callers: [...STAFF, 'seller', 'customer'],
  params: z.object({ eic }),
  query,
  response: z.object({
    unit: z.enum(['kWh', 'm³']).describe('Gas is as metered, and by gas days'),
    intervals: z.array(interval),
    readings: z.array(reading),
  }),
  async handle(scope, { params, query: asked }) {
    const point = await pointForCaller(scope, params.eic, asked);
    const isGas = commodityOf(point) === 'gas';
    const [months, readings] = await Promise.all([
      monthsAt(scope, point.eic, monthOf(asked.firstDay), monthOf(addDays(asked.lastDay, 1))),
      readingsAt(scope, point.eic),
    ]);
    return {
      unit: isGas ? ('m³' as const) : ('kWh' as const),
      intervals: spansIn(asked, asked.by, isGas).map((span) => intervalOf(months, span, asked.by)),
      readings: readingsOf(readings, asked),
    };
  },
});
