import { useGet, useList } from '../../api/queries.ts';
import { useSession } from '../../api/session.ts';
import { addMonths, monthOf } from '../../words/days.ts';
import { causesText, countSoFar } from '../../words/format.ts';
import { t } from '../../words/language.ts';
import { hasIssued, useUnbilled } from '../month/use-month.ts';
import type { Task } from './task.ts';
import { STANDING, dueBy } from './task.ts';

/** The VAT Act gives seven days from the month's end. */
const LAST_DAY_TO_ISSUE = '07';

/** Billing the last month, and what stands in its way. */
export function useMonthTasks() {
  const { today } = useSession();
  const runs = useList('GET /billing-runs', { query: { limit: 1000 } });
  const lastIssued = runs.data?.findLast(hasIssued);
  const month = lastIssued ? addMonths(lastIssued.month, 1) : addMonths(monthOf(today), -1);
  const isDue = runs.isSuccess && month < monthOf(today);
  const findings = useList('GET /data-checks/{month}', { params: { month } }, { enabled: isDue });
  const standing = useGet('GET /billing-runs/{month}/standing', { params: { month } }, { enabled: isDue });
  const automatic = standing.data?.automatic;
  const unbilled = useUnbilled();

  const tasks = (unbilled.data ?? []).map(({ number, month: cancelled }): Task => ({
    key: `cancelled-${number}`,
    ...STANDING.check,
    title: t('today.cancelledInvoiceNotReplaced', { number }),
    detail: t('today.customerIsUnbilledFor', { month: cancelled }),
    path: `/invoices/${number}`,
  }));
  const path = `/month?month=${month}`;
  if (isDue) {
    const hasDrafts = runs.data.some((run) => run.month === month);
    tasks.push({
      key: 'month',
      ...dueBy(`${addMonths(month, 1)}-${LAST_DAY_TO_ISSUE}`, today),
      title: t('today.isNotBilledYet', { month }),
      detail: hasDrafts ? t('today.draftsWaitForYourReview') : t('today.checkDataAndMakeDrafts'),
      path,
      ...(automatic && {
        ...STANDING.urgent,
        title: t('today.automaticBillingWaits', { month, day: automatic.waitingSince }),
        detail: causesText(automatic.cause),
      }),
    });
  }
  const points = [...new Set(findings.data?.map(({ meteringPointEic }) => meteringPointEic))];
  if (isDue && points.length > 0) {
    tasks.push({
      key: 'findings',
      ...STANDING.check,
      title: t('today.pointsMissingDoubtfulData', { count: countSoFar({ ...findings, data: points }) }),
      detail: t('today.missingEstimatedPutRight'),
      path,
    });
  }
  if (lastIssued && (lastIssued.status === 'running' || lastIssued.drafts > 0)) {
    tasks.push({
      key: 'unfinished',
      ...STANDING.check,
      title: t('today.isNotBilledWhole', { month: lastIssued.month }),
      detail: lastIssued.status === 'running' ? t('month.underWay') : t('today.draftsWaitForYourReview'),
      path: `/month?month=${lastIssued.month}`,
    });
  }
  const latest = runs.data?.at(-1);
  if (latest?.parked) {
    tasks.push({
      key: 'parked',
      ...STANDING.check,
      title: t('today.accountsCouldNotBilled', { count: latest.parked }),
      detail: t('today.seeWhyAndIssue', { month: latest.month }),
      path: `/month?month=${latest.month}`,
    });
  }
  return { tasks, lists: [runs, findings, standing, unbilled] };
}
