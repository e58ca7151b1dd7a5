import { formatsFor } from '../../domain/values/format.ts';
import { kiloText } from '../../domain/values/money.ts';
import type { Month } from '../../domain/values/time/days.ts';
import { DAY_MS, HOUR_MS, QUARTER_MS, dayOfUtc, isWeekend } from '../../domain/values/time/days.ts';
import { wallTimeAt } from '../../domain/values/time/local-time.ts';
import { gridOf } from '../../domain/values/time/month-grid.ts';
import type { Span } from '../../domain/values/time/periods.ts';

const et = formatsFor('et');

/** A made-up home with a heat pump: Wh in the quarter that starts then. The same time always gives the same value. */
export function quarterWh(instant: number): number {
  const wall = wallTimeAt(instant);
  const hour = (wall % DAY_MS) / HOUR_MS;
  const near = (peakHour: number, widthHours: number) => Math.exp(-(((hour - peakHour) / widthHours) ** 2));
  const heating = 120 + 45 * Math.sin(instant / (1.7 * DAY_MS));
  const living = 130 * near(7.5, 1) + 260 * near(19, 2) + (isWeekend(dayOfUtc(wall)) ? 170 * near(13, 3) : 0);
  const noise = 0.8 + 0.4 * Math.abs(Math.sin((instant / QUARTER_MS) * 12.9898));
  return Math.round((heating + living) * noise);
}

/** In the manner of an operator's portal: title rows with a total, local times, semicolons and decimal commas. */
export function portalExport(eic: string, month: Month, cut: Span): Uint8Array {
  const { start, end } = gridOf(month);
  const kwh = (wh: number) => kiloText(wh).replace('.', ',');
  const rows = [];
  let totalWh = 0;
  for (let instant = start; instant < end; instant += QUARTER_MS) {
    const wh = instant >= cut.start && instant < cut.end ? 0 : quarterWh(instant);
    const wall = new Date(wallTimeAt(instant)).toISOString();
    rows.push(`${et.day(wall.slice(0, 10))} ${wall.slice(11, 16)};${kwh(wh)}`);
    totalWh += wh;
  }
  const titles = [`EIC;${eic}`, `Kokku;${kwh(totalWh)}`, '', 'Algusaeg;Tarbimine'];
  return Buffer.from(`\uFEFF${[...titles, ...rows].join('\r\n')}\r\n`);
}
