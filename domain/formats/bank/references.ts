import type { Sighting } from './statement.ts';

/** A spreadsheet keeps so many digits of a number. */
export const SPREADSHEET_DIGITS = 15;

export const isLongNumber = (reference: string) => /^0*[1-9]\d{15,}$/.test(reference);

/** As a spreadsheet leaves a long number. One in ten of the bank's own looks so too. */
export const looksRounded = (reference: string) =>
  /^[1-9]\d{14}0+$/.test(reference) ||
  (Number(reference) > Number.MAX_SAFE_INTEGER && String(Number(reference)) === reference);

/** What a spreadsheet may make of a reference. Some cut the last digits off, and some round them. */
export function spoiledForms(reference: string): string[] {
  if (!/^\d+$/.test(reference)) return [];
  const number = BigInt(reference);
  const unit = 10n ** BigInt(Math.max(0, String(number).length - SPREADSHEET_DIGITS));
  const forms = [number, number + unit / 2n].map((one) => String(one - (one % unit)));
  return [...new Set(forms)].filter((form) => form !== reference);
}

/** Whether two codes are one, but for leading zeros and for the digits after those that were kept. */
export function isSameNumber(one: string, other: string, keptDigits = Infinity): boolean {
  if (one === other) return true;
  if (!/^\d+$/.test(one) || !/^\d+$/.test(other)) return false;
  const [first, second] = [BigInt(one), BigInt(other)];
  const unit = 10n ** BigInt(Math.max(0, String(first).length - keptDigits));
  // One copy may be cut off and the other rounded up, which leaves them a whole unit apart.
  const most = unit > 1n ? unit : 0n;
  return first - second <= most && second - first <= most;
}

/** The bank's reference inside a key. Empty if the entry had none. */
export const referenceIn = (key: string) => /^[^/:]*/.exec(key)![0];

const referencesOf = ({ key, otherKey, partOf }: Sighting) =>
  [key, otherKey, partOf].flatMap((one) => (one && referenceIn(one)) || []);

/** A transaction's own, as against its booking's. */
const ownKeyOf = ({ key, otherKey, partOf }: Sighting) =>
  otherKey ?? (partOf && !key.includes('/') ? key : undefined);

/**
 * What the references say of two entries. `close` ones may be one: rounded alike, or of one batch. Of `unrelated` ones
 * they say nothing, as a bank need not write the same reference in camt and in CSV.
 */
export type Link = 'exact' | 'close' | 'unrelated' | 'apart';

function linkOf(one: Sighting, other: Sighting): Link {
  const keptDigits = Math.min(one.keptDigits ?? Infinity, other.keptDigits ?? Infinity);
  const isOneFormat = one.format !== undefined && one.format === other.format;
  const [own, othersOwn] = [ownKeyOf(one), ownKeyOf(other)];
  if (isOneFormat && own && othersOwn && !isSameNumber(own, othersOwn, keptDigits)) return 'apart';
  const sharesKey = [one.key, one.otherKey].some((key) => key && [other.key, other.otherKey].includes(key));
  if (sharesKey && keptDigits === Infinity) return 'exact';
  const [ours, theirs] = [referencesOf(one), referencesOf(other)];
  if (ours.some((first) => theirs.some((second) => isSameNumber(first, second, keptDigits)))) return 'close';
  if (ours.length > 0 && theirs.length > 0) return isOneFormat ? 'apart' : 'unrelated';
  // Without references the key is made of the facts, which only a spreadsheet respells.
  return isOneFormat && one.format === 'camt' && ours.length === theirs.length ? 'apart' : 'unrelated';
}

/** With all the ways in which files have named a booked entry. The surest decides. */
export function linkTo(entry: Sighting, sightings: readonly Sighting[]): Link {
  const links = sightings.map((sighting) => linkOf(entry, sighting));
  if (links.includes('exact')) return 'exact';
  if (links.some((link, at) => link === 'apart' && !sightings[at]!.keptDigits)) return 'apart';
  return (['close', 'apart'] as const).find((link) => links.includes(link)) ?? 'unrelated';
}
