import type { Day } from '../../values/time/days.ts';
import { gridOf } from '../../values/time/month-grid.ts';
import type { MonthUsage } from './month-usage.ts';
import { CHANNELS, MISSING } from './month-usage.ts';

/** A day is in both lists if it got values that it lacked, and others in place of some that it had. */
export interface ChangedDays {
  received: Day[];
  corrected: Day[];
}

/** What an import has changed in a month. The same values again change nothing. */
export function changedDays(before: MonthUsage, after: MonthUsage): ChangedDays {
  const channels = CHANNELS.filter((channel) => after[channel]);
  const changed: ChangedDays = { received: [], corrected: [] };
  for (const { day, from, to } of gridOf(after.month).days) {
    let [isReceived, isCorrected] = [false, false];
    for (let quarter = from; quarter < to; quarter++) {
      const hadImport = before.importWh[quarter] !== MISSING;
      isCorrected ||= hadImport && before.quality[quarter] !== after.quality[quarter];
      for (const channel of channels) {
        const [old, now] = [before[channel]?.[quarter] ?? MISSING, after[channel]![quarter]];
        // Beside a measured import, a side channel that is absent counts as zero.
        if (old === now || (old === MISSING && hadImport && now === 0)) continue;
        if (old === MISSING) isReceived = true;
        else isCorrected = true;
      }
    }
    if (isReceived) changed.received.push(day);
    if (isCorrected) changed.corrected.push(day);
  }
  return changed;
}
