import * as z from 'zod';
import { auditRates } from '../../domain/terms/rates.ts';
import { month } from '../../domain/values/fields.ts';
import { wording } from '../../domain/values/messages/message.ts';
import type { Month } from '../../domain/values/time/days.ts';
import { addDays, addMonths, lastDayOf, monthOf } from '../../domain/values/time/days.ts';
import { billingFigures } from '../invoicing/queries.ts';
import { troubleCounts } from '../notifications/queries.ts';
import type { Scope } from '../platform/scope.ts';
import { isSandbox, operatorNameOf, suspension } from '../tenancy/queries.ts';
import { monthlyPoints, monthlyPointsOf } from './monthly-points.ts';
import { pointCount, pointCountOf } from './point-count.ts';

const MAX_COUNTED = 100;
/** For a pack whose VAT section names no deadline. */
const USUAL_DAYS_TO_INVOICE = 7;

const upToMax = z.int().describe(`Counted up to ${MAX_COUNTED}`);

export const tenantSummary = z
  .object({
    name: z.string(),
    pack: z.string(),
    packVersion: z.int(),
    isSandbox: z.boolean(),
    suspension: suspension.optional(),
    points: pointCount.optional().describe('Absent until they are first counted'),
    monthlyPoints,
    invoices: z.int().describe('In all, with credit notes'),
    lastBilledMonth: month.optional(),
    lastMonthInvoices: z.int(),
    lateMonth: month
      .optional()
      .describe('The first month that is not issued whole, once its time for that is up'),
    parkedAccounts: z.int().describe('In the latest run'),
    failedDeliveries: upToMax,
    openAlerts: upToMax,
    lackingRates: z.array(wording).describe('Those without which the running month cannot be billed'),
    hasIllustrativeRates: z.boolean().describe('So that only a sandbox could issue the running month'),
  })
  .meta({ id: 'TenantSummary' });

/** A tenant that has never billed is still migrating its data, and is not late. */
export function lateMonthOf({ pack, today }: Scope, lastBilled: Month | undefined): Month | undefined {
  const next = lastBilled && addMonths(lastBilled, 1);
  const days = pack.vat.invoiceWithinDays ?? USUAL_DAYS_TO_INVOICE;
  return next && today > addDays(lastDayOf(next), days) ? next : undefined;
}

/** Counts and months only: the platform sees nothing of any customer. */
export async function summaryOf(scope: Scope): Promise<z.infer<typeof tenantSummary>> {
  const { tenant, pack, today } = scope;
  const [points, months, billing, trouble] = await Promise.all([
    pointCountOf(scope),
    monthlyPointsOf(scope),
    billingFigures(scope),
    troubleCounts(scope, MAX_COUNTED),
  ]);
  const { lacking, illustrative } = auditRates(pack, monthOf(today));
  return {
    name: operatorNameOf(tenant, pack),
    pack: tenant.pack,
    packVersion: tenant.packVersion,
    isSandbox: isSandbox(tenant),
    suspension: tenant.suspension,
    points,
    monthlyPoints: months,
    ...billing,
    lateMonth: lateMonthOf(scope, billing.lastBilledMonth),
    ...trouble,
    lackingRates: lacking,
    hasIllustrativeRates: illustrative.length > 0,
  };
}
