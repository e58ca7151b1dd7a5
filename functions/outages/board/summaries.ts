import { isCustomersDoing } from '../../../domain/facts/outages/outage.ts';
import type { OutageSummary } from '../../../domain/facts/outages/summary.ts';
import { endOf, summaryOf } from '../../../domain/facts/outages/summary.ts';
import type { Storage } from '../../platform/scope.ts';
import type { Write } from '../../platform/table/collection.ts';
import { put, remove, update } from '../../platform/table/collection.ts';
import type { Migration } from '../../platform/table/migration.ts';
import type { OutageRecord } from '../items.ts';
import { outages } from '../items.ts';
import { resolvedOf } from '../reads.ts';
import { NO_END, endId, startId, summariesByEnd, summariesByStart, summarizedKey } from './items.ts';

const OUTAGES_A_STEP = 20;

export const summarize = async (storage: Storage, record: OutageRecord) =>
  summaryOf(await resolvedOf(storage, record), record);

function keysOf(summary: OutageSummary) {
  const { id, startedAt, cause, withdrawn } = summary;
  const end = endOf(summary);
  return [
    summariesByStart.key(startId(Date.parse(startedAt)), id),
    ...(withdrawn || isCustomersDoing(cause)
      ? []
      : [summariesByEnd.key(end ? endId(Date.parse(end)) : NO_END, id)]),
  ];
}

/** Keeps the lists in step with an outage, in its own commit. */
export async function summaryWrites(
  storage: Storage,
  record: OutageRecord,
  former?: OutageRecord,
): Promise<Write[]> {
  const summary = await summarize(storage, record);
  const keys = keysOf(summary);
  const formerKeys = former ? keysOf(await summarize(storage, former)) : [];
  return [
    ...keys.map((key) => put(key, summary)),
    ...formerKeys.filter(({ id }) => !keys.some((key) => key.id === id)).map((key) => remove(key)),
  ];
}

/** Lists the outages that were stored before there were summaries. */
export const outageSummaries: Migration = {
  name: 'outage-summaries',
  owner: 'outages',
  fills: [summariesByStart, summariesByEnd],
  async isNeeded({ table }) {
    if ((await table.find(summarizedKey)) === null) return false;
    for await (const { data } of table.items(outages)) if (!data.hasSummary) return true;
    return false;
  },
  async step(storage, after) {
    const { items, next } = await storage.table.page(outages, { after, limit: OUTAGES_A_STEP });
    const writes: Write[] = [];
    // The record is written too, so that an amendment in between fails this commit.
    for (const stored of items.filter(({ data }) => !data.hasSummary))
      writes.push(
        update(stored, { ...stored.data, hasSummary: true }),
        ...(await summaryWrites(storage, stored.data)),
      );
    return { writes, next, count: items.length };
  },
};
