import * as z from 'zod';
import { commodityOf, connectionOn } from '../../domain/facts/contracts/metering-point.ts';
import { spansOf } from '../../domain/facts/readings/spans.ts';
import { measuredIn, meteredDayStart } from '../../domain/facts/usage/series.ts';
import { day, eic } from '../../domain/values/fields.ts';
import { because } from '../../domain/values/messages/schema-faults.ts';
import { kiloText, thousandthsOf } from '../../domain/values/money.ts';
import { addDays, addMonths, monthOf } from '../../domain/values/time/days.ts';
import { contains } from '../../domain/values/time/periods.ts';
import type { Period } from '../../domain/values/time/periods.ts';
import { pointForCaller } from '../contracts/queries.ts';
import { STAFF, route } from '../platform/http/route.ts';
import { readingsAt } from './readings/find.ts';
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
    const measuredOn = ({ firstDay, lastDay }: Period) =>
      measuredIn(months, {
        start: meteredDayStart(firstDay, isGas),
        end: meteredDayStart(addDays(lastDay, 1), isGas),
      });
    const { imported: byIntervals, ...others } = measuredOn(query);
    let total = thousandthsOf(byIntervals);
    // Sharing out a count that reaches beyond the days would be an estimate.
    for (const span of spansOf(await readingsAt(scope, point.eic))) {
      if (!contains(query, span) || connectionOn(point, span.firstDay).metering !== 'register') continue;
      const within = measuredOn(span);
      if (within.missingQuarters === 0) continue;
      total += Math.max(0, span.total - thousandthsOf(within.imported));
      others.missingQuarters -= within.missingQuarters;
    }
    const imported = kiloText(total);
    return isGas
      ? { importM3: imported, importKwh: kiloText(0), ...others }
      : { importKwh: imported, ...others };
  },
});
