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
  const side = (work: string, ours: number, against?: number) => ({
    work,
    ours,
    ...(against !== undefined && { against }),
  });
  const sides = [
    rating && side('Meter-years a second', rating.tariff.ours, rating.tariff.peer),
    rating && side('The same with all fees', rating.withFees.ours, rating.withFees.peer),
    billing && side('Seconds for a run, and its floor', billing.seconds, billing.floorSeconds),
    billing && side('The same, if the floor knew every key', billing.seconds, billing.batchedSeconds),
    billing && side('Seconds for a run of a tenth', billing.smallSeconds),
    imported &&
      side(`Seconds for ${rounded(imported.megabytes)} MB`, imported.seconds, imported.parserSeconds),
    imported && side('The same, and storing it', imported.storedSeconds, imported.parserSeconds),
    storm && side('Seconds for the storm', storm.seconds),
  ].filter((one) => one !== undefined);
  return [figures, sides, soak && [soak], month, functions].flatMap(table).join('\n\n');
}
