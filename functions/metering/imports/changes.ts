import type { ChangedDays } from '../../../domain/facts/usage/changed-days.ts';
import { changedDays } from '../../../domain/facts/usage/changed-days.ts';
import { stacked } from '../../../domain/facts/usage/layers.ts';
import { remembered } from '../../../domain/values/cache.ts';
import type { Storage } from '../../platform/scope.ts';
import type { ImportedPoint } from '../items.ts';
import { layers, markers } from '../items.ts';

/** Reads which days an import changed, a point at a time. The answer is the same whatever was imported since. */
export function importChanges({ table }: Storage, importId: string) {
  const sequences = new Map<string, Promise<number>>();
  const sequenceOf = (id: string) =>
    remembered(sequences, id, async () => (await table.find(markers.key(id)))?.sequence ?? Infinity);

  return async ({ eic, firstMonth, lastMonth }: ImportedPoint): Promise<ChangedDays> => {
    const { items } = await table.page(layers.of(eic), { first: firstMonth, last: lastMonth });
    const own = await sequenceOf(importId);
    const all = await Promise.all(
      items.map(async (item) => ({ ...item, sequence: await sequenceOf(item.data.importId) })),
    );
    const months = all
      .filter(({ data }) => data.importId === importId)
      .map(({ data: { month } }) => {
        const soFar = all
          .filter(({ data, sequence }) => data.month === month && sequence <= own)
          .toSorted((one, other) => one.sequence - other.sequence);
        return changedDays(stacked(month, soFar.slice(0, -1)), stacked(month, soFar));
      });
    return {
      received: months.flatMap(({ received }) => received),
      corrected: months.flatMap(({ corrected }) => corrected),
    };
  };
}
