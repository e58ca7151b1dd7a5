import * as z from 'zod';
import { breach } from '../../facts/outages/reduction.ts';
import { assessment } from '../../facts/unlawful-use.ts';
import type { LineCode } from '../../terms/charge-kinds.ts';
import { confidence, day, euros, month, translated } from '../../values/fields.ts';

export const gasConversion = z
  .object({
    meteredM3: z.string(),
    factor: z.string().optional().describe('Z, shown to six decimals; absent if it changed within the month'),
    standardM3: z.string(),
    calorificValue: z.string().describe('kWh a standard m³'),
    kwh: z.string(),
    under: translated,
  })
  .meta({ id: 'GasConversion' });

/** The facts behind a line, from which its basis is worded in any language. */
export const grounds = z
  .object({
    name: translated,
    source: translated.describe('The clause or act'),
    confidence,
    firstDay: day,
    lastDay: day,
    zone: z.string().optional(),
    priceList: z.object({ from: day, packageName: z.string() }).optional(),
    data: z
      .object({
        imports: z.array(z.string()).describe('The meter data imports behind the month'),
        readingDays: z.array(day).optional().describe('The register readings behind it'),
        unmetered: z.boolean().optional(),
        stored: z
          .object({ kwh: z.string(), under: translated })
          .optional()
          .describe('Left out of the quantity'),
        building: z
          .object({ kwh: z.string(), differenceKwh: z.string(), under: translated })
          .optional()
          .describe("The part of the quantity that is a share of the building's difference"),
        estimatedKwh: z.string().optional(),
        estimatedUnder: translated.optional(),
        replacedUnder: translated.optional().describe('The meter was faulty on some of the days'),
        nettedUnder: translated.optional(),
      })
      .optional(),
    fee: z
      .object({
        fuseA: z.int().optional(),
        listedFuseA: z.int().optional().describe('The row of the fuse table, where it differs'),
        shareA: z.string().optional().describe("An apartment's share of its building's fuse"),
        flat: z.boolean().optional().describe("The apartments' flat fee"),
        overTable: z.object({ fuseA: z.int(), times: z.string() }).optional(),
        part: z.object({ days: z.int(), of: z.int() }).optional(),
        dueBecause: z.enum(['large-fuse', 'low-use']).optional(),
        times: z.string().optional(),
      })
      .optional(),
    peak: z
      .object({
        kw: z.string(),
        at: z.string(),
        allowedKw: z.string().optional(),
        priceTimes: z.string().optional(),
      })
      .optional(),
    gas: gasConversion.optional(),
    block: z.object({ aboveM3: z.int(), upToM3: z.int().optional(), earlierM3: z.string() }).optional(),
    exchange: z
      .object({ weightedCentsPerKwh: z.string(), marginCentsPerKwh: z.string(), publishedOn: day })
      .optional(),
    outage: breach.optional(),
    interest: z
      .object({ invoice: z.string(), percentPerDay: z.string(), soFar: euros, billed: euros })
      .optional(),
    oneOff: z
      .object({ id: z.string(), note: z.string().optional(), assessment: assessment.optional() })
      .optional(),
    cancellation: z.object({ invoice: z.string(), reason: z.string() }).optional(),
    voltage: z.object({ breachId: z.string(), percent: z.string(), of: euros }).optional(),
    correction: z
      .object({
        invoices: z.array(z.string()).describe('The invoices that it corrects'),
        billedAmount: euros,
        rightAmount: euros,
        reason: z.enum(['quantity', 'amount', 'not-due', 'late']),
        pastReachBecause: z
          .string()
          .optional()
          .describe("The clerk's reason for correcting a month past the reach"),
      })
      .optional(),
  })
  .meta({ id: 'Grounds' });
export type Grounds = z.infer<typeof grounds>;

/** The meter data that a month's lines stand on. */
export type Evidence = Pick<NonNullable<Grounds['data']>, 'imports' | 'readingDays' | 'replacedUnder'>;

export const pricedLine = z.object({
  code: z.string() as unknown as z.ZodType<LineCode>,
  month: month.describe('The month that the line belongs to; a correction has an earlier one'),
  meteringPointEic: z.string().optional(),
  sellerEic: z.string().optional().describe('The seller that pays it, on a joint invoice'),
  quantity: z.string().optional(),
  unit: z.enum(['kWh', 'm³', 'kW', 'kvarh']).optional(),
  unitPrice: z.string().optional().describe('Euros without VAT'),
  amount: euros,
  vatPercent: z.string().optional().describe('Absent on a line that carries no VAT'),
  grounds,
});
export type PricedLine = z.infer<typeof pricedLine>;

/** A line before it is told its point, month and VAT. */
export type Charge = Omit<PricedLine, 'month' | 'meteringPointEic' | 'sellerEic' | 'vatPercent'>;

export function isEstimated(lines: readonly PricedLine[]): boolean {
  return lines.some((line) => line.grounds.data?.estimatedKwh !== undefined);
}
