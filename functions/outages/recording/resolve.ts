import pMap from 'p-map';
import { partsOfArea } from '../../../domain/facts/contracts/area.ts';
import type { AreaDirectory } from '../../../domain/facts/contracts/spellings.ts';
import type { Outage } from '../../../domain/facts/outages/outage.ts';
import { checkOutage } from '../../../domain/facts/outages/outage.ts';
import type { ResolvedOutage } from '../../../domain/facts/outages/stages.ts';
import { areasOf, checkStages, respelt } from '../../../domain/facts/outages/stages.ts';
import { remembered } from '../../../domain/values/cache.ts';
import { invalidField } from '../../../domain/values/errors.ts';
import { say } from '../../../domain/values/messages/message.ts';
import { dayAt } from '../../../domain/values/time/local-time.ts';
import { areaDirectory, findPoints, pointsInArea } from '../../contracts/queries.ts';
import { CONCURRENCY, batchesOf, unique } from '../../platform/batches.ts';
import type { Scope } from '../../platform/scope.ts';

const POINTS_AT_ONCE = 4000;

/** What need not be looked up again: the points known to exist, and each area's points on a day. */
export interface Known {
  points: Set<string>;
  areas: Map<string, Promise<string[]>>;
  directory?: Promise<AreaDirectory>;
}

export const knownFrom = (points: string[] = []): Known => ({ points: new Set(points), areas: new Map() });

/** Adds those of the points that exist to what is known. */
export async function lookUpPoints(scope: Scope, eics: string[], known: Known): Promise<void> {
  const unknown = unique(eics).filter((eic) => !known.points.has(eic));
  for (const batch of batchesOf(unknown, POINTS_AT_ONCE))
    for (const eic of (await findPoints(scope, batch)).keys()) known.points.add(eic);
}

const areasIn = (outage: Outage) => unique([outage, ...(outage.restorations ?? [])].flatMap(areasOf));

async function withKnownNames(scope: Scope, outage: Outage, known: Known): Promise<Outage> {
  if (areasIn(outage).length === 0) return outage;
  const directory = await (known.directory ??= areaDirectory(scope));
  const restorations = outage.restorations?.map((stage) => respelt(stage, directory));
  return { ...respelt(outage, directory), ...(restorations && { restorations }) };
}

/** Checks an outage, and finds the points that its feeders and substations had on its first day. */
export async function resolveOutage(scope: Scope, given: Outage, known: Known): Promise<ResolvedOutage> {
  const { meteringPoints: named = [] } = given;
  const outage = {
    ...(await withKnownNames(scope, given, known)),
    meteringPoints: given.meteringPoints && unique(named),
  };
  checkOutage(outage, scope.now);
  await lookUpPoints(scope, named, known);
  const index = named.findIndex((eic) => !known.points.has(eic));
  if (index >= 0) throw invalidField(`meteringPoints.${index}`, say('point.unknown', { eic: named[index]! }));

  const day = dayAt(Date.parse(outage.startedAt));
  const areas = areasIn(outage);
  const pointsIn = (area: string) =>
    remembered(known.areas, `${area} ${day}`, () => pointsInArea(scope, area, day));
  const listed = await pMap(areas, async (area) => [area, await pointsIn(area)] as const, CONCURRENCY);
  const [empty] = listed.find(([, points]) => points.length === 0) ?? [];
  if (empty) {
    const [kind, name] = partsOfArea(empty);
    throw invalidField(`${kind}s`, say('outage.areaHasNoPoints', { kind, name, day }));
  }
  const resolved = { outage, areaPoints: areas.length > 0 ? Object.fromEntries(listed) : undefined };
  checkStages(resolved);
  return resolved;
}
