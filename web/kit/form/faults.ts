import type { Fault } from '../../api/client.ts';

const isUnder = (path: string, parent: string) => path.startsWith(`${parent}.`);

/**
 * The field at which a fault shows: the one that it names, else the nearest that holds that one, else the first inside it.
 * Where the field's own label would not say what is meant, the fault's goes along.
 */
export function placeOf(
  { field = '', label }: Fault,
  names: string[],
): { name: string; label?: string } | undefined {
  if (names.includes(field)) return { name: field };
  const [around] = names
    .filter((name) => isUnder(field, name))
    .toSorted((one, other) => other.length - one.length);
  if (around) return { name: around, label };
  const [first, second] = names.filter((name) => isUnder(name, field));
  return first ? { name: first, label: second && label } : undefined;
}
