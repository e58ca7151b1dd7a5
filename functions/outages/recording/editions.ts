import { interruptionsOf } from '../../../domain/facts/outages/stages.ts';
import type { Storage } from '../../platform/scope.ts';
import type { OutageRecord } from '../items.ts';
import { formerKey } from '../items.ts';
import { resolvedOf } from '../reads.ts';

/** An outage's points in this edition and in some former ones, in an order that stays the same. */
export async function everNamed(storage: Storage, record: OutageRecord, formerEditions: number[]) {
  const formers = await storage.table.getMany(
    formerEditions.map((edition) => formerKey(record.outage.id, edition)),
  );
  const editions = [record, ...formers.map((former) => former!.data)];
  const named = new Set<string>();
  for (const edition of editions)
    for (const eic of interruptionsOf(await resolvedOf(storage, edition)).keys()) named.add(eic);
  return { eics: [...named], editions };
}
