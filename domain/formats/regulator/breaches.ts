import * as z from 'zod';
import type { VoltageBreach } from '../../charges/rating/voltage.ts';
import type { Breach } from '../../facts/outages/reduction.ts';
import { amountText, decimal } from '../../values/money.ts';
import { cell } from '../../values/sheet.ts';
import type { Month } from '../../values/time/days.ts';
import { HOUR_MS, earlier, monthsFrom } from '../../values/time/days.ts';
import type { Pseudonyms } from './columns.ts';
import { eurosCell, isInYear, pointCell, sortedBy } from './columns.ts';
import type { Billing } from './credit-status.ts';
import { STATUSES, creditedBy, creditStatusOf } from './credit-status.ts';
import type { Credit, Digest } from './digest.ts';
import { outageCreditKey, voltageCreditKey } from './digest.ts';

export const breachRow = z.object({
  month: cell.month.describe('The month in which supply came back; for a yearly limit, the January after'),
  point: pointCell,
  reason: cell.word.describe('single, annual-fault or annual-planned'),
  cause: cell.word,
  outages: cell.text.describe('Their pseudonyms in the outage register'),
  startedAt: cell.time,
  endedAt: cell.time,
  hours: cell.decimal.describe('Those that count against the limit'),
  limitHours: cell.integer,
  owed: eurosCell,
  billedElsewhere: eurosCell.describe("What is owed for a month before the tenant's first"),
  credited: eurosCell,
  stillToCome: eurosCell.describe('Negative if more was credited than is now owed'),
  invoiceMonth: cell.month.optional(),
  invoiceIssuedOn: cell.day.optional().describe('Of the invoice that made the sum whole, or else the last'),
  status: cell.word.describe(STATUSES.join(', ')),
});
export type BreachRow = z.infer<typeof breachRow>;

/** A reduction, or a broken limit for which nothing is paid. */
export interface Broken {
  meteringPointEic: string;
  month: Month;
  breach: Breach;
  amount?: string;
  customerId?: string;
}

/** Every limit that stands broken, and every credit that is no longer owed and has not been taken back. */
export function breachRows(
  broken: readonly Broken[],
  { outageCredits }: Digest,
  { year, names, ...billing }: Billing & { year?: number; names: Pseudonyms },
): BreachRow[] {
  const stillBroken = new Set(broken.map(outageCreditKey));
  const unfounded = Object.entries(outageCredits)
    .filter(
      ([key, { month, credits }]) =>
        !stillBroken.has(key) && isInYear(year, month) && !creditedBy(credits).isZero(),
    )
    .map(([, credited]) =>
      rowOf({ ...credited, breach: credited.breach! }, credited.credits, billing, names),
    );
  const rows = broken.map((one) =>
    rowOf(one, outageCredits[outageCreditKey(one)]?.credits ?? [], billing, names),
  );
  return sortedBy([...rows, ...unfounded], (row) => [row.month, row.point, row.startedAt, row.reason]);
}

function rowOf(broken: Broken, credits: readonly Credit[], billing: Billing, names: Pseudonyms): BreachRow {
  const { meteringPointEic, month, breach, amount = '0.00' } = broken;
  const { cause, startedAt, endedAt, countedFrom, limitHours, yearly } = breach;
  const countedMs = yearly ? yearly.totalSeconds * 1000 : Date.parse(endedAt) - Date.parse(countedFrom);
  return {
    month,
    point: names.point(meteringPointEic),
    reason: yearly ? `annual-${cause}` : 'single',
    cause,
    outages: breach.outageIds.map((id) => names.outage(id)).join(' '),
    startedAt,
    endedAt,
    hours: decimal(countedMs).dividedBy(HOUR_MS).toFixed(2),
    limitHours,
    ...creditStatusOf({ month, amount, isYearly: Boolean(yearly) }, credits, billing),
  };
}

export const voltageRow = z.object({
  month: cell.month,
  point: pointCell,
  credited: eurosCell,
  invoiceIssuedOn: cell.day.optional().describe('Of the last invoice that had a line for it'),
});

/** A row for each point and month. The sum is a share of the month's fees, so it is not known before the invoice. */
export function voltageRows(
  breaches: readonly VoltageBreach[],
  { voltageCredits }: Digest,
  { year, thisMonth, names }: { year?: number; thisMonth: Month; names: Pseudonyms },
): z.infer<typeof voltageRow>[] {
  const months = breaches.flatMap(({ meteringPointEic: eic, firstMonth, lastMonth }) =>
    monthsFrom(firstMonth, earlier(thisMonth, lastMonth))
      .filter((month) => isInYear(year, month))
      .map((month) => [voltageCreditKey(eic, month), { eic, month }] as const),
  );
  const rows = [...new Map(months)].map(([key, { eic, month }]) => {
    const { credits = [] } = voltageCredits[key] ?? {};
    const credited = amountText(creditedBy(credits));
    return { month, point: names.point(eic), credited, invoiceIssuedOn: credits.at(-1)?.issuedOn };
  });
  return sortedBy(rows, ({ month, point }) => [month, point]);
}
