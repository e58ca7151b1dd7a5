import * as z from 'zod';
import { day, decimalText, line, translated } from '../../values/fields.ts';
import { because } from '../../values/messages/schema-faults.ts';
import { monthOfYear, risesToOpenEnd, slug } from './common.ts';

const hours = z.int().positive();
const seasonalHours = z.strictObject({ summer: hours, winter: hours });
const paragraph = line(30).optional();

const reductionBand = z.strictObject({
  upToHoursOver: hours.optional(),
  smallConnectionEur: decimalText,
  eurPerAmpere: decimalText,
  mediumVoltageEurPerKw: decimalText,
});

export const serviceDeadline = z.strictObject({
  name: translated,
  workingDays: z.int().positive(),
  withNetworkCut: z
    .int()
    .positive()
    .optional()
    .describe('Working days, where the network must be cut for it'),
});

export const outageRules = z.strictObject({
  from: day,
  act: translated,
  paragraphs: z
    .strictObject({
      fault: paragraph,
      planned: paragraph,
      'force-majeure': paragraph,
      yearly: paragraph,
      sums: paragraph,
      service: paragraph,
    })
    .optional(),
  summer: z.strictObject({ firstMonth: monthOfYear, lastMonth: monthOfYear }),
  automationMinutes: z.int().nonnegative().describe('Automation that lasts longer is a fault'),
  limitHours: z.strictObject({
    fault: seasonalHours,
    singleSupplyFault: seasonalHours,
    planned: seasonalHours,
    afterForceMajeure: seasonalHours,
  }),
  yearlyHours: z
    .strictObject({
      fault: hours,
      singleSupplyFault: hours,
      planned: hours,
      forceMajeureAdds: z.int().nonnegative().describe('To the limit for faults, for each such outage'),
    })
    .optional(),
  smallConnectionUpToA: z.int().positive(),
  bands: z
    .array(reductionBand)
    .min(1)
    .refine(
      (bands) => risesToOpenEnd(bands.map((band) => band.upToHoursOver)),
      because('pack.bandsNotRising'),
    ),
  creditDeadline: z
    .strictObject({
      monthsAfterOutage: z
        .int()
        .nonnegative()
        .max(24)
        .describe("Due on the invoice for so many months after the outage's"),
      yearlyByMonth: monthOfYear.describe("A year's reduction is due by the end of this month of the next"),
    })
    .optional()
    .describe('Without it, the second month and March'),
  plannedNoticeWorkingDays: z.int().nonnegative().optional(),
  serviceDeadlines: z.record(slug, serviceDeadline).optional().describe('By the kind of request'),
});
export type OutageRules = z.infer<typeof outageRules>;

export const gasOutageRules = z.strictObject({
  from: day,
  act: translated,
  faultHours: hours,
  yearlyFaultHours: hours,
  reductionEur: decimalText.optional().describe('For each breach. Without it, breaches are only reported.'),
});
