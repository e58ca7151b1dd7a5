import * as z from 'zod';
import { commodityOf } from '../../domain/facts/contracts/metering-point.ts';
import { measuredIn, meteredDayStart } from '../../domain/facts/usage/series.ts';
import { day, eic } from '../../domain/values/fields.ts';
import { because } from '../../domain/values/messages/schema-faults.ts';
import { kiloText } from '../../domain/values/money.ts';
import { addDays, addMonths, monthOf } from '../../domain/values/time/days.ts';
import { pointForCaller } from '../contracts/queries.ts';
import { STAFF, route } from '../platform/http/route.ts';
import { monthsAt } from './reads.ts';

const MAX_YEARS = 40;

const usageQuery = z
  .strictObject({ firstDay: day, lastDay: day })
  .refine(
    ({ firstDay, lastDay }) => firstDay <= lastDay && monthOf(lastDay) < addMonths(firstDay, 12 * MAX_YEARS),
    {
      path: ['lastDay'],
      error: because('usage.periodOutOfRange', { years: MAX_YEARS }),
      when: ({ issues }) => issues.length === 0,
    },
  );

export const usageRoute = route({
  method: 'GET',
  path: '/metering-points/{eic}/usage',
  summary: 'What was measured on some days: gross, and without estimates',
  callers: [...STAFF, 'seller', 'customer'],
  params: z.object({ eic }),
  query: usageQuery,
  response: z.object({
    importKwh: z.string(),
    exportKwh: z.string(),
    missingQuarters: z.int(),
    importM3: z.string().optional().describe('For a gas point, whose kWh are zero: as metered, by gas days'),
  }),
  async handle(scope, { params, query }) {
    const point = await pointForCaller(scope, params.eic, query);
    const isGas = commodityOf(point) === 'gas';
    const dayAfter = addDays(query.lastDay, 1);
    const months = await monthsAt(scope, params.eic, monthOf(query.firstDay), monthOf(dayAfter));
    const span = { start: meteredDayStart(query.firstDay, isGas), end: meteredDayStart(dayAfter, isGas) };
    const { imported, ...others } = measuredIn(months, span);
    return isGas
      ? { importM3: imported, importKwh: kiloText(0), ...others }
      : { importKwh: imported, ...others };
  },
});
