import { isUnconfirmed } from '../../../domain/facts/outages/summary.ts';
import type { Scope, Storage } from '../../platform/scope.ts';
import { startingWith } from '../../platform/table/tenant-table.ts';
import { NO_END, endId, endedLately, outagePlaces, summariesByEnd } from './items.ts';

/** Up to `limit` outages with no end, and as many whose end lies ahead, the nearest first, and the planned ones that no one has ended. */
export async function unendedOutages({ table, now }: Scope, limit: number) {
  const pages = await Promise.all([
    table.page(summariesByEnd, { ...startingWith(NO_END), limit }),
    table.page(summariesByEnd, { first: endId(now + 1), last: '9', limit }),
  ]);
  const lately = await table.all(summariesByEnd, endedLately(now));
  return {
    summaries: [
      ...pages.flatMap(({ items }) => items.map(({ data }) => data)),
      ...lately.filter((one) => isUnconfirmed(one, now)),
    ],
    isComplete: pages.every(({ next }) => next === undefined),
  };
}

export const placesOf = ({ table }: Storage, ids: readonly string[]) => table.findMany(outagePlaces, ids);
