import { Refusal } from '../../../domain/values/errors.ts';
import { say } from '../../../domain/values/messages/message.ts';
import { translatedOf } from '../../../domain/values/messages/words.ts';
import { alertRaised, saying } from '../../../events/notices.ts';
import { isSame, sha256 } from '../../platform/hash.ts';
import { dueAt, job, more } from '../../platform/jobs/job.ts';
import { wake } from '../../platform/jobs/records.ts';
import type { Scope } from '../../platform/scope.ts';
import type { Stored } from '../../platform/table/collection.ts';
import { put, remove, replace } from '../../platform/table/collection.ts';
import { retryOnConflict } from '../../platform/table/retry.ts';
import { effectOf } from './apply.ts';
import type { Report } from './items.ts';
import { reports, waitingReports } from './items.ts';

const REPORTS_A_STEP = 25;

type Told = Omit<Report, 'hubId' | 'status'>;

/** Of one agreement, only a report with a higher sequence than the last changes anything. */
export function takeReport(scope: Scope, told: Told): Promise<void> {
  const id = `${told.kind}-${sha256(told.id).slice(0, 24)}`;
  return retryOnConflict(async () => {
    const stored = await scope.table.get(reports.key(id));
    if (stored && stored.data.sequence >= told.sequence) return;
    const { supplyId, applied } = stored?.data ?? {};
    await apply(scope, stored, { ...told, id, hubId: told.id, status: 'waiting', supplyId, applied });
  });
}

/** A report that waits is applied by itself once the seller, the point or the days are there. */
export const waitingReportsJob = job<string>({
  context: 'contracts',
  name: 'waiting-hub-reports',
  title: translatedOf(say('job.waitingHubAgreements')),
  priority: 'normal',
  async step(scope, after) {
    const { items, next } = await scope.table.page(waitingReports, { after, limit: REPORTS_A_STEP });
    for (const { key } of items) {
      const stored = await scope.table.get(reports.key(key.id));
      if (stored?.data.status === 'waiting') await apply(scope, stored, stored.data);
    }
    return next ? more(next) : dueAt(after || items.length > 0 ? scope.now : undefined);
  },
});

async function apply(scope: Scope, stored: Stored<Report> | undefined, report: Report): Promise<void> {
  const [key, copy] = [reports.key(report.id), waitingReports.key(report.id)];
  let effect;
  try {
    effect = await effectOf(scope, report);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const waiting = { ...report, reason: error.reason };
    if (!isSame(waiting, stored?.data))
      await scope.table.commit(
        [replace(key, stored, waiting), put(copy, waiting), wake(waitingReportsJob)],
        [waitingAlert(scope)],
      );
    return;
  }
  const { writes, events, supplyId, applied } = effect;
  const taken: Report = { ...report, status: 'applied', reason: undefined, supplyId, applied };
  await scope.table.commit([...writes, replace(key, stored, taken), remove(copy)], events);
}

/** One a day, as a seller that is missing holds up all its supplies. */
const waitingAlert = ({ today }: Scope) =>
  alertRaised.of({
    id: `hub-agreements-${today}`,
    kind: 'hub-agreement',
    ...saying(say('alert.hubAgreementWaits')),
    path: '/hub-agreements?status=waiting',
  });
