import { decimal, sum } from '../../values/money.ts';
import { namesNobody } from './likeness.ts';
import type { Earlier, Verdict } from './recognise.ts';
import { linkTo } from './references.ts';
import type { BankEntry, Sighting } from './statement.ts';
import { isCredit } from './statement.ts';

/** A booking of the bank's: one entry, or those under one reference. */
interface Whole<Entry> {
  parts: Entry[];
  sighting: Sighting;
  isBatch: boolean;
  isCredit: boolean;
  amount: string;
  namesNobody: boolean;
}

function wholesOf<Entry extends BankEntry | Earlier>(
  entries: readonly Entry[],
  sightingOf: (entry: Entry) => Sighting | undefined,
): Whole<Entry>[] {
  const groups = Map.groupBy(entries.filter(sightingOf), (entry) => {
    const { partOf, key, keptDigits } = sightingOf(entry)!;
    return partOf ?? (keptDigits ? entry : key);
  });
  return [...groups.values()].map((parts) => {
    const { key, partOf, format, keptDigits } = sightingOf(parts[0]!)!;
    const isBatch = parts.length > 1 || partOf !== undefined;
    return {
      parts,
      sighting: { key: partOf ?? key, format, keptDigits },
      isBatch,
      isCredit: isCredit(parts[0]!.kind),
      amount: sum(parts.map(({ amount }) => amount)).toFixed(2),
      namesNobody: !isBatch && namesNobody(parts[0]!),
    };
  });
}

/** One file may give a batch as its total, and another as its parts. For the entries that found no equal. */
export function batchVerdicts(
  left: readonly BankEntry[],
  free: readonly Earlier[],
  all: readonly BankEntry[],
): [BankEntry, Verdict][] {
  const isLeft = new Set(left);
  const earlier = wholesOf(free, ({ sightings }) => sightings[0]);
  const byKey = Map.groupBy(earlier, ({ sighting }) => sighting.key);
  const byAmount = Map.groupBy(earlier, ({ amount }) => amount);
  const taken = new Set<Whole<Earlier>>();
  return wholesOf(all, (entry) => entry).flatMap((whole) => {
    const parts = whole.parts.filter((part) => isLeft.has(part));
    if (parts.length === 0) return [];
    for (const other of [...(byKey.get(whole.sighting.key) ?? []), ...(byAmount.get(whole.amount) ?? [])]) {
      const is = taken.has(other) ? undefined : verdictOn(whole, other);
      if (!is) continue;
      taken.add(other);
      return parts.map((part): [BankEntry, Verdict] => [part, { is, earlier: other.parts[0]! }]);
    }
    return [];
  });
}

function verdictOn(whole: Whole<BankEntry>, other: Whole<Earlier>): Verdict['is'] | undefined {
  const isEqual = whole.amount === other.amount;
  const hasTotal = whole.isBatch !== other.isBatch;
  const isOneKey = whole.sighting.key === other.sighting.key;
  if (whole.isCredit !== other.isCredit || !(isOneKey || hasTotal)) return undefined;
  const link = linkTo(whole.sighting, [other.sighting]);
  if (link !== 'exact') return hasTotal && isEqual && link !== 'apart' ? 'doubtful' : undefined;
  const [smaller, larger] = decimal(whole.amount).lessThan(other.amount) ? [whole, other] : [other, whole];
  // A netted batch's total is less than its credits.
  if (hasTotal && (isEqual || smaller.namesNobody)) return whole.isBatch ? 'part' : 'covered';
  return !isEqual && larger.namesNobody ? 'doubtful' : 'reused';
}
