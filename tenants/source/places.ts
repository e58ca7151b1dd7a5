import { cutShort } from '../../domain/values/errors.ts';
import type { Message } from '../../domain/values/messages/message.ts';

export type Path = PropertyKey[];
export type Mapping = Record<string, unknown>;

/** Something to say about one value of a pack. */
export interface Finding {
  path: Path;
  detail: Message;
}

const MAX_LISTED = 20;

/** For each map and list that came from a file, the `file:line` of each of its entries. */
const places = new WeakMap<object, Map<string, string>>();

export const isMapping = (value: unknown): value is Mapping =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** A value and where it was written. The two stay together as packs are merged. */
export interface Entry {
  key: string;
  value: unknown;
  place: string;
}

export function entriesOf(container: object): Entry[] {
  const known = places.get(container);
  return Object.entries(container as Mapping).map(([key, value]) => ({
    key,
    value,
    place: known?.get(key) ?? '',
  }));
}

/** Of two entries with one key, the later holds. */
export function mappingOf(entries: Entry[]): Mapping {
  const mapping = Object.fromEntries(entries.map(({ key, value }) => [key, value]));
  places.set(mapping, new Map(entries.map(({ key, place }) => [key, place])));
  return mapping;
}

export function sequenceOf(entries: Omit<Entry, 'key'>[]): unknown[] {
  const sequence = entries.map(({ value }) => value);
  places.set(sequence, new Map(entries.map(({ place }, index) => [String(index), place])));
  return sequence;
}

/** Names the file and line of the deepest part of the path that is written anywhere. */
export function locate(root: object, { path, detail }: Finding, otherwise: string) {
  let [value, place]: [unknown, string] = [root, otherwise];
  for (const key of path.map(String)) {
    const known = places.get(value as object)?.get(key);
    if (!known) break;
    [value, place] = [(value as Mapping)[key], known];
  }
  // Both may repeat a name from the file, which can be of any length.
  return { field: `${place} ${cutShort(path.join('.'), 200)}`.trim(), detail: shortened(detail) as Message };
}

function shortened(part: unknown): unknown {
  if (Array.isArray(part)) return part.slice(0, MAX_LISTED).map(shortened);
  if (!isMapping(part)) return typeof part === 'string' ? cutShort(part, 300) : part;
  return Object.fromEntries(Object.entries(part).map(([key, inner]) => [key, shortened(inner)]));
}
