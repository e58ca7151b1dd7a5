import * as z from 'zod';
import type { AreaKind } from './area.ts';
import { areaName, partsOfArea } from './area.ts';

/** The ways in which points have spelt one feeder or substation, each as `areaName` gives it, the oldest first. */
export const spellingsSchema = z.object({
  all: z.array(z.string()),
  /** Those that were stored as ids, when `F1` and `f1` were two feeders. Two such stay apart. */
  ids: z.array(z.string()),
});
type Spellings = z.infer<typeof spellingsSchema>;

/** By `foldedArea`. */
export type AreaDirectory = ReadonlyMap<string, Spellings>;

/** What all spellings of a name share. Accents count, as Saue and Säue may both exist. */
export const foldedArea = (area: string) => area.toLowerCase().replace(/[\p{Pd}\u2212]/gu, '-');

/** The spellings that mean the same as this one, itself among them. */
export function alikeTo(area: string, { all, ids }: Spellings = { all: [], ids: [] }): string[] {
  const alike = all.filter((other) => other === area || !(ids.includes(area) && ids.includes(other)));
  return alike.includes(area) ? alike : [...alike, area];
}

/** A typed name as the points spell it. One that no point has, or that may mean two ids, stays as it is. */
export function speltAsKnown(directory: AreaDirectory, kind: AreaKind, typed: string): string {
  const area = areaName(kind, typed);
  const known = directory.get(foldedArea(area));
  return !known || known.all.includes(area) || known.ids.length > 1 ? typed : partsOfArea(known.all[0]!)[1];
}
