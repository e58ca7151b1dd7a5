import pMap from 'p-map';
import { commodityOf } from '../../../domain/facts/contracts/metering-point.ts';
import { spansOf } from '../../../domain/facts/readings/spans.ts';
import { oldestDayTaken } from '../../../domain/formats/datahub/feed.ts';
import type { Message, Subject } from '../../../domain/formats/datahub/message.ts';
import { due, idOf } from '../../../domain/formats/datahub/message.ts';
import { eicsOf } from '../../../domain/values/lists.ts';
import type { Month } from '../../../domain/values/time/days.ts';
import { addMonths, later, monthOf, monthsFrom } from '../../../domain/values/time/days.ts';
import { monthsOf } from '../../../domain/values/time/periods.ts';
import type { PointRecord } from '../../contracts/queries.ts';
import { readingsByPoint, usageOf } from '../../metering/queries.ts';
import { CONCURRENCY } from '../../platform/batches.ts';
import type { DataReach } from '../items.ts';
import type { Run } from '../run.ts';

export interface PointMonth {
  point: PointRecord;
  month: Month;
  isBilled?: boolean;
}

export const dataIdOf = (eic: string, month: Month) => idOf('metering-data', eic, month);

/** Each month in reach that has intervals or readings, or has had a message. */
export async function reviewData(run: Run, all: readonly PointRecord[], reach: DataReach): Promise<void> {
  const { scope, feed } = run;
  const points = all.filter((point) => !reach.onlyGas || commodityOf(point) === 'gas');
  const first = later(monthOf(later(feed.firstDay, oldestDayTaken(scope.today))), reach.fromMonth);
  const months = monthsFrom(first, monthOf(scope.today));
  if (months.length === 0) return;
  const [readings, known] = await Promise.all([
    readingsByPoint(scope, eicsOf(points)),
    run.messages(points.flatMap(({ eic }) => months.map((month) => dataIdOf(eic, month)))),
  ]);
  const withData = async (point: PointRecord) => {
    const read = new Set(spansOf(readings.get(point.eic) ?? []).flatMap(monthsOf));
    const usage = await usageOf(scope, point.eic, first, months.at(-1)!);
    return months
      .filter(
        (month, index) =>
          usage[index]!.imports.length > 0 || read.has(month) || known.has(dataIdOf(point.eic, month)),
      )
      .map((month) => ({ point, month }));
  };
  await markData(run, (await pMap(points, withData, CONCURRENCY)).flat());
}

export function reviewImported(
  run: Run,
  imported: readonly { eic: string; firstMonth: Month; lastMonth: Month }[],
  points: ReadonlyMap<string, PointRecord>,
): Promise<void> {
  const touched = imported.flatMap(({ eic, firstMonth, lastMonth }) => {
    const point = points.get(eic);
    if (!point) return [];
    // A month's first hours belong to the last gas day of the month before.
    const first = commodityOf(point) === 'gas' ? addMonths(firstMonth, -1) : firstMonth;
    return monthsFrom(later(first, monthOf(run.feed.firstDay)), lastMonth).map((month) => ({ point, month }));
  });
  return markData(run, touched);
}

/** Which days differ from what the hub has is found when they are sent. What it is still judging must wait for that. */
export async function markData(run: Run, touched: readonly PointMonth[]): Promise<void> {
  const known = await run.messages(touched.map(({ point, month }) => dataIdOf(point.eic, month)));
  const marked = touched.map(({ point, month, isBilled }): Message => {
    const id = dataIdOf(point.eic, month);
    const before = known.get(id);
    const subject: Subject = {
      id,
      kind: 'metering-data',
      commodity: commodityOf(point),
      meteringPointEic: point.eic,
      month,
      after: [idOf('metering-point', point.eic)],
      isBilled: isBilled ?? before?.isBilled,
    };
    return before?.state === 'sent'
      ? { ...before, ...subject, isStale: true }
      : due(before, subject, run.scope.now);
  });
  await run.save(marked);
}
