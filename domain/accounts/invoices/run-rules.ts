import * as z from 'zod';
import { startOfGasDay } from '../../facts/gas/volume.ts';
import type { Pack } from '../../terms/pack/pack.ts';
import { auditRates } from '../../terms/rates.ts';
import { Conflict } from '../../values/errors.ts';
import type { Message } from '../../values/messages/message.ts';
import { joined, say } from '../../values/messages/message.ts';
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
    issuer.now < endOf(month, issuer.pack) &&
      say('billingRun.monthNotEnded', { now: instantText(issuer.now) }),
    billed && month < billed.first && say('billingRun.beforeFirstMonth', { first: billed.first }),
    billed &&
      month > addMonths(billed.last, 1) &&
      say('billingRun.outOfOrder', { next: addMonths(billed.last, 1) }),
    lacking.length > 0 && say('billingRun.lacksRates', { rates: lacking }),
    run.issue &&
      !issuer.sandbox &&
      illustrative.length > 0 &&
      say('billingRun.illustrativePrices', { rates: illustrative }),
    run.issue && !issuer.company && say('billingRun.noCompany'),
  ].filter((cause) => typeof cause === 'object');
  if (causes.length > 0)
    throw new Conflict(say('billingRun.refused', { month, causes: joined(causes, '; ') }));
}

/** A gas month ends with its last gas day, on the morning of the first. */
function endOf(month: Month, pack: Pack): Instant {
  const next = addDays(lastDayOf(month), 1);
  return pack.commodities.includes('gas') ? startOfGasDay(next, pack) : startOfDay(next);
}

export function runWarnings(month: Month, { pack, today }: Issuer): Message[] | undefined {
  const days = pack.vat.invoiceWithinDays;
  const deadline = days && addDays(lastDayOf(month), days);
  return deadline && today >= deadline
    ? [say('billingRun.pastVatDeadline', { act: pack.vat.act, month, deadline })]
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
