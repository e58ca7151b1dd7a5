import * as z from 'zod';
import { day, decimalText } from '../../values/fields.ts';
import { because } from '../../values/messages/schema-faults.ts';
import type { Day } from '../../values/time/days.ts';
import { addDays } from '../../values/time/days.ts';
import type { Period } from '../../values/time/periods.ts';
import { covers } from '../../values/time/periods.ts';

export const registerValues = z
  .strictObject({ total: decimalText.optional(), day: decimalText.optional(), night: decimalText.optional() })
  .refine(
    (values) => ['total', 'day,night'].includes(Object.keys(values).join()),
    because('reading.incomplete'),
  )
  .meta({ id: 'RegisterValues', description: 'In kWh or m³' });
export type RegisterValues = z.infer<typeof registerValues>;

const rolloverAt = decimalText
  .optional()
  .describe('A register that is lower than before went back to zero here, such as "100000"');

export const readingFields = z.strictObject({
  day: day.describe('The values are those at the end of this day'),
  values: registerValues,
  rolloverAt,
});

export const meterChangeFields = z.strictObject({
  day,
  oldFinal: registerValues,
  newInitial: registerValues,
  rolloverAt,
});

/** What is known of a point's registers on one day: a reading, a change of meter, or a change and then a reading. */
export const reading = z
  .object({
    day,
    change: meterChangeFields.omit({ day: true }).optional(),
    values: registerValues.optional(),
    rolloverAt,
    receivedOn: day,
  })
  .meta({ id: 'Reading' });
export type Reading = z.infer<typeof reading>;

/** A customer's reading that is far off. Nothing is counted from it until it is corrected or a clerk accepts it. */
export const waitingReading = z.object({ day, values: registerValues, receivedOn: day });
export type WaitingReading = z.infer<typeof waitingReading>;

/** In order of their days, in place of any for the same day. */
export function withReading(readings: readonly Reading[], added: Reading): Reading[] {
  return [...without(readings, added.day), added].toSorted((one, other) => one.day.localeCompare(other.day));
}

export const without = (readings: readonly Reading[], when: Day) =>
  readings.filter((one) => one.day !== when);

/** The reading of the day before opens the period. What else happened on that day is not part of it. */
export function readingsOf(all: readonly Reading[], period: Period): Reading[] {
  const opening = all.find((one) => one.day === addDays(period.firstDay, -1));
  const values = opening?.values ?? opening?.change?.newInitial;
  return [
    ...(opening ? [{ day: opening.day, values, receivedOn: opening.receivedOn }] : []),
    ...all.filter((one) => covers(period, one.day)),
  ];
}
