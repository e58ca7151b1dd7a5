import type { Invoice } from '../../accounts/invoices/invoice.ts';
import { mailReceivedOn } from '../../charges/notices/received.ts';
import type { Channel } from '../../facts/contracts/channel.ts';
import { addWorkingDays } from '../../terms/calendar.ts';
import type { Pack } from '../../terms/pack/pack.ts';
import { termsOn } from '../../terms/rates.ts';
import type { Day } from '../../values/time/days.ts';
import { addDays, addMonths, firstDayOf, later } from '../../values/time/days.ts';

/** Our reading, where the terms say nothing of the post. */
const USUAL_POST_WORKING_DAYS = 3;

/** The day on which the terms count something as received. An invoice may have a later day of its own. */
export function receivedOn(pack: Pack, channel: Channel, sentOn: Day, invoice?: Invoice): Day {
  const arrives = channel === 'paper' ? postReceivedOn(pack, sentOn) : mailReceivedOn(pack, sentOn);
  return later(arrives, invoice && presumedReceivedOn(pack, invoice));
}

function postReceivedOn(pack: Pack, sentOn: Day): Day {
  const { postReceivedAfterDays: days, postReceivedAfterWorkingDays: workingDays } =
    termsOn(pack, sentOn).notices ?? {};
  if (days !== undefined) return addDays(sentOn, days);
  return addWorkingDays(sentOn, workingDays ?? USUAL_POST_WORKING_DAYS, pack.holidays);
}

/** The customer has until this day to say that the invoice did not come. */
function presumedReceivedOn(pack: Pack, { month, issuedOn, lines }: Invoice): Day | undefined {
  const { dayOfNextMonth, daysAfterPrice } = termsOn(pack, issuedOn).notices?.invoiceReceived ?? {};
  const price = lines.find((line) => line.month === month && line.grounds.exchange)?.grounds.exchange;
  if (price && daysAfterPrice !== undefined) return addDays(price.publishedOn, daysAfterPrice);
  return dayOfNextMonth ? addDays(firstDayOf(addMonths(month, 1)), dayOfNextMonth - 1) : undefined;
}
