import { decimal, sum } from '../../domain/values/money.ts';
import type { Counts } from '../cloud/meter.ts';

const [MILLION, GIGABYTE] = [1e6, 2 ** 30];

/** AWS's US prices of 2026: dollars, and for how many. Bytes are for a month, and no free tier is counted. */
const PRICES: Record<Exclude<keyof Counts, 'storeCalls'>, [usd: string, per: number]> = {
  writeUnits: ['0.625', MILLION],
  readUnits: ['0.125', MILLION],
  events: ['1', MILLION],
  queueRequests: ['0.40', MILLION],
  apiCalls: ['1', MILLION],
  lambdaCalls: ['0.20', MILLION],
  gbSeconds: ['0.0000133', 1],
  filePuts: ['5', MILLION],
  tableBytes: ['0.25', GIGABYTE],
  fileBytes: ['0.023', GIGABYTE],
};

export function usdOf(counts: Counts): number {
  const costs = Object.entries(PRICES).map(([name, [price, per]]) =>
    decimal(price)
      .times(counts[name as keyof Counts])
      .dividedBy(per),
  );
  return sum(costs).toDecimalPlaces(3).toNumber();
}
