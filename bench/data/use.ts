import { kiloText } from '../../domain/values/money.ts';
import type { Month } from '../../domain/values/time/days.ts';
import { instantText } from '../../domain/values/time/local-time.ts';
import type { QuarterRange } from '../../domain/values/time/month-grid.ts';
import { gridOf, startOfQuarter } from '../../domain/values/time/month-grid.ts';

/** Wh of a made-up home in one quarter-hour of a month. It is noisy, so it compresses no better than real data. */
export function quarterWh(home: number, quarter: number): number {
  let noise = Math.imul(home + 1, 0x9e37_79b1) ^ Math.imul(quarter + 1, 0x85eb_ca6b);
  noise = Math.imul(noise ^ (noise >>> 15), 0x2c1b_3c6d);
  const evening = quarter % 96 >= 68 ? 150 : 0;
  return 20 + (home % 50) + evening + ((noise ^ (noise >>> 13)) >>> 24);
}

/** Some quarter-hours of every home, in our own layout. */
export function meterFile(eics: string[], month: Month, { from, to }: QuarterRange) {
  const starts = Array.from({ length: to - from }, (_, index) =>
    instantText(startOfQuarter(gridOf(month), from + index)),
  );
  let totalWh = 0;
  const pieces = eics.map((eic, home) => {
    const rows = starts.map((start, index) => {
      const wh = quarterWh(home, from + index);
      totalWh += wh;
      return `${eic},${start},15,${kiloText(wh)}\n`;
    });
    return Buffer.from(rows.join(''));
  });
  const bytes = Buffer.concat([Buffer.from('eic,start,minutes,import_kwh\n'), ...pieces]);
  return { bytes, totalWh, rows: eics.length * starts.length };
}
