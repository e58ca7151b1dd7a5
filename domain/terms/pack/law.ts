import * as z from 'zod';
import { confidence, day, decimalText, translated } from '../../values/fields.ts';
import { because } from '../../values/messages/schema-faults.ts';
import { sum } from '../../values/money.ts';
import { dated, monthAndDay, monthOfYear, paragraph, slug } from './common.ts';

export const holiday = z
  .strictObject({
    name: z.string(),
    date: monthAndDay.optional(),
    daysAfterEaster: z.int().optional(),
    from: day.optional().describe('For a holiday that the law added later'),
  })
  .refine(
    ({ date, daysAfterEaster }) => (date === undefined) !== (daysAfterEaster === undefined),
    because('pack.holidayDayUnclear'),
  );
export type Holiday = z.infer<typeof holiday>;

const rate = z.strictObject({
  from: day,
  value: decimalText,
  confidence,
  knownThrough: day.optional().describe('The rate is set anew after this day, and is unknown until then'),
});
export type Rate = z.infer<typeof rate>;

export const vat = z.strictObject({
  act: translated,
  invoiceWithinDays: z
    .int()
    .positive()
    .optional()
    .describe("From the month's end; a run from that day on gets a warning"),
  percent: dated(rate).refine(
    (rates) => rates.every(({ from }) => from.endsWith('-01')),
    because('pack.vatChangesMidMonth'),
  ),
});

export const stateFee = z
  .strictObject({
    name: translated,
    act: translated,
    chargedOn: z.enum(['electricity-carried', 'electricity-sold', 'gas-carried']),
    unit: z.enum(['cents/kWh', 'eur/MWh', 'eur/1000m3']),
    noneBeforeFirstRate: z.boolean().optional().describe('Otherwise the rate of earlier days is unknown'),
    rates: dated(rate),
  })
  .refine((fee) => fee.unit !== 'eur/1000m3' || fee.chargedOn === 'gas-carried', {
    path: ['unit'],
    error: because('pack.cubicMetresNotGas'),
  });
export type StateFee = z.infer<typeof stateFee>;

export const netting = z
  .strictObject({ from: day, act: translated })
  .describe('From this day, per-kWh lines use import net of export within each interval');

export const storage = z
  .strictObject({
    from: day,
    act: translated,
    freeOf: z.array(slug).describe('The state fees that it is spared, besides transmission'),
  })
  .describe('From this day, energy that is stored and given back in the same month is spared fees');

export const gasDay = z.strictObject({ startsAtHour: z.int().min(5).max(23) });

const profile = z.strictObject({
  yearlyUse: decimalText.describe('In kWh or m³, for a point that has no `expectedYearlyUse`'),
  percentByMonth: z
    .array(decimalText)
    .length(12)
    .refine((shares) => sum(shares).equals(100), {
      error: because('pack.sharesNotWhole'),
      when: ({ issues }) => issues.length === 0,
    }),
});

export const standardProfile = profile.extend({
  kinds: z
    .record(slug, profile.extend({ name: translated }))
    .optional()
    .describe('For the points that name one as their `profile`'),
});

const noticeDays = z.int().min(0).max(365);

const supplyNotice = z
  .strictObject({
    act: translated,
    switchDays: noticeDays.describe("Before a supply that ends another seller's"),
    startDays: noticeDays.describe('Before any other'),
    endDays: noticeDays.describe('Before its last day'),
    lateDays: noticeDays.describe(
      'A supply that starts with its network contract may be told this much later',
    ),
  })
  .describe('The notice that a seller gives');

export const noticePeriod = z.strictObject({
  act: translated,
  pricesDays: z.int().min(0).optional(),
  pricesMonths: z.int().min(0).optional(),
  termsDays: z.int().min(0),
  customerDays: z.int().min(0),
  supply: supplyNotice.optional(),
});

export const energyBill = z
  .strictObject({ rights: paragraph, disputes: paragraph, links: paragraph })
  .describe('What an invoice that sells energy must tell the consumer');

export const retention = z
  .strictObject({
    from: day,
    act: translated,
    years: z.int().min(1).max(50),
    yearEndsInMonth: monthOfYear
      .optional()
      .describe("The last month of the operator's financial year; December if not given"),
  })
  .describe('Accounting records are kept for this many years from the end of their financial year');
export type Retention = z.infer<typeof retention>;

export const unlawfulUse = z.strictObject({
  act: translated,
  confidence,
  reachMonths: z.int().min(1).max(120),
  monthlyKwhPerMm2: z
    .strictObject({ onePhase: decimalText, threePhases: decimalText })
    .optional()
    .describe('What a conductor that goes past the meter is taken to carry'),
});
