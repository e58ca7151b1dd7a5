import type { Part } from '../../../domain/formats/data-migration/columns.ts';
import { columnOf } from '../../../domain/formats/data-migration/columns.ts';
import { differences } from '../../../domain/formats/data-migration/differences.ts';
import { tellDuplicate } from '../../../domain/formats/data-migration/duplicates.ts';
import type { Faults, Place } from '../../../domain/formats/data-migration/faults.ts';
import type { Entry, MovedRecord } from '../../../domain/formats/data-migration/records.ts';
import { nameOf, needsOf } from '../../../domain/formats/data-migration/records.ts';
import { about } from '../../../domain/formats/data-migration/shown.ts';
import type { Fault } from '../../../domain/values/errors.ts';
import { Refusal } from '../../../domain/values/errors.ts';
import { say } from '../../../domain/values/messages/message.ts';
import type { Scope } from '../../platform/scope.ts';
import type { Key } from '../../platform/table/collection.ts';
import { retryOnConflict } from '../../platform/table/retry.ts';
import { mainMeters, references } from '../items.ts';
import { SAVERS } from './savers.ts';
import type { Counts } from './views.ts';

interface Findings {
  faults: Faults;
  /** Records that could not be saved. Those that need them are passed over, as their faults would be only echoes. */
  refused: Set<string>;
  counts: Counts;
  /** Where the file has each of its contracts. */
  contracts?: ReadonlyMap<unknown, Place>;
}

export const COLLECTIONS_READ = [
  ...Object.values(SAVERS).flatMap(({ collection }) => collection ?? []),
  references,
  mainMeters,
];

/** What saving an entry will ask for, so that it can be fetched at once. */
export function keysRead(entry: Entry): Key<unknown>[] {
  return entry
    .filter(({ isBroken }) => !isBroken)
    .flatMap((record) => {
      const { part, id, body } = record;
      return [
        ...[record, ...needsOf(record)].flatMap((one) => SAVERS[one.part].collection?.key(one.id) ?? []),
        ...(part === 'point' ? [mainMeters.key(id)] : []),
        ...(body && 'referenceNumber' in body && body.referenceNumber
          ? [references.key(body.referenceNumber)]
          : []),
      ];
    });
}

export async function saveEntry(
  scope: Scope,
  entry: Entry,
  { faults, refused, counts, contracts }: Findings,
): Promise<void> {
  for (const record of entry) {
    if (record.isBroken || needsOf(record).some((need) => refused.has(nameOf(need)))) {
      refused.add(nameOf(record));
      continue;
    }
    const key = SAVERS[record.part].collection?.key(record.id);
    const recorded = key && (await scope.table.find(key));
    const found = recorded ? differences(record, recorded, scope.pack) : await saveNew(scope, record);
    const repeated = contracts?.get(rivalIn(found));
    if (repeated) {
      tellDuplicate(faults, record, repeated);
      return;
    }
    for (const { field = 'id', detail } of found) faults.add(record, columnOf(record.part, field), detail);
    if (!recorded && found.length > 0) refused.add(nameOf(record));
    else (counts[record.part] ??= { new: 0, known: 0 })[recorded ? 'known' : 'new']++;
  }
}

/** The id of the contract that has a refused one's days. */
function rivalIn([fault]: Fault[]) {
  const detail = fault?.detail;
  return typeof detail === 'object' && detail.code === 'contract.overlaps' ? detail.params.id : undefined;
}

async function saveNew<Name extends Part>(
  scope: Scope,
  { part, id, body }: MovedRecord<Name>,
): Promise<Fault[]> {
  if (!body) return [{ detail: say('customerSheet.detailsLacking', about(part, id)) }];
  try {
    await retryOnConflict(() => SAVERS[part].save(scope, id, body));
    return [];
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return error.faults.length > 0 ? error.faults : [{ detail: error.reason }];
  }
}
