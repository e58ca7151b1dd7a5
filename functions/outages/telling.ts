import type { Day } from '../../domain/values/time/days.ts';
import { later } from '../../domain/values/time/days.ts';
import { noticeSent } from '../../events/delivery.ts';
import type { Scope } from '../platform/scope.ts';
import { removeIfUnchanged, update } from '../platform/table/collection.ts';
import { retryOnConflict } from '../platform/table/retry.ts';
import { on } from '../platform/worker.ts';
import { summaryWrites } from './board/summaries.ts';
import { outages, pointOutages, unsentNotices } from './items.ts';
import { pointOfNotice } from './notices.ts';
import { noticeDeadlineWrites } from './service/save.ts';

/**
 * A planned outage's notice is given once its last mail or letter has gone. The calculator and each sending write
 * their own item before this reads them all, so the last of them sees the others.
 */
function closeIfAllSent(scope: Scope, outageId: string, sentOn: Day): Promise<void> {
  const { table } = scope;
  return retryOnConflict(async () => {
    const stored = await table.get(outages.key(outageId));

    if (stored?.data.notice?.unsent !== 'sending' || stored.data.withdrawn) return;
    if ((await table.page(unsentNotices.of(outageId), { limit: 1 })).items.length > 0) return;
    const { dueBy, givenOn = sentOn } = stored.data.notice;
    const record = { ...stored.data, notice: { dueBy, givenOn: later(givenOn, sentOn) } };
    await table.commit([
      update(stored, record),
      ...(await noticeDeadlineWrites(scope, record, stored.data)),
      ...(await summaryWrites(scope, record)),
    ]);
  });
}

/** The calculator has made each point's notice for this edition. */
export async function noticesMade(scope: Scope, outageId: string, edition: number): Promise<void> {
  await scope.table.amend(
    outages.key(outageId),
    (record) =>
      record?.edition === edition &&
      record.notice?.unsent === 'preparing' && {
        data: { ...record, notice: { ...record.notice, unsent: 'sending' as const } },
      },
  );
  await closeIfAllSent(scope, outageId, scope.today);
}

export const noteSending = on(noticeSent, async (scope, { id, kind, sentOn }) => {
  const eic = kind === 'planned-outage' && pointOfNotice(id);
  if (!eic) return;
  const { table } = scope;
  const { entries = [] } = (await table.find(pointOutages.key(eic))) ?? {};
  for (const { outageId } of entries.filter(({ noticeId }) => noticeId === id)) {
    await retryOnConflict(async () => {
      const unsent = await table.get(unsentNotices.of(outageId).key(eic));
      if (unsent?.data === id) await table.commit([removeIfUnchanged(unsent)]);
    });
    await closeIfAllSent(scope, outageId, sentOn);
  }
});
