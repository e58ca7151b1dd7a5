/** `flatMap`, for the rating of a month, where V8's own is too slow. */
export function flattened<Item, Part>(
  items: readonly Item[],
  partsOf: (item: Item) => readonly Part[],
): Part[] {
  const parts: Part[] = [];
  for (const item of items) for (const part of partsOf(item)) parts.push(part);
  return parts;
}

/** A pack's entries by name, as a list. */
export const withCodes = <Entry extends object>(entries: Record<string, Entry> = {}) =>
  Object.entries(entries).map(([code, entry]) => ({ code, ...entry }));

export const idsOf = (records: readonly { id: string }[]) => records.map(({ id }) => id);

export const eicsOf = (points: readonly { eic: string }[]) => points.map(({ eic }) => eic);
