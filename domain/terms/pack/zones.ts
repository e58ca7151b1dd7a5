import * as z from 'zod';
import { because } from '../../values/messages/schema-faults.ts';
import { clause, monthOfYear, slug } from './common.ts';

/** The scheme by which a file's or a meter's separate day and night totals are understood. */
export const DAY_NIGHT_SCHEME = 'day-night';

const hours = z
  .string()
  .regex(/^([01]\d|2[0-3])-([01]\d|2[0-4])$/, because('pack.notWholeHours'))
  .refine((range) => range.slice(0, 2) < range.slice(3), because('pack.hoursEndBeforeStart'));

const zoneRule = z.strictObject({
  zone: slug,
  days: z
    .enum(['every', 'working', 'rest', 'monday-to-friday', 'weekend'])
    .describe('Working and rest days heed public holidays; the others do not'),
  months: z.array(monthOfYear).min(1).optional(),
  hours: z.array(hours).min(1),
});
export type ZoneRule = z.infer<typeof zoneRule>;

export const zoneScheme = z.strictObject({
  clause,
  clock: z.enum(['local', 'standard']).describe('Standard time does not move in summer'),
  rules: z.array(zoneRule).min(1).max(50).describe('The first rule that fits an hour gives its zone'),
  otherwise: slug,
});
export type ZoneScheme = z.infer<typeof zoneScheme>;

export function zonesOf(scheme: ZoneScheme): string[] {
  return [...new Set([...scheme.rules.map((rule) => rule.zone), scheme.otherwise])];
}
