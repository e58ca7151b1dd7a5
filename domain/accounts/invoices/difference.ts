import type { Grounds, PricedLine } from '../../charges/rating/line.ts';
import { breachKey } from '../../facts/outages/reduction.ts';
import { amountText, sum } from '../../values/money.ts';

export type BilledLine = PricedLine & { invoice: string };

/** Interest and one-off charges are billed as they arise. Every other line is priced again when its month changes. */
export const isRated = ({ grounds }: PricedLine) => !grounds.interest && !grounds.oneOff;

/** Lines with the same key are the same charge, billed at different times. */
function keyOf(line: PricedLine): string {
  const { outage } = line.grounds;
  const price = [line.code, line.unitPrice, line.vatPercent];
  return [placeOf(line), line.sellerEic, ...price, outage && breachKey(outage)].join(' ');
}

const placeOf = (line: PricedLine) => `${line.month} ${line.meteringPointEic}`;

/**
 * What the months should cost, less all that was billed for them. Each amount is a difference of rounded amounts,
 * so billing and then correcting costs exactly what billing the final facts once would have.
 */
export function difference(due: readonly PricedLine[], billed: readonly BilledLine[]): PricedLine[] {
  const dueByKey = Map.groupBy(due, keyOf);
  const billedByKey = Map.groupBy(billed, keyOf);
  const billedByPlace = Map.groupBy(
    billed.filter((line) => !line.grounds.outage),
    placeOf,
  );

  return [...new Set([...dueByKey.keys(), ...billedByKey.keys()])].flatMap((key) => {
    const right = dueByKey.get(key) ?? [];
    const before = billedByKey.get(key) ?? [];
    const line = (right[0] ?? before.at(-1))!;
    // A reduction that comes late is its own first bill, and corrects nothing.
    const corrected =
      before.length > 0 || line.grounds.outage ? before : (billedByPlace.get(placeOf(line)) ?? []);
    const invoices = [...new Set(corrected.map(({ invoice }) => invoice))];
    return invoices.length === 0 ? right : correctionOf(line, right, before, invoices);
  });
}

function correctionOf(
  line: PricedLine,
  right: PricedLine[],
  before: PricedLine[],
  invoices: string[],
): PricedLine[] {
  const total = (lines: PricedLine[], field: 'amount' | 'quantity') =>
    sum(lines.map((one) => one[field] ?? '0'));
  const amount = total(right, 'amount').minus(total(before, 'amount'));
  const quantity = total(right, 'quantity').minus(total(before, 'quantity'));
  if (amount.isZero() && quantity.isZero()) return [];

  const correction: Grounds['correction'] = {
    invoices,
    billedAmount: amountText(total(before, 'amount')),
    rightAmount: amountText(total(right, 'amount')),
    reason:
      right.length === 0
        ? 'not-due'
        : before.length === 0
          ? 'late'
          : quantity.isZero()
            ? 'amount'
            : 'quantity',
  };
  // What is no longer due is simply taken back, whatever data it once stood on.
  const data = right.length === 0 ? undefined : line.grounds.data;
  const { code, month, meteringPointEic, sellerEic, unit, unitPrice, vatPercent } = line;
  return [
    {
      code,
      month,
      meteringPointEic,
      sellerEic,
      quantity: line.quantity && quantity.toFixed(3),
      unit,
      unitPrice,
      amount: amountText(amount),
      vatPercent,
      grounds: { ...line.grounds, data, correction },
    },
  ];
}
