import type { Supply } from '../../../domain/facts/contracts/supply.ts';
import { arranged } from '../../../domain/facts/contracts/switching.ts';
import { invalidField } from '../../../domain/values/errors.ts';
import { say } from '../../../domain/values/messages/message.ts';
import { earlier } from '../../../domain/values/time/days.ts';
import { supplyChanged } from '../../../events/contracts.ts';
import type { NewEvent } from '../../../events/event.ts';
import { unique } from '../../platform/batches.ts';
import { isSame } from '../../platform/hash.ts';
import type { Scope } from '../../platform/scope.ts';
import type { Write } from '../../platform/table/collection.ts';
import { put, remove, removeIfUnchanged, replace, update } from '../../platform/table/collection.ts';
import type { PointRecord } from '../items.ts';
import { points, sellerSupplies, sellers, supplies } from '../items.ts';

export interface Change {
  writes: Write[];
  events: NewEvent[];
}

/**
 * One transaction that records or removes a supply, and ends or restores the one before it.
 * `check` gets the supply's point as it is without that supply, and the supply as it was.
 */
export async function supplyChange(
  { table }: Scope,
  supplyId: string,
  supply: Supply | undefined,
  check?: (rest: PointRecord, before: Supply | undefined) => void,
): Promise<Change> {
  const stored = await table.get(supplies.key(supplyId));
  if (!stored && !supply) return { writes: [], events: [] };
  if (supply && !(await table.find(sellers.key(supply.sellerEic))))
    throw invalidField('sellerEic', say('seller.unknown', { eic: supply.sellerEic }));
  const changes: Change[] = [];
  let placed: Supply | undefined;
  for (const code of unique([stored?.data, supply].flatMap((side) => side?.meteringPointEic ?? []))) {
    const point = await table.get(points.key(code));
    if (!point) throw invalidField('meteringPointEic', say('point.unknown', { eic: code }));
    const others = point.data.supplies?.filter(({ id }) => id !== supplyId) ?? [];
    const added = supply?.meteringPointEic === code ? [supply] : [];
    if (added.length > 0) check?.({ ...point.data, supplies: others }, stored?.data);
    const after = arranged({ ...point.data, supplies: [...others, ...added] });
    placed ??= after[others.length];
    changes.push({ writes: [update(point, { ...point.data, supplies: after })], events: [] });
    for (const [index, other] of others.entries()) {
      if (!isSame(other, after[index]))
        changes.push(copied(put(supplies.key(other.id), after[index]!), other, after[index]));
    }
  }
  const own = placed ? replace(supplies.key(supplyId), stored, placed) : removeIfUnchanged(stored!);
  changes.push(copied(own, stored?.data, placed));
  return { writes: changes.flatMap(({ writes }) => writes), events: changes.flatMap(({ events }) => events) };
}

/** A supply's own write, with its sellers' copies and its event. */
function copied(own: Write, before: Supply | undefined, after: Supply | undefined): Change {
  const sides = [before, after].filter((side) => side !== undefined);
  const supplyId = sides[0]!.id;
  const sellerEics = unique(sides.map((side) => side.sellerEic));
  const meteringPoints = unique(sides.map((side) => side.meteringPointEic));
  const copies = sellerEics.map((seller) => {
    const copy = sellerSupplies.of(seller).key(supplyId);
    return after?.sellerEic === seller ? put(copy, after) : remove(copy);
  });
  const startOf = (side?: Supply) => [
    side?.sellerEic,
    side?.meteringPointEic,
    side?.firstDay,
    side?.contractId,
  ];
  const isOnlyEnd = isSame(startOf(before), startOf(after));
  const days = sides.flatMap((side) => (isOnlyEnd ? (side.lastDay ?? []) : side.firstDay));
  const isUnmoved = isOnlyEnd && before?.lastDay === after?.lastDay;
  return {
    writes: [own, ...copies],
    events: isUnmoved
      ? []
      : [supplyChanged.of({ supplyId, sellerEics, meteringPoints, fromDay: earlier(days[0]!, days[1]) })],
  };
}
