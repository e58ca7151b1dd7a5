import { ERASED } from '../../../domain/formats/personal-data/erased.ts';
import type { Day } from '../../../domain/values/time/days.ts';
import { customerErased } from '../../../events/personal-data.ts';
import { journalKey } from '../../ledger/items.ts';
import { rewrite } from '../../platform/erasing.ts';
import { put } from '../../platform/table/collection.ts';
import { on } from '../../platform/worker.ts';
import { eraseBankData } from './erase-bank.ts';
import { recordsOf } from './holdings.ts';

/** Words go, and every number, day and sum stays. */
export const eraseReceivables = on(customerErased, async (scope, order) => {
  const records = await recordsOf(scope, order.customerId);
  const isOver = (day: Day) => order.isWhole || day <= order.recordsThrough;
  await rewrite(scope, records.writeOffs, (one) =>
    isOver(one.bookedOn) ? { ...one, reason: ERASED, requestSha256: undefined } : one,
  );
  await rewrite(
    scope,
    records.entries.filter(({ data }) => data.note && isOver(data.bookedOn)),
    (entry) => ({ ...entry, note: undefined }),
    (_, entry) => [put(journalKey(entry), entry)],
  );
  await eraseBankData(scope, order, records);
});
