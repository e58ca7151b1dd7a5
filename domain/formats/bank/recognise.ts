import { perObject } from '../../values/cache.ts';
import { batchVerdicts } from './batches.ts';
import type { Likeness } from './likeness.ts';
import { likenessOf, profileOf } from './likeness.ts';
import type { Link } from './references.ts';
import { linkTo } from './references.ts';
import type { BankEntry, Details, EntryKind, Sighting } from './statement.ts';
import { isCredit } from './statement.ts';

/** An entry that an earlier statement brought. */
export interface Earlier extends Details {
  id: string;
  kind: EntryKind;
  amount: string;
  /** The first is the one that it was booked under. None, if it was booked before references were kept. */
  sightings: Sighting[];
}

/**
 * How an entry stands to an earlier one. `covered`: it is the total of a batch whose parts came. `part`: the earlier one
 * is its batch's total. `reused`: they share only the bank's reference. An entry with no verdict is plainly new.
 */
export interface Verdict {
  is: 'same' | 'doubtful' | 'covered' | 'part' | 'reused';
  earlier: Earlier;
}

/** The surest first. Any other two entries are two payments. */
const SAME = ['exact same', 'exact thin', 'exact reworded', 'close same', 'close thin', 'unrelated same'];
const DOUBTFUL = [
  'exact mixed',
  'close reworded',
  'close mixed',
  'unrelated reworded',
  'unrelated mixed',
  'unrelated thin',
];
/** Of one payer's equal payments on one day, so many are tried in each other's places. */
const MAX_EQUALS = 100;
const RANKS = new Map([...SAME, ...DOUBTFUL].map((pair, rank) => [pair, rank]));

function rankOf(entry: BankEntry, { sightings }: Earlier, likeness: Likeness): number {
  if (likeness === 'different') return Infinity;
  const link: Link = linkTo(entry, sightings);
  const rank = RANKS.get(`${link} ${likeness}`) ?? Infinity;
  // Its reference is not known, so it may as well be an equal payment from the same kind of file.
  return sightings.length === 0 && !entry.keptDigits ? Math.max(rank, SAME.length) : rank;
}

/**
 * Which of one statement's entries of one day are among that day's earlier ones. Each earlier entry answers for one at
 * most, so two equal payments stay two.
 */
export function recognise(
  entries: readonly BankEntry[],
  earlier: readonly Earlier[],
): Map<BankEntry, Verdict> {
  const verdicts = new Map<BankEntry, Verdict>();
  if (earlier.length === 0) return verdicts;
  const sumOf = ({ kind, amount }: BankEntry | Earlier) => `${isCredit(kind)} ${amount}`;
  const bySum = Map.groupBy(earlier, sumOf);
  for (const [sum, equals] of Map.groupBy(entries, sumOf)) pairOff(equals, bySum.get(sum) ?? [], verdicts);
  const taken = new Set([...verdicts.values()].map((verdict) => verdict.earlier));
  const ofBatches = batchVerdicts(
    entries.filter((entry) => !verdicts.has(entry)),
    earlier.filter((one) => !taken.has(one)),
    entries,
  );
  return new Map([...verdicts, ...ofBatches]);
}

const profile = perObject(profileOf);

function pairOff(entries: BankEntry[], earlier: Earlier[], verdicts: Map<BankEntry, Verdict>): void {
  const holders = new Map<Earlier, BankEntry>();
  const free = new Set(earlier);
  const rankFor = (entry: BankEntry, one: Earlier) =>
    rankOf(entry, one, likenessOf(profile(entry), profile(one)));
  const take = (entry: BankEntry, one: Earlier, rank: number) => {
    verdicts.set(entry, { is: rank < SAME.length ? 'same' : 'doubtful', earlier: one });
    holders.set(one, entry);
    free.delete(one);
  };
  const bestFor = (entry: BankEntry, among: Iterable<Earlier>, goodEnough: number) => {
    let best: { one?: Earlier; rank: number } = { rank: Infinity };
    for (const one of among) {
      const rank = free.has(one) ? rankFor(entry, one) : Infinity;
      if (rank < best.rank) best = { one, rank };
      if (rank <= goodEnough) break;
    }
    return best;
  };
  // A rounded reference is near several, so an entry may have taken the only one that fits its equal.
  const makeRoom = (entry: BankEntry, tried: Set<Earlier>): boolean =>
    earlier.some((one) => {
      if (tried.has(one) || tried.size === MAX_EQUALS || rankFor(entry, one) >= SAME.length) return false;
      tried.add(one);
      const holder = holders.get(one);
      if (holder && (linkTo(holder, one.sightings) === 'exact' || !makeRoom(holder, tried))) return false;
      take(entry, one, 0);
      return true;
    });

  // Nearly all are found by the key that they were booked under, which spares comparing each with each.
  const byKey = Map.groupBy(earlier, ({ sightings }) => sightings[0]?.key);
  for (const entry of entries) {
    const { one, rank } = bestFor(entry, byKey.get(entry.key) ?? [], 0);
    if (one && rank < SAME.length) take(entry, one, rank);
  }
  const atBest = new Map(entries.map((entry) => [entry, 0]));
  for (const wanted of RANKS.values()) {
    for (const [entry, least] of atBest) {
      if (verdicts.has(entry) || free.size === 0) continue;
      if (wanted === SAME.length && holders.size > 0 && makeRoom(entry, new Set())) continue;
      if (least > wanted) continue;
      const { one, rank } = bestFor(entry, free, wanted);
      if (one && rank <= wanted) take(entry, one, rank);
      atBest.set(entry, rank);
    }
  }
}
