import pMap from 'p-map';
import type * as z from 'zod';
import { changedDays } from '../../../domain/facts/usage/changed-days.ts';
import { stacked } from '../../../domain/facts/usage/layers.ts';
import { totalOf } from '../../../domain/facts/usage/month-usage.ts';
import { kiloText } from '../../../domain/values/money.ts';
import { gridOf } from '../../../domain/values/time/month-grid.ts';
import { CONCURRENCY } from '../../platform/batches.ts';
import type { Storage } from '../../platform/scope.ts';
import type { ImportedPoint } from '../items.ts';
import { layersByMonth } from '../reads.ts';
import type { EncodedMonth } from './import-file.ts';
import type { replacedView } from './views.ts';

/** Each costs a read and the unpacking of its months, and a request must have time for them all. */
const MAX_POINT_MONTHS = 500;

interface Encoded {
  point: ImportedPoint;
  months: EncodedMonth[];
}

async function replacedAt(storage: Storage, { point, months }: Encoded) {
  const known = await layersByMonth(storage, point.eic, point.firstMonth, point.lastMonth);
  const days = months.flatMap(({ month, bytes }) => {
    const own = known.get(month);
    if (!own) return [];
    const before = stacked(month, own);
    const after = stacked(month, [...own, { data: { month, importId: 'coming' }, bytes }]);
    const { corrected } = changedDays(before, after);
    return gridOf(month)
      .days.filter(({ day }) => corrected.includes(day))
      .map((span) => ({
        day: span.day,
        before: totalOf(before.importWh, span),
        after: totalOf(after.importWh, span),
      }));
  });
  if (days.length === 0) return [];
  const total = (side: 'before' | 'after') => kiloText(days.reduce((sum, day) => sum + day[side], 0));
  return {
    eic: point.eic,
    firstDay: days[0]!.day,
    lastDay: days.at(-1)!.day,
    days: days.length,
    unit: point.importM3 ? ('m³' as const) : ('kWh' as const),
    before: total('before'),
    after: total('after'),
  };
}

/** Where a file's values would take the place of others. */
export async function replacedBy(
  storage: Storage,
  encoded: Encoded[],
): Promise<z.infer<typeof replacedView>> {
  let monthsSoFar = 0;
  const compared = encoded.filter(({ months }) => (monthsSoFar += months.length) <= MAX_POINT_MONTHS);
  const points = await pMap(compared, (one) => replacedAt(storage, one), CONCURRENCY);
  return { comparedPoints: compared.length, points: points.flat() };
}
