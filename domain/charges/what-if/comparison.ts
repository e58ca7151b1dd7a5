import * as z from 'zod';
import { euros } from '../../values/fields.ts';
import { amountText, decimal, sumOfAmounts } from '../../values/money.ts';

const sums = z.object({
  current: euros.describe('Without VAT, at the prices that held'),
  proposed: euros.describe('Without VAT, at the new ones'),
  difference: euros,
});
type Sums = z.infer<typeof sums>;

export const comparison = sums.extend({
  percent: z.string().optional().describe('Absent where `current` is not above zero'),
  byCode: z.record(z.string(), sums).describe("By the lines' codes"),
});
export type Comparison = z.infer<typeof comparison>;

type Amounts = readonly { code: string; amount: string }[];

function sumsOf(current: Amounts, proposed: Amounts): Sums {
  const [before, after] = [sumOfAmounts(current), sumOfAmounts(proposed)];
  return {
    current: amountText(before),
    proposed: amountText(after),
    difference: amountText(after.minus(before)),
  };
}

export function compare(current: Amounts, proposed: Amounts): Comparison {
  const total = sumsOf(current, proposed);
  const codes = [...new Set([...current, ...proposed].map(({ code }) => code))];
  const only = (lines: Amounts, code: string) => lines.filter((line) => line.code === code);
  const base = decimal(total.current);
  return {
    ...total,
    percent: base.greaterThan(0)
      ? amountText(decimal(total.difference).times(100).dividedBy(base))
      : undefined,
    byCode: Object.fromEntries(
      codes.map((code) => [code, sumsOf(only(current, code), only(proposed, code))]),
    ),
  };
}

export function together(comparisons: readonly Comparison[]): Comparison {
  const side = (name: 'current' | 'proposed') =>
    comparisons.flatMap(({ byCode }) =>
      Object.entries(byCode).map(([code, one]) => ({ code, amount: one[name] })),
    );
  return compare(side('current'), side('proposed'));
}
