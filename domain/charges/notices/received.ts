import { addWorkingDays } from '../../terms/calendar.ts';
import type { Pack } from '../../terms/pack/pack.ts';
import { termsOn } from '../../terms/rates.ts';
import type { Day } from '../../values/time/days.ts';

/** Where the terms say nothing, a mail counts as received on the day that it is sent. */
export function mailReceivedOn(pack: Pack, sentOn: Day): Day {
  return addWorkingDays(
    sentOn,
    termsOn(pack, sentOn).notices?.mailReceivedAfterWorkingDays ?? 0,
    pack.holidays,
  );
}
