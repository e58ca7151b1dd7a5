import * as z from 'zod';
import { Refusal } from '../../values/errors.ts';
import type { Commodity } from '../../values/fields.ts';
import { day, eic, line } from '../../values/fields.ts';
import { isEic } from '../../values/identifiers.ts';
import { because } from '../../values/messages/schema-faults.ts';
import { kiloText } from '../../values/money.ts';
import type { Day } from '../../values/time/days.ts';
import { addDays, addMonthsToDay } from '../../values/time/days.ts';
import { instantText, startOfDay } from '../../values/time/local-time.ts';

/** What the hub takes where the real code is not known. Its check character is wrong. */
const FALLBACK_NETWORK_EIC = '38A-1234567890-1';
const MAX_PLACES = 1000;

const place = z.strictObject({ county: line(100), municipality: line(100) });

export const feedFields = z.strictObject({
  eic: eic.describe("The operator's own, as a market participant"),
  role: z.enum(['GRID_OPERATOR', 'CLOSED_DISTRIBUTION_NETWORK']).default('GRID_OPERATOR'),
  firstDay: day
    .optional()
    .describe('Nothing earlier is sent. At first, the start of the 11th month before this one.'),
  place: place.optional().describe('Where a new point is, unless `places` has its city'),
  places: z
    .record(line(100), place)
    .refine(
      (places) => Object.keys(places).length <= MAX_PLACES,
      because('datahub.tooManyPlaces', { most: MAX_PLACES }),
    )
    .default({})
    .describe("By the city of a point's address"),
  transmissionNetworkEic: z
    .string()
    .refine((code) => code === FALLBACK_NETWORK_EIC || isEic(code), because('datahub.notAnEic'))
    .default(FALLBACK_NETWORK_EIC),
});
export type FeedFields = z.infer<typeof feedFields>;

export const credentials = z.strictObject({ clientId: line(200), clientSecret: line(500) });
export type Credentials = z.infer<typeof credentials>;

/** Our records lack something that the hub needs. */
export class CannotSend extends Refusal {}

export const COMMODITY_TYPES: Record<Commodity, string> = { electricity: 'ELECTRICITY', gas: 'NATURAL_GAS' };

/** The hub takes metering data for twelve months back. */
export const oldestDayTaken = (today: Day) => addDays(addMonthsToDay(today, -12), 1);

/** The hub's periods start at a midnight, and end at the one after their last day. */
export const startText = (firstDay: Day) => instantText(startOfDay(firstDay));
export const endText = (lastDay: Day) => startText(addDays(lastDay, 1));

/** Wh as kWh or litres as m³: a JSON number with exactly three decimals, as the hub asks. */
export const quantity = (thousandths: number) =>
  (JSON as JSON & { rawJSON(text: string): object }).rawJSON(kiloText(thousandths));
