import { useList } from '../../api/queries.ts';
import { useSession } from '../../api/session.ts';
import { addMonths, monthOf } from '../../words/days.ts';
import { countSoFar, monthText } from '../../words/format.ts';
import { t } from '../../words/language.ts';
import { hasIssued } from '../month/use-month.ts';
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

  const tasks: Task[] = [];
  const path = `/month?month=${month}`;
  if (isDue) {
    const hasDrafts = runs.data.some((run) => run.month === month);
    tasks.push({
      key: 'month',
      ...dueBy(`${addMonths(month, 1)}-${LAST_DAY_TO_ISSUE}`, today),
      title: t('today.isNotBilledYet', { month }),
      detail: hasDrafts ? t('today.draftsWaitForYourReview') : t('today.checkDataAndMakeDrafts'),
      path,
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
  const latest = runs.data?.at(-1);
  if (latest?.parked) {
    tasks.push({
      key: 'parked',
      ...STANDING.check,
      title: t('today.accountsCouldNotBilled', { count: latest.parked }),
      detail: monthText(latest.month),
      path: `/month?month=${latest.month}`,
    });
  }
  return { tasks, lists: [runs, findings] };
}
