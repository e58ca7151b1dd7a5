import type { MonthUsage } from '../../facts/usage/month-usage.ts';
import { CHANNELS, totalOf, wholeMonth } from '../../facts/usage/month-usage.ts';
import type { Message } from '../../values/messages/message.ts';
import { say } from '../../values/messages/message.ts';
import { kiloText } from '../../values/money.ts';
import { DAY_MS, HOUR_MS, QUARTER_MS } from '../../values/time/days.ts';
import { namedBy } from '../tables/naming.ts';
import type { Section } from '../tables/sheets.ts';
import type { Understood } from '../tables/understood.ts';
import { ESTONIAN_TIME, fixedZone } from '../tables/zones.ts';
import type { MeterRole } from './headings.ts';
import type { Conclusions } from './read-meter-file.ts';
import type { Reading } from './reading.ts';
import { startReading } from './reading.ts';
import { RowReader } from './row-reader.ts';

const TOTALS = {
  importWh: { of: 'import', unit: 'kWh' },
  exportWh: { of: 'export', unit: 'kWh' },
  reactiveImportVarh: { of: 'reactive-import', unit: 'kvarh' },
  reactiveExportVarh: { of: 'reactive-export', unit: 'kvarh' },
  importLitres: { of: 'import', unit: 'm³' },
};

/** In Wh, varh and litres. */
export type FileTotals = Partial<Record<keyof typeof TOTALS, number>>;

export function readingUnderstood(reading: Reading, concluded: Pick<Conclusions, 'timesAre'>): Understood {
  const { understood, sums, dating, fixedOffsetMs } = reading;
  const unnamed = fixedOffsetMs === undefined ? ESTONIAN_TIME : fixedZone(fixedOffsetMs);
  const has = (...quantities: (keyof typeof sums.whole)[]) => quantities.some((one) => one in sums.whole);
  return {
    ...understood,
    units: sums.units,
    directions: [
      ...(has('importWh', 'importLitres', 'reactiveImportVarh') ? ['import' as const] : []),
      ...(has('exportWh', 'reactiveExportVarh') ? ['export' as const] : []),
    ],
    zones: [...new Set(dating.zones.map((name) => name || unnamed.name))],
    timesAre: concluded.timesAre,
  };
}

/** What the first rows of a file show, for one that is too large to be read before it is taken. */
export function headUnderstood(section: Section<MeterRole>): Partial<Understood> {
  const reading = startReading({});
  const reader = new RowReader(reading, {}, () => {});
  reader.readSection(section, {});
  const { columns: _, ...shown } = readingUnderstood(reading, { timesAre: namedBy(reading.naming) });
  return shown;
}

/** Adds what will be stored of a point, in which a repeated row counts once and one marked as missing not at all. */
export function addTotals(totals: FileTotals, months: MonthUsage[], isGas: boolean): void {
  for (const usage of months) {
    for (const channel of CHANNELS) {
      const total = totalOf(usage[channel], wholeMonth(usage));
      const name = isGas ? 'importLitres' : channel;
      if (total > 0) totals[name] = (totals[name] ?? 0) + total;
    }
  }
}

export const totalsUnderstood = (totals: FileTotals): Understood['totals'] =>
  Object.entries(TOTALS).flatMap(([name, what]) => {
    const total = totals[name as keyof FileTotals];
    return total === undefined ? [] : [{ ...what, value: kiloText(total) }];
  });

/** Whole days that run from 01:00 to 00:00 may be named by their ends, and nothing else in the file would show it. */
export function lateStartWarnings({ naming, points, dating }: Reading): Message[] {
  const isLate = points.every(
    ({ earliest, latest }) => [QUARTER_MS, HOUR_MS].includes(earliest % DAY_MS) && latest % DAY_MS === 0,
  );
  if (!isLate || naming.said || naming.hasEnds || naming.endOfDay || dating.zones.some(Boolean)) return [];
  return [say('meterFile.timesMayBeEnds')];
}
