import { columns } from '../cli/print.ts';
import type { Figures } from './measure.ts';

const TARGETS = {
  ratingVsPeer: '50 or more',
  billingVsFloor: '3 or less',
  importVsParser: '3 or less',
  growth: '1.3 or less',
  peakMemoryMb: '512 or less',
  soakGrowth: '1.1 or less',
  usdPerMonth: '5 or less',
  usdIdle: '',
};

/** Three figures are as many as one run can vouch for. */
export const rounded = (value: number) => (value >= 100 ? Math.round(value) : Number(value.toPrecision(3)));

const cell = (value: unknown) =>
  typeof value === 'number' ? String(rounded(value)) : typeof value === 'string' ? value : '';

function table(rows: object[] | undefined): string[] {
  if (!rows?.[0]) return [];
  return [columns([Object.keys(rows[0]), ...rows.map((row) => Object.values(row).map(cell))]).join('\n')];
}

export function report({ details, ...headline }: Figures): string {
  const { rating, billing, import: imported, storm, soak, month, functions } = details;
  const figures = Object.entries(headline).flatMap(([key, value]) =>
    value === undefined ? [] : { key, value, target: TARGETS[key as keyof typeof TARGETS] },
  );
  const sides = [
    rating && { work: 'Meter-years a second', ours: rating.tariff.ours, against: rating.tariff.peer },
    rating && { work: 'The same with all fees', ours: rating.withFees.ours, against: rating.withFees.peer },
    billing && {
      work: 'Seconds for a run, and its floor',
      ours: billing.seconds,
      against: billing.floorSeconds,
    },
    billing && {
      work: 'The same, if the floor knew every key',
      ours: billing.seconds,
      against: billing.batchedSeconds,
    },
    billing && { work: 'Seconds for a run of a tenth', ours: billing.smallSeconds },
    imported && {
      work: `Seconds for ${rounded(imported.megabytes)} MB`,
      ours: imported.seconds,
      against: imported.parserSeconds,
    },
    imported && {
      work: 'The same, and storing it',
      ours: imported.storedSeconds,
      against: imported.parserSeconds,
    },
    storm && { work: 'Seconds for the storm', ours: storm.seconds },
  ].filter((side) => side !== undefined);
  return [figures, sides, soak && [soak], month, functions].flatMap(table).join('\n\n');
}
