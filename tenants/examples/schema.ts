import * as z from 'zod';
import { contractFields } from '../../domain/facts/contracts/contract.ts';
import { connectionFields } from '../../domain/facts/contracts/metering-point.ts';
import { gasQualityFields } from '../../domain/facts/gas/conversion.ts';
import { readingFields } from '../../domain/facts/readings/reading.ts';
import { slug } from '../../domain/terms/pack/common.ts';
import { zoneScheme } from '../../domain/terms/pack/zones.ts';
import { day, decimalText, line, month } from '../../domain/values/fields.ts';
import { because, mustBe } from '../../domain/values/messages/schema-faults.ts';

const AMOUNT = mustBe('packExample.notAnAmount');
const amount = z.string(AMOUNT).regex(/^-?\d{1,12}\.\d\d$/, AMOUNT);

const power = decimalText
  .refine((text) => Number(text) <= 1_000_000, because('packExample.powerTooHigh'))
  .optional();

const load = z.strictObject({
  day: day.optional().describe('Every day if not given'),
  hours: zoneScheme.shape.rules.element.shape.hours
    .max(24)
    .optional()
    .describe('By the local clock; all if not given'),
  kw: power,
  exportKw: power,
  kvar: power,
  exportKvar: power,
});
export type Load = z.infer<typeof load>;

const example = z.strictObject({
  name: line(200),
  month,
  point: z
    .strictObject(connectionFields.shape)
    .omit({ address: true, buildingId: true, validFrom: true })
    .partial()
    .describe('As in the API; electricity with an interval meter by default'),
  contract: contractFields
    .omit({ customerId: true, meteringPointEic: true })
    .describe("As in the API; from the month's first day by default"),
  building: z
    .strictObject({ fuseA: z.int().min(1).max(10_000), apartments: z.int().min(1).max(500) })
    .optional()
    .describe('The point is one of these equal apartments'),
  load: z
    .array(load)
    .max(20)
    .optional()
    .describe('Mean power, from the start of the contract. A later entry overrides.'),
  readings: z.array(readingFields).max(24).optional(),
  gasQuality: gasQualityFields.optional().describe('Of every month'),
  generalService: z
    .strictObject({ buyer: z.enum(['person', 'company', 'association']), weightedCentsPerKwh: decimalText })
    .optional()
    .describe('The buyer has no seller'),
  lines: z.record(slug, amount).describe("Every line's amount by its code; lines of one code are added up"),
  total: amount.optional().describe('With VAT'),
});
export type Example = z.infer<typeof example>;

export const examples = z
  .array(example)
  .max(50)
  .describe('Months worked out by hand, which the pack must price alike');
