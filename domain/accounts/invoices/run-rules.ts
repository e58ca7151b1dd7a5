import * as z from 'zod';
import { startOfGasDay } from '../../facts/gas/volume.ts';
import type { Pack } from '../../terms/pack/pack.ts';
import { auditRates } from '../../terms/rates.ts';
import { Conflict } from '../../values/errors.ts';
import type { Day, Instant, Month } from '../../values/time/days.ts';
import { addDays, addMonths, dayOfMonth, lastDayOf, monthOf } from '../../values/time/days.ts';
import { instantText, startOfDay } from '../../values/time/local-time.ts';
import type { Issuer } from './invoice.ts';

/** The months for which a tenant has started to issue. Earlier ones are history, billed elsewhere. */
export const billedMonths = z.object({ first: z.string(), last: z.string() });
export type BilledMonths = z.infer<typeof billedMonths>;

/** Refuses a run with every cause at once, so that the clerk does not find them one by one. */
export function checkRun(
  run: { month: Month; issue: boolean },
  billed: BilledMonths | undefined,
  issuer: Issuer,
): void {
  const { month } = run;
  const { lacking, illustrative } = auditRates(issuer.pack, month);
  const causes = [
    issuer.now < endOf(month, issuer.pack) && `the month has not ended, as it is ${instantText(issuer.now)}`,
    billed &&
      month < billed.first &&
      `this tenant's first month is ${billed.first}, and earlier ones are history`,
    billed &&
      month > addMonths(billed.last, 1) &&
      `months are billed in order, and ${addMonths(billed.last, 1)} has not been issued`,
    lacking.length > 0 && `the pack lacks these rates for it: ${lacking.join(', ')}`,
    run.issue &&
      !issuer.sandbox &&
      illustrative.length > 0 &&
      `only a sandbox may issue on illustrative prices, which these are: ${illustrative.join(', ')}`,
    run.issue &&
      !issuer.company &&
      'the tenant has no `company`, whose name, codes and address an invoice must show',
  ].filter(Boolean);
  if (causes.length > 0) throw new Conflict(`${month} cannot be billed: ${causes.join('; ')}`);
}

/** A gas month ends with its last gas day, on the morning of the first. */
function endOf(month: Month, pack: Pack): Instant {
  const next = addDays(lastDayOf(month), 1);
  return pack.commodities.includes('gas') ? startOfGasDay(next, pack) : startOfDay(next);
}

export function runWarnings(month: Month, { pack, today }: Issuer): string[] | undefined {
  const days = pack.vat.invoiceWithinDays;
  const deadline = days && addDays(lastDayOf(month), days);
  return deadline && today >= deadline
    ? [`the ${pack.vat.act.en} has ${month} invoiced by ${deadline}`]
    : undefined;
}

/** The month that automatic billing should have started by today. It catches up on any that were missed. */
export function monthDue(
  billed: BilledMonths | undefined,
  today: Day,
  startDayOfMonth: number,
): Month | undefined {
  const previous = addMonths(monthOf(today), -1);
  const next = billed ? addMonths(billed.last, 1) : previous;
  return next < previous || (next === previous && dayOfMonth(today) >= startDayOfMonth) ? next : undefined;
}
