import * as z from 'zod';
import { day, decimalText, eic, id } from '../values/fields.ts';
import { because } from '../values/messages/schema-faults.ts';
import { decimal } from '../values/money.ts';

const common = {
  customerId: id,
  meteringPointEic: eic,
  firstDay: day
    .optional()
    .describe(
      "When it began, or the meter was last checked. By default the contract's start, or the law's furthest.",
    ),
  lastDay: day.describe('The day on which it was found'),
  package: id.optional().describe('Required where the customer has no contract at the point'),
  energyCentsPerKwh: decimalText
    .refine((cents) => decimal(cents).lessThanOrEqualTo(1000), because('figure.overMost', { most: 1000 }))
    .optional()
    .describe("What the energy cost the operator. Without it, each month's general-service price."),
};

export const unlawfulUseFields = z.discriminatedUnion('method', [
  z.strictObject({
    ...common,
    method: z.literal('load'),
    load: decimalText
      .optional()
      .describe("The devices' kW or m³ an hour. By default all that the connection carries."),
    hoursPerDay: decimalText
      .refine((hours) => decimal(hours).lessThanOrEqualTo(24), because('figure.overMost', { most: 24 }))
      .default('24'),
  }),
  z.strictObject({
    ...common,
    method: z.literal('conductor'),
    squareMm: decimalText.describe('The cross-section of the conductor that goes past the meter'),
    phases: z.literal([1, 3]),
  }),
  z.strictObject({
    ...common,
    method: z.literal('metered').describe('What the meter counted with no contract'),
  }),
  z.strictObject({
    ...common,
    method: z.literal('quantity'),
    quantity: decimalText.describe('kWh or m³ in all'),
  }),
]);
export type UnlawfulUseFields = z.infer<typeof unlawfulUseFields>;

/** How a quantity of unlawful use was arrived at. */
export const assessment = z
  .object({
    meteringPointEic: z.string(),
    firstDay: day,
    lastDay: day,
    method: z.enum(['load', 'conductor', 'metered', 'quantity']),
    load: z.string().optional(),
    hoursPerDay: z.string().optional(),
    squareMm: z.string().optional(),
    unit: z.enum(['kWh', 'm³']),
    assessed: z.string(),
    deducted: z.string().describe('The use on those days that a contract pays for, before any netting'),
    energyCentsPerKwh: z.string().optional(),
  })
  .meta({ id: 'Assessment' });
export type Assessment = z.infer<typeof assessment>;
