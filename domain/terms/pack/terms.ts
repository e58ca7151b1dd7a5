import * as z from 'zod';
import { confidence, day, decimalText, translated } from '../../values/fields.ts';
import { because } from '../../values/messages/schema-faults.ts';
import { IN_ORDER, inOrder, monthOfYear, publishedOn, rule, slug } from './common.ts';
import { conductRules } from './conduct.ts';
import { contractRules } from './contract-rules.ts';
import { moneyRules } from './money.ts';
import { serviceDeadline } from './quality.ts';

const oneRatePackage = slug.describe('The package whose one-rate price applies');

const capacityPenalty = z
  .strictObject({
    fromTimes: decimalText.optional(),
    aboveTimes: decimalText.optional(),
    priceTimes: decimalText,
  })
  .refine((step) => !step.fromTimes !== !step.aboveTimes, because('pack.stepBoundUnclear'))
  .describe('From, or above, this many times the capacity, each kW over it costs `priceTimes` the kW price');

const rules = z.strictObject({
  billing: rule({
    startDayOfMonth: z.int().min(1).max(28).describe('When `autoBilling` runs the month before'),
  }),
  payment: rule({
    dueDays: z.int().min(0).max(365),
    dueDayOfNextMonth: z.int().min(1).max(28).optional().describe('Used while that day is still to come'),
  }),
  monthlyFee: rule({}).optional(),
  partMonth: rule({ daysPerMonth: z.int().min(28).max(31) })
    .optional()
    .describe("Without it, a part month is divided by the month's own length"),
  conditionalFee: rule({ fromFuseA: z.int().positive(), lowUseKwh: decimalText }).optional(),
  exportSurcharge: rule({ monthlyFees: decimalText }).optional(),
  minimumInvoice: rule({ eur: decimalText, confidence }).optional(),
  estimates: rule({}),
  meterFaults: rule({
    compareWith: z
      .enum(['last-year', 'days-before', 'same-month'])
      .describe(
        'Where last year is not known, `last-year` takes the days before, and `same-month` the standard profile',
      ),
    byFuse: z
      .boolean()
      .optional()
      .describe('With nothing to compare, the use may be worked out from the fuse'),
  })
    .optional()
    .describe('How the use that a faulty meter missed is calculated'),
  unlawfulUse: rule({}).optional(),
  corrections: rule({ reachMonths: z.int().min(1).max(120) }),
  outageReduction: rule({}).optional(),
  serviceDeadlines: rule({ kinds: z.record(slug, serviceDeadline) })
    .optional()
    .describe("By the kind of request, besides the law's"),
  voltageReduction: rule({ percent: decimalText }).optional(),
  plannedOutages: rule({
    noticeDays: z.int().positive().max(365).optional(),
    maxHours: z.int().positive().optional(),
    notIn: z
      .strictObject({ firstMonth: monthOfYear, lastMonth: monthOfYear })
      .optional()
      .describe('The heating season'),
  }).optional(),
  outageConsent: rule({ answerDays: z.int().min(1).max(60), rounds: z.int().min(1).max(10) })
    .optional()
    .describe('A planned outage needs each customer to agree, until they have been asked so many times'),
  apartments: rule({
    flatUpToA: z.int().positive().describe('A share up to this pays `apartmentEur`'),
    overTableTimes: decimalText.describe('A share above the fuse table pays this many times its last row'),
  }).optional(),
  buildingDifference: rule({
    oneRatePackage,
    endsWhenEmpty: rule({})
      .optional()
      .describe('While no apartment has a contract, the main meter pays by its own package'),
  }).optional(),
  nanoGeneration: rule({
    exportKw: decimalText.describe('Allowed once the meter change is paid for'),
    inBuilding: rule({ upToKw: decimalText })
      .optional()
      .describe("Of all a building's plants, with no export from it"),
  }).optional(),
  unmetered: rule({
    smallLoad: rule({ upToW: z.int().positive(), oneRatePackage }).optional(),
  }).optional(),
  oldVoltage: rule({ graceYears: z.int().min(0).max(50) }).optional(),
  capacityYear: rule({
    firstMonth: monthOfYear,
    penalties: z.array(capacityPenalty).max(10).describe('The last that fits applies'),
  })
    .optional()
    .describe('Without it, a month pays for its own peak'),
  generalService: rule({
    companyUpToA: z.int().positive().describe('A company with a larger fuse is not a small consumer'),
    publishByDay: z.int().min(1).max(28),
    origin: translated.describe('Where the energy comes from, as the invoice says it'),
  }).optional(),
  sellerSwitch: rule({ noticeDays: z.int().min(0).max(365), atTurnOfMonth: z.boolean().optional() })
    .optional()
    .describe("For a seller's start under a running contract, where the terms ask more than the law"),
  gasConversion: rule({ standardKelvin: decimalText, atmosphereBar: decimalText }).optional(),
  gasSale: rule({})
    .optional()
    .describe(
      'Gas that the operator itself sells goes on the network invoice, and is paid after the network',
    ),
  gasCertificate: rule({}).optional().describe('A customer may ask for the certificate of gas quality'),
  readings: rule({ dueDays: z.int().min(0).max(28), countedIn: z.enum(['days', 'working-days']) }).optional(),
  ...contractRules,
  ...conductRules,
  ...moneyRules,
  lateInterest: rule({
    percentPerDay: z.strictObject({ person: decimalText, company: decimalText }),
    confidence: confidence.optional(),
  }).optional(),
});
export type Terms = z.infer<typeof rules>;

export const terms = z
  .tuple([rules.extend({ from: day, publishedOn })], rules.partial().extend({ from: day, publishedOn }))
  .refine(inOrder, IN_ORDER)
  .describe('The first edition is whole. Each later one holds only the rules that it replaces.');
