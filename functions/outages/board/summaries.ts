import { isCustomersDoing } from '../../../domain/outages/outage.ts';
import type { OutageSummary } from '../../../domain/outages/summary.ts';
import { endOf, summaryOf } from '../../../domain/outages/summary.ts';
import type { Scope, Storage } from '../../platform/scope.ts';
import type { Write } from '../../platform/table/collection.ts';
import { put, remove, update } from '../../platform/table/collection.ts';
import { retryOnConflict } from '../../platform/table/retry.ts';
import type { OutageRecord } from '../items.ts';
import { outagePage, resolvedOf } from '../queries.ts';
import { NO_END, endId, summariesByEnd, summariesByStart, summarizedKey } from './items.ts';

const OUTAGES_A_STEP = 20;

export const summarize = async (storage: Storage, record: OutageRecord) =>
  summaryOf(await resolvedOf(storage, record), record);

function keysOf(summary: OutageSummary) {
  const { id, startedAt, cause, withdrawn } = summary;
  const end = endOf(summary);
  return [
    summariesByStart.key(String(Number.MAX_SAFE_INTEGER - Date.parse(startedAt)), id),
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

/** Lists the outages that were stored before there were summaries. It is done once. */
export async function summarizeOlder(scope: Scope): Promise<void> {
  let cursor = await scope.table.find(summarizedKey);
  while (cursor !== null && scope.hasTime()) {
    const after = cursor;
    cursor = await retryOnConflict(() => step(scope, after));
  }
}

async function step(scope: Scope, after: string | undefined): Promise<string | null> {
  const { items, next = null } = await outagePage(scope, { after, limit: OUTAGES_A_STEP });
  const writes = [put(summarizedKey, next)];
  // The record is written too, so that an amendment in between fails this commit.
  for (const stored of items.filter(({ data }) => !data.hasSummary))
    writes.push(
      update(stored, { ...stored.data, hasSummary: true }),
      ...(await summaryWrites(scope, stored.data)),
    );
  await scope.table.commit(writes);
  return next;
}
