import type * as z from 'zod';
import { addWorkingDays } from '../../terms/calendar.ts';
import type { Pack } from '../../terms/pack/pack.ts';
import { termsOn } from '../../terms/rates.ts';
import { Conflict } from '../../values/errors.ts';
import { say } from '../../values/messages/message.ts';
import { decimal } from '../../values/money.ts';
import type { Day } from '../../values/time/days.ts';
import { addDays } from '../../values/time/days.ts';
import type { Reading, RegisterValues, meterChangeFields, readingFields } from './reading.ts';
import { withReading } from './reading.ts';
import { spansOf } from './spans.ts';

const onDay = (readings: readonly Reading[], when: Day) => readings.find(({ day }) => day === when);

/** A second reading for a day corrects the first. */
export function addReading(
  readings: readonly Reading[],
  fields: z.infer<typeof readingFields>,
  today: Day,
): Reading[] {
  const { change, receivedOn = today } = onDay(readings, fields.day) ?? {};
  return consistent(withReading(readings, { ...fields, change, receivedOn }));
}

/** A reading already taken that day is dropped if it was the old meter's, and kept if it can only be the new one's. */
export function addMeterChange(
  readings: readonly Reading[],
  fields: z.infer<typeof meterChangeFields>,
  today: Day,
): Reading[] {
  const { day, ...change } = fields;
  const { values, change: earlier, receivedOn = today } = onDay(readings, day) ?? {};
  const previous = readings.findLast((one) => one.day < day);
  const before = previous?.values ?? previous?.change?.newInitial;
  const wasOld =
    values && !earlier && isAtMost(values, change.oldFinal) && (!before || isAtMost(before, values));
  return consistent(
    withReading(readings, { day, change, values: wasOld ? undefined : values, receivedOn }),
    day,
  );
}

function isAtMost(values: RegisterValues, limits: RegisterValues): boolean {
  return Object.entries(values).every(([name, value]) => {
    const limit = limits[name as keyof RegisterValues];
    return limit !== undefined && decimal(value).lessThanOrEqualTo(limit);
  });
}

const MAX_READINGS = 5000;

export function consistent(readings: Reading[], newChangeOn?: Day): Reading[] {
  if (readings.length > MAX_READINGS) throw new Conflict(say('reading.tooMany', { most: MAX_READINGS }));
  spansOf(readings, newChangeOn);
  return readings;
}

/** The last day for sending the reading of a day. A late one is still taken. */
export function readingDueOn(day: Day, pack: Pack): Day | undefined {
  const rule = termsOn(pack, day).readings;
  if (!rule) return undefined;
  return rule.countedIn === 'days'
    ? addDays(day, rule.dueDays)
    : addWorkingDays(day, rule.dueDays, pack.holidays);
}
