import { areasOfConnection } from '../../../domain/facts/contracts/area.ts';
import type { MeteringPoint } from '../../../domain/facts/contracts/metering-point.ts';
import { foldedArea } from '../../../domain/facts/contracts/spellings.ts';
import { batchesOf, unique } from '../../platform/batches.ts';
import type { Storage } from '../../platform/scope.ts';
import type { Stored, Write } from '../../platform/table/collection.ts';
import { replace } from '../../platform/table/collection.ts';
import { MAX_TRANSACTION_ITEMS } from '../../platform/table/layout.ts';
import { spellingsKey } from '../items.ts';

const areasOfPoint = ({ history }: MeteringPoint) => history.flatMap(areasOfConnection);

async function additions({ table }: Storage, areas: string[], areIds: boolean): Promise<Write[]> {
  const groups = [...Map.groupBy(unique(areas), foldedArea)];
  const stored = await table.getMany(groups.map(([folded]) => spellingsKey(folded)));
  return groups.flatMap(([folded, spellings], at) => {
    const { all = [], ids = [] } = stored[at]?.data ?? {};
    const added = spellings.filter((one) => !all.includes(one));
    const after = { all: [...all, ...added], ids: areIds ? [...ids, ...added] : ids };
    return added.length > 0 ? replace(spellingsKey(folded), stored[at], after) : [];
  });
}

/** For the transaction that writes the point. */
export function spellingWrites(storage: Storage, before: MeteringPoint, after: MeteringPoint) {
  const had = areasOfPoint(before);
  const added = areasOfPoint(after).filter((area) => !had.includes(area));
  return additions(storage, added, false);
}

/** A spelling that its point did not enter was stored as an id. */
export async function enterIds(storage: Storage, points: Stored<MeteringPoint>[]): Promise<void> {
  const areas = points.flatMap(({ data }) => areasOfPoint(data));
  for (const batch of batchesOf(await additions(storage, areas, true), MAX_TRANSACTION_ITEMS))
    await storage.table.commit(batch);
}
