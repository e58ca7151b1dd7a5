import { MISSING } from '../../domain/facts/usage/month-usage.ts';
import { readMeterFile } from '../../domain/formats/meter-files/read-meter-file.ts';
import { worded } from '../../domain/values/messages/words.ts';
import { instantText } from '../../domain/values/time/local-time.ts';
import { gridOf, startOfQuarter } from '../../domain/values/time/month-grid.ts';
import { PACK } from './rating.ts';

export const lines = (...rows) => rows.join('\n');

export async function read(file, options) {
  const { points, warnings, understood } = await readMeterFile(Buffer.from(file), {
    pack: PACK,
    now: Date.parse('2026-01-01'),
    ...options,
  });
  return {
    eic: points[0].eic,
    months: points[0].months(),
    warnings: warnings.map((one) => worded(one)),
    understood,
    points,
  };
}

/** Wh by hour, as `{'05T10+03': 1200}`, for the hours that have any value. */
export async function hours(file, options, channel = 'importWh') {
  const found = {};
  for (const usage of (await read(file, options)).months) {
    for (const [quarter, wh] of usage[channel].entries()) {
      const time = instantText(startOfQuarter(gridOf(usage.month), quarter));
      const hour = time.slice(8, 13) + time.slice(19, 22);
      if (wh !== MISSING) found[hour] = (found[hour] ?? 0) + wh;
    }
  }
  return found;
}

export const [NINE, TEN] = ['15.05.2025 09:00', '15.05.2025 10:00'];
export const TWO_HOURS = { '15T09+03': 1200, '15T10+03': 35 };
/** Under this header, with these two rows' cells after their times. */
export const two = (head, first = '1,2', second = '0,035') =>
  lines(head, `${NINE};${first}`, `${TEN};${second}`);
export const timed = (head, first, second) => lines(`${head};Kogus`, `${first};1,2`, `${second};0,035`);
