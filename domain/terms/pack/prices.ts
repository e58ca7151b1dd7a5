import * as z from 'zod';
import { confidence, day, decimalText, line } from '../../values/fields.ts';
import { because } from '../../values/messages/schema-faults.ts';
import { clause, publishedOn, risesToOpenEnd, slug } from './common.ts';

const transmission = z.union(
  [
    z.strictObject({ centsPerKwh: decimalText }),
    z.strictObject({ zones: slug, centsPerKwh: z.record(slug, decimalText) }),
  ],
  because('priceList.transmissionUnpriced'),
);

const monthlyFee = z
  .strictObject({
    fixedEur: decimalText.optional(),
    eurPerAmpere: decimalText.optional(),
    eurByFuseA: z
      .record(z.string().regex(/^[1-9]\d*$/), decimalText)
      .optional()
      .describe('A fuse that is not listed pays for the next larger one'),
    apartmentEur: decimalText.optional(),
    conditional: z.boolean().optional().describe('Due only as the terms say under `conditionalFee`'),
  })
  .refine(
    (fee) => fee.fixedEur ?? fee.eurPerAmpere ?? fee.eurByFuseA,
    because('priceList.monthlyFeeUnpriced'),
  )
  .describe('The parts that are given add up');
export type MonthlyFee = z.infer<typeof monthlyFee>;

const capacity = z.strictObject({
  eurPerUsedKw: decimalText.describe('On the highest hourly mean'),
  agreed: z.strictObject({ eurPerKw: decimalText, aboveKw: decimalText }).optional(),
});

const gasBlocks = z
  .array(z.strictObject({ upToM3: z.int().positive().optional(), eurPerM3: decimalText }))
  .min(1)
  .refine(
    (blocks) => risesToOpenEnd(blocks.map((block) => block.upToM3)),
    because('priceList.blocksNotRising'),
  )
  .describe('Marginal blocks of standard m³ in the calendar year');

const pricePackage = z
  .strictObject({
    name: line(60),
    clause,
    confidence: confidence.optional().describe("Where it differs from the list's"),
    forConnections: z
      .strictObject({ voltage: z.enum(['low', 'medium']), aboveFuseA: z.int().positive().optional() })
      .optional(),
    transmission: transmission.optional(),
    gasBlocks: gasBlocks.optional(),
    monthlyFee: monthlyFee.optional(),
    capacity: capacity.optional(),
    reactiveCentsPerKvarh: z.strictObject({ import: decimalText, export: decimalText }).optional(),
  })
  .refine((offer) => !offer.transmission !== !offer.gasBlocks, because('priceList.packageUnpriced'));
export type PricePackage = z.infer<typeof pricePackage>;

const extra = { clause, confidence: confidence.optional() };

export const priceList = z.strictObject({
  from: day,
  publishedOn,
  confidence,
  source: line(200).optional(),
  packages: z.record(slug, pricePackage),
  retires: z.record(slug, slug).optional().describe('Packages that end, each with the one its users move to'),
  temporaryConnection: z.strictObject({ ...extra, centsPerKwh: decimalText }).optional(),
  voltage220Fee: z
    .strictObject({ ...extra, apartmentEur: decimalText, eurPerAmpere: decimalText })
    .optional(),
  generalService: z.strictObject({ ...extra, marginCentsPerKwh: decimalText }).optional(),
});
export type PriceList = z.infer<typeof priceList>;
