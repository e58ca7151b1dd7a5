import * as z from 'zod';
import { kindOf } from '../../charges/rating/kind-of.ts';
import type { PricedLine } from '../../charges/rating/line.ts';
import type { LineKind } from '../../terms/charge-kinds.ts';
import type { Pack } from '../../terms/pack/pack.ts';
import { termsOn } from '../../terms/rates.ts';
import { day, euros, translated } from '../../values/fields.ts';
import { amountText, sumOfAmounts } from '../../values/money.ts';
import type { Day } from '../../values/time/days.ts';

export const energySale = z
  .object({
    energy: euros,
    network: euros,
    stateFees: euros,
    other: euros.optional().describe('Interest, one-off charges and whatever else is none of those'),
    newPricesFrom: day.optional(),
    notes: z
      .array(translated)
      .describe("The energy's origin, the consumer's rights, dispute routes and links"),
  })
  .describe('On an invoice that sells energy: its parts without VAT, and what the law has it tell');
type EnergySale = z.infer<typeof energySale>;

export function energySaleOf(lines: readonly PricedLine[], today: Day, pack: Pack): EnergySale | undefined {
  if (!lines.some(({ code }) => kindOf(code, pack).pricedBy === 'generalService')) return undefined;
  const parts = Map.groupBy(lines, ({ code }) => kindOf(code, pack).part);
  const total = (part: LineKind['part']) => amountText(sumOfAmounts(parts.get(part)));
  const { rights, disputes, links } = pack.energyBill ?? {};
  return {
    energy: total('energy'),
    network: total('network'),
    stateFees: total('stateFees'),
    other: parts.has('other') ? total('other') : undefined,
    newPricesFrom: pack.priceLists.find(({ from }) => from > today)?.from,
    notes: [termsOn(pack, today).generalService?.origin, rights, disputes, links].filter(
      (note) => note !== undefined,
    ),
  };
}
