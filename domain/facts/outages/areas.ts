import * as z from 'zod';
import type { Day } from '../../values/time/days.ts';
import { areaName } from '../contracts/area.ts';
import type { MeteringPoint } from '../contracts/metering-point.ts';
import { connectionOn } from '../contracts/metering-point.ts';
import type { AreaDirectory } from '../contracts/spellings.ts';
import { alikeTo, foldedArea } from '../contracts/spellings.ts';

/** So that the list fits in one item. */
const MAX_AREAS = 3000;
const MAX_PLACES = 3;

export const area = z
  .object({
    kind: z.enum(['substation', 'feeder']),
    name: z.string(),
    points: z.int(),
    places: z.array(z.string()).describe('Up to three of its towns and villages'),
    substation: z.string().optional().describe("For a feeder: its first point's"),
  })
  .meta({ id: 'Area' });
export type Area = z.infer<typeof area>;

/** Counts the points into the feeders and substations that feed them on the day. */
export function withPoints(areas: readonly Area[], points: readonly MeteringPoint[], day: Day): Area[] {
  const byName = new Map(areas.map((one) => [areaName(one.kind, one.name), one]));
  for (const point of points) {
    const connection = connectionOn(point, day);
    if ((connection.connectedOn ?? day) > day) continue;
    for (const kind of area.shape.kind.options) {
      const name = connection[kind];
      if (!name) continue;
      const substation = kind === 'feeder' ? connection.substation : undefined;
      const known = byName.get(areaName(kind, name)) ?? { kind, name, points: 0, places: [], substation };
      const places = [...new Set([...known.places, connection.address.city])].slice(0, MAX_PLACES);
      byName.set(areaName(kind, name), { ...known, points: known.points + 1, places });
    }
  }
  return [...byName.values()].slice(0, MAX_AREAS);
}

/** One area for all the spellings of a name, under that which most points have. */
export function withSpellingsJoined(areas: readonly Area[], directory: AreaDirectory): Area[] {
  const nameOf = ({ kind, name }: Area) => areaName(kind, name);
  const groups = Map.groupBy(
    areas.toSorted((one, other) => other.points - one.points),
    (one) => alikeTo(nameOf(one), directory.get(foldedArea(nameOf(one))))[0],
  );
  return Array.from(groups.values(), (same) => ({
    ...same[0]!,
    points: same.reduce((total, { points }) => total + points, 0),
    places: [...new Set(same.flatMap(({ places }) => places))].slice(0, MAX_PLACES),
  }));
}
