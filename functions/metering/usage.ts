import * as z from 'zod';
import { commodityOf } from '../../domain/facts/contracts/metering-point.ts';
import type { MonthUsage } from '../../domain/facts/usage/month-usage.ts';
import { isMeasured, totalOf } from '../../domain/facts/usage/month-usage.ts';
import { meteredDayStart } from '../../domain/facts/usage/series.ts';
import { day, eic } from '../../domain/values/fields.ts';
import { kiloText } from '../../domain/values/money.ts';
import { QUARTER_MS, addDays, addMonths, monthOf } from '../../domain/values/time/days.ts';
import { gridOf } from '../../domain/values/time/month-grid.ts';
import type { Span } from '../../domain/values/time/periods.ts';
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
      error: `must be on or after firstDay, and within ${MAX_YEARS} years of it`,
      when: ({ issues }) => issues.length === 0,
    },
  );

function measuredIn(months: MonthUsage[], span: Span) {
  let [importWh, exportWh, missingQuarters] = [0, 0, 0];
  for (const usage of months) {
    const { start, quarters } = gridOf(usage.month);
    const range = {
      from: Math.max(0, (span.start - start) / QUARTER_MS),
      to: Math.min(quarters, (span.end - start) / QUARTER_MS),
    };
    exportWh += totalOf(usage.exportWh, range);
    for (let quarter = range.from; quarter < range.to; quarter++) {
      if (isMeasured(usage, quarter)) importWh += usage.importWh[quarter]!;
      else missingQuarters++;
    }
  }
  return { imported: kiloText(importWh), exportKwh: kiloText(exportWh), missingQuarters };
}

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
