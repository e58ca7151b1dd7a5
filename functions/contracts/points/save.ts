import { areasOfConnection, stayIn } from '../../../domain/facts/contracts/area.ts';
import { buildingIdsOf, memberOf } from '../../../domain/facts/contracts/building.ts';
import type { Connection } from '../../../domain/facts/contracts/metering-point.ts';
import { forcedChange, withChange } from '../../../domain/facts/contracts/package-change.ts';
import { pointFiling } from '../../../domain/facts/contracts/search.ts';
import { checkProfile } from '../../../domain/facts/usage/profile.ts';
import { TooLarge, conflictingField, invalidField } from '../../../domain/values/errors.ts';
import { say } from '../../../domain/values/messages/message.ts';
import type { Day } from '../../../domain/values/time/days.ts';
import { changedFrom, withFact } from '../../../domain/values/time/history.ts';
import { buildingChanged, meteringPointChanged } from '../../../events/contracts.ts';
import type { NewEvent } from '../../../events/event.ts';
import { unique } from '../../platform/batches.ts';
import { isSame } from '../../platform/hash.ts';
import type { Scope } from '../../platform/scope.ts';
import type { Write } from '../../platform/table/collection.ts';
import { put, remove, replace, update } from '../../platform/table/collection.ts';
import type { PointRecord } from '../items.ts';
import { buildings, contracts, mainMeters, points, pointsOfArea } from '../items.ts';
import { packageNotice, readByHandNotices, remoteReadingNotices } from '../network-contracts/notices.ts';
import { changedEvent, contractWrites, withContracts } from '../network-contracts/save.ts';
import { cardWrites } from '../search/cards.ts';
import { spellingWrites } from './spellings.ts';

const MAX_APARTMENTS = 2000;

export async function savePoint(scope: Scope, eic: string, connection: Connection): Promise<void> {
  const { table, pack } = scope;
  if (!pack.commodities.includes(connection.commodity)) {
    throw invalidField('commodity', say('point.commodityNotCarried', { commodity: connection.commodity }));
  }
  checkProfile(connection, pack);
  const stored = await table.get(points.key(eic));
  const before = stored?.data ?? { eic, history: [], contracts: [] };
  const history = withFact(before.history, connection);
  const isOneCommodity = [...history, ...(before.contracts.length > 0 ? before.history : [])].every(
    ({ commodity }) => commodity === connection.commodity,
  );
  if (!isOneCommodity) throw conflictingField('commodity', say('point.commodityFixed'));
  if (isSame(history, before.history)) return;

  const after = { ...before, history };
  const fromDay = changedFrom(history, connection);
  const forced = fromDay ? await forcedChanges(scope, after, connection, fromDay) : [];
  const inBuildings = await buildingUpdates(scope, before, after, fromDay);
  await table.commit(
    [
      replace(points.key(eic), stored, withContracts(after, forced)),
      ...forced.flatMap(contractWrites),
      ...inBuildings.writes,
      ...areaWrites(before, after),
      ...(await spellingWrites(scope, before, after)),
      ...cardWrites(stored && pointFiling(before), pointFiling(after)),
    ],
    [
      ...(stored ? [meteringPointChanged.of({ eic, fromDay })] : []),
      ...forced.flatMap((one) => [
        changedEvent(one),
        packageNotice(scope, { ...one, point: after }, one.change),
      ]),
      ...inBuildings.events,
      ...(stored && fromDay ? remoteReadingNotices(scope, stored, after, fromDay) : []),
      ...(stored ? readByHandNotices(scope, stored, after) : []),
    ],
  );
}

/** A new fuse or voltage moves each contract that it no longer fits to a package that does. */
async function forcedChanges(
  { table, pack }: Scope,
  point: PointRecord,
  connection: Connection,
  fromDay: Day,
) {
  if (point.history.at(-1) !== connection || (await table.find(mainMeters.key(point.eic)))) return [];
  const changes = point.contracts.flatMap((contract) => {
    const change = forcedChange(contract, connection, fromDay, pack);
    return change ? [{ contract: withChange(contract, change, pack), change, fromDay }] : [];
  });
  const stored = await table.getMany(changes.map(({ contract }) => contracts.key(contract.id)));
  return changes.map((change, index) => ({ ...change, stored: stored[index] }));
}

/** Each building that the point is or was in keeps a copy of what its shares depend on. */
async function buildingUpdates(
  { table }: Scope,
  before: PointRecord,
  after: PointRecord,
  fromDay: Day | undefined,
) {
  const member = memberOf(after);
  const writes: Write[] = [];
  const events: NewEvent[] = [];
  for (const buildingId of unique([...buildingIdsOf(before), ...buildingIdsOf(after)])) {
    const building = await table.get(buildings.key(buildingId));
    if (!building) throw invalidField('buildingId', say('building.unknown', { id: buildingId }));
    if (building.data.members.some((known) => isSame(known, member))) continue;
    const others = building.data.members.filter(({ eic }) => eic !== after.eic);
    if (others.length >= MAX_APARTMENTS)
      throw new TooLarge(say('building.tooManyPoints', { most: MAX_APARTMENTS }));
    const members = buildingIdsOf(after).includes(buildingId) ? [...others, member] : others;
    // In a fixed order, as it decides who gets the last Wh of a difference.
    writes.push(
      update(building, {
        ...building.data,
        members: members.toSorted((one, other) => one.eic.localeCompare(other.eic)),
      }),
    );
    events.push(buildingChanged.of({ buildingId, meteringPoints: [after.eic], customerIds: [], fromDay }));
  }
  return { writes, events };
}

function areaWrites(before: PointRecord, after: PointRecord): Write[] {
  return unique([...before.history, ...after.history].flatMap(areasOfConnection)).flatMap((area) => {
    const [key, stay] = [pointsOfArea(area).key(after.eic), stayIn(area, after)];
    if (isSame(stay, stayIn(area, before))) return [];
    return stay.some(({ inside }) => inside) ? put(key, stay) : remove(key);
  });
}
