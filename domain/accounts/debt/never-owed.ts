import { kindOf } from '../../charges/rating/kind-of.ts';
import type { Pack } from '../../terms/pack/pack.ts';
import { Decimal, amountText, decimal, roundToCents, sumOfAmounts } from '../../values/money.ts';
import type { LedgerEntry } from '../ledger/entry.ts';
import { effectOf } from '../ledger/entry.ts';

/** What an invoice bills, without VAT, of one thing that a later one can take back. */
export interface Part {
  of: string;
  amount: Decimal;
  vatPercent?: string;
}

interface Charged {
  code?: string;
  month?: string;
  vatPercent?: string;
  amount: string | Decimal;
}

/** One for each month and VAT rate. A one-off charge is never corrected, and an outage's reduction corrects nothing. */
export function monthParts(lines: readonly Charged[], pack: Pack): Part[] {
  const ruleOf = ({ code = '' }: Charged) => kindOf(code, pack).pricedBy;
  const byMonth = Map.groupBy(
    lines.filter((line) => ruleOf(line) !== 'event'),
    (line) => `${line.month} ${line.vatPercent} ${ruleOf(line) === 'outageReduction'}`,
  );
  return [...byMonth].map(([of, own]) => ({ of, amount: sumOfAmounts(own), vatPercent: own[0]!.vatPercent }));
}

export const interestPart = (invoice: string, amount: string): Part => ({
  of: `interest ${invoice}`,
  amount: decimal(amount),
});

const revenueOf = ({ postings }: LedgerEntry) =>
  postings.flatMap((one) =>
    one.account === 'revenue' ? { ...one, amount: decimal(one.amount).negated() } : [],
  );

export const monthPartsOf = (entry: LedgerEntry, pack: Pack) => monthParts(revenueOf(entry), pack);

/** A sum, with its VAT, that one invoice billed and a later one took back. `by` is absent until that is issued. */
export interface TakenBack {
  from: LedgerEntry;
  by?: LedgerEntry;
  amount: Decimal;
  isCost: boolean;
}

/** A negative part comes off the invoices that billed it, the latest first. */
export function takenBack(invoices: readonly { entry?: LedgerEntry; parts: Part[] }[]): TakenBack[] {
  const standing = new Map<string, { from: LedgerEntry; net: Decimal }[]>();
  const taken: TakenBack[] = [];
  for (const { entry, parts } of invoices) {
    for (const { of, amount, vatPercent } of parts) {
      const billed = standing.get(of) ?? [];
      if (entry && amount.greaterThan(0)) standing.set(of, [{ from: entry, net: amount }, ...billed]);
      const gross = (net: Decimal) => net.plus(roundToCents(net.times(vatPercent ?? 0).dividedBy(100)));
      let left = amount.negated();
      for (const one of billed) {
        const part = Decimal.min(left, one.net);
        if (!part.greaterThan(0)) continue;
        const off = gross(one.net).minus(gross(one.net.minus(part)));
        taken.push({ from: one.from, by: entry, amount: off, isCost: !vatPercent });
        [left, one.net] = [left.minus(part), one.net.minus(part)];
      }
    }
  }
  return taken;
}

/**
 * The entries as they would be if what was taken back had never been billed: the first invoice is that much smaller, and
 * the one that corrects it is its own charges alone. `termsOf` is for a credit note, which may thus become a claim.
 */
export function restated(
  entries: readonly LedgerEntry[],
  taken: readonly TakenBack[],
  termsOf: (creditNote: LedgerEntry) => { dueOn: string; contractIds: string[] },
): LedgerEntry[] {
  const change = (entry: LedgerEntry, some: readonly TakenBack[]) =>
    sumOfAmounts(some.filter(({ by }) => by === entry)).minus(
      sumOfAmounts(some.filter(({ from }) => from === entry)),
    );
  const touched = new Set(taken.flatMap(({ from, by }) => [from, by]));
  const ofCosts = taken.filter(({ isCost }) => isCost);
  const inDispute = new Map<string | undefined, Decimal>();
  return entries.map((entry) => {
    if (entry.disputed) return lessDisputed(entry, taken, inDispute);
    if (!touched.has(entry)) return entry;
    const total = effectOf(entry).plus(change(entry, taken));
    const untaxed = sumOfAmounts(revenueOf(entry).filter(({ vatPercent }) => !vatPercent));
    const costs = amountText(untaxed.plus(change(entry, ofCosts)).clamp(0, Decimal.max(0, total)));
    return {
      ...entry,
      postings: [{ account: 'receivables', amount: amountText(total) }],
      claim: { ...(entry.claim ?? termsOf(entry)), costs },
    };
  });
}

export const takenOff = (invoice: string | undefined, taken: readonly TakenBack[]) =>
  sumOfAmounts(taken.filter(({ from }) => from.invoiceNumber === invoice));

/** What was taken off a disputed invoice is the disputed part first. `soFar` is what each has in dispute. */
function lessDisputed(
  entry: LedgerEntry,
  taken: readonly TakenBack[],
  soFar: Map<string | undefined, Decimal>,
): LedgerEntry {
  const before = soFar.get(entry.invoiceNumber) ?? decimal(0);
  const after = before.plus(entry.disputed!);
  soFar.set(entry.invoiceNumber, after);
  const rest = (disputed: Decimal) => Decimal.max(0, disputed.minus(takenOff(entry.invoiceNumber, taken)));
  return { ...entry, disputed: amountText(rest(after).minus(rest(before))) };
}
