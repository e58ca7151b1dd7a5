import { commodityOf } from '../../domain/facts/contracts/metering-point.ts';
import { readingsOf } from '../../domain/facts/readings/reading.ts';
import { csvHeader, csvRows } from '../../domain/formats/personal-data/meter-csv.ts';
import type { Day } from '../../domain/values/time/days.ts';
import { addMonths, earlier, later, monthOf, yearOf } from '../../domain/values/time/days.ts';
import type { Period } from '../../domain/values/time/periods.ts';
import { intersection, monthsOf, periodOf } from '../../domain/values/time/periods.ts';
import type { Tenure } from '../contracts/queries.ts';
import type { Storage } from '../platform/scope.ts';
import { readingsAt } from './readings/find.ts';
import { usageOf } from './reads.ts';

const daysSoFar = ({ firstDay, lastDay }: Tenure, today: Day): Period => ({
  firstDay,
  lastDay: earlier(today, lastDay),
});

export const readingsDuring = async (storage: Storage, tenure: Tenure, today: Day) =>
  readingsOf(await readingsAt(storage, tenure.point.eic), daysSoFar(tenure, today));

/** A tenure's days so far, a calendar year at a time. */
export function yearsOf(tenure: Tenure, today: Day): Period[] {
  const days = daysSoFar(tenure, today);
  if (days.firstDay > days.lastDay) return [];
  return [...new Set(monthsOf(days).map(yearOf))].map((year) => ({
    firstDay: later(days.firstDay, `${year}-01-01`),
    lastDay: earlier(days.lastDay, `${year}-12-31`),
  }));
}

/** Undefined if those days have no intervals. */
export async function meterCsvOf(
  storage: Storage,
  { point }: Tenure,
  days: Period,
): Promise<string | undefined> {
  const isGas = commodityOf(point) === 'gas';
  const known = await usageOf(storage, point.eic, monthOf(days.firstDay), addMonths(days.lastDay, 1));
  const rows = monthsOf(days).flatMap((month, index) => {
    const two = known.slice(index, index + 2);
    if (two.every(({ imports }) => imports.length === 0)) return [];
    return csvRows(
      point.eic,
      two.map(({ usage }) => usage),
      intersection(periodOf(month), days)!,
      isGas,
    );
  });
  return rows.length > 0 ? [csvHeader(isGas), ...rows, ''].join('\n') : undefined;
}
