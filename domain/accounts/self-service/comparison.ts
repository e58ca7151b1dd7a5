import * as z from 'zod';
import type { ContractFacts } from '../../charges/rating/facts.ts';
import { ALL_HOURS } from '../../charges/rating/line-names.ts';
import type { PricedLine } from '../../charges/rating/line.ts';
import { isEstimated } from '../../charges/rating/line.ts';
import { listedMonthlyFee } from '../../charges/rating/monthly-fee.ts';
import { stretchesOf } from '../../charges/rating/stretches.ts';
import type { Pack } from '../../terms/pack/pack.ts';
import { termsOn } from '../../terms/rates.ts';
import { euros, translated } from '../../values/fields.ts';
import { amountText, sum } from '../../values/money.ts';
import type { Day } from '../../values/time/days.ts';
import { FIRST_YEAR } from '../../values/time/days.ts';
import { inForce } from '../../values/time/periods.ts';
import { totalsOf } from '../invoices/totals.ts';

const ALWAYS = `${FIRST_YEAR}-01-01`;

export const packageCost = z.object({
  total: euros.describe('The network fees with VAT'),
  monthlyFees: euros.describe('The part of it that does not depend on use'),
  estimated: z.boolean().describe('There are gaps in the data, or the meter does not tell the zones apart'),
});

export const packagePrices = z.object({
  rates: z.array(z.object({ name: translated, centsPerKwh: z.string() })).describe('Without VAT'),
  monthlyFee: euros.describe("As listed for the point's fuse, without VAT"),
});

/** The pack as if one day's prices, terms and VAT had always held. State fees are the same on any package, and are left out. */
export function packAsOn(pack: Pack, day: Day): Pack {
  const vat = inForce(pack.vat.percent, day) ?? pack.vat.percent[0]!;
  const list = inForce(pack.priceLists, day) ?? pack.priceLists[0]!;
  return {
    ...pack,
    priceLists: [{ ...list, from: ALWAYS, retires: undefined }],
    terms: [{ ...termsOn(pack, day), from: ALWAYS }],
    vat: { ...pack.vat, percent: [{ ...vat, from: ALWAYS, knownThrough: undefined }] },
    stateFees: {},
  };
}

/** VAT is rounded month by month, as on invoices. */
export function costOf(months: readonly PricedLine[][]): z.infer<typeof packageCost> {
  const totalOf = (isCounted: (line: PricedLine) => boolean) =>
    amountText(sum(months.map((lines) => totalsOf(lines.filter(isCounted)).total)));
  return {
    total: totalOf(() => true),
    monthlyFees: totalOf(({ grounds }) => grounds.fee !== undefined),
    estimated: isEstimated(months.flat()),
  };
}

export function pricesOf(facts: ContractFacts, pack: Pack): z.infer<typeof packagePrices> {
  const stretch = stretchesOf(facts, pack).at(-1)!;
  const cents = stretch.prices.transmission?.centsPerKwh ?? {};
  return {
    rates:
      typeof cents === 'string'
        ? [{ name: ALL_HOURS, centsPerKwh: cents }]
        : Object.entries(cents).map(([zone, centsPerKwh]) => ({ name: pack.zoneNames[zone]!, centsPerKwh })),
    monthlyFee: amountText(listedMonthlyFee(stretch).price),
  };
}
