import { join } from 'node:path';
import { timeFloor, timeRun } from './billing.ts';
import type { Cloud } from './cloud/cloud.ts';
import { combined } from './cloud/meter.ts';
import { weighFunctions } from './cold-start.ts';
import { countIdle } from './cost/idle.ts';
import { countMonth } from './cost/month.ts';
import { usdOf } from './cost/prices.ts';
import { Operator } from './data/operator.ts';
import { timeImport } from './import.ts';
import { timeRating } from './rating.ts';
import { soakTable } from './soak.ts';
import { timeStorm } from './storm.ts';

export const PARTS = ['rating', 'functions', 'billing', 'import', 'storm', 'cost', 'soak'] as const;
export type Part = (typeof PARTS)[number];

const POINTS = 10_000;
const NOW = '2026-03-01T09:00:00+02:00';

/** A `scale` below 1 makes every size smaller, for trying a change quickly. */
export async function measure(cloud: Cloud, parts: readonly Part[], scale: number) {
  const sized = (count: number) => Math.ceil(count * scale);
  const open = (id: string, points: number, now = NOW) => Operator.open(cloud, id, sized(points), now);
  async function part<Result>(name: Part, work: () => Result | Promise<Result>): Promise<Result | undefined> {
    if (!parts.includes(name)) return undefined;
    const start = performance.now();
    const result = await work();
    cloud.dropEvents();
    console.error(`${name}: ${Math.round((performance.now() - start) / 1000)} s`);
    return result;
  }

  const rating = await part('rating', () => timeRating(sized(5)));
  const functions = await part('functions', () => weighFunctions(cloud, sized(2)));
  const idle = parts.includes('cost') ? await countIdle(cloud) : undefined;
  const month = await part('cost', () => countMonth(cloud, POINTS, sized(200)));

  // Before the runs, which leave the stores' process large and slow.
  const imported = await part('import', async () => {
    const operator = await open('importing', POINTS, '2026-03-03T09:00:00+02:00');
    await operator.plantAccounts();
    const times = await timeImport(operator);
    await cloud.settle();
    return times;
  });
  const billing = await part('billing', async () => {
    const small = await timeRun(await open('small', POINTS / 10));
    cloud.dropEvents();
    const { seconds, counts, trace } = await timeRun(await open('large', POINTS));
    await cloud.settleSome(sized(50));
    return { seconds, smallSeconds: small.seconds, ...(await timeFloor(cloud, trace)), counts };
  });
  const storm = await part('storm', async () => ({
    seconds: await timeStorm(await open('stormy', 5 * POINTS), NOW),
  }));
  const soak = await part('soak', () => soakTable(join(cloud.folder, 'soak'), sized(200_000)));

  return {
    ratingVsPeer: rating && rating.tariff.ours / rating.tariff.peer,
    billingVsFloor: billing && billing.seconds / billing.floorSeconds,
    importVsParser: imported && imported.seconds / imported.parserSeconds,
    growth: billing && billing.seconds / 10 / billing.smallSeconds,
    peakMemoryMb: Math.max(0, ...cloud.peaksMb.values()),
    soakGrowth: soak && soak.endMb / soak.warmMb,
    usdPerMonth: month && usdOf(combined(Object.values(month).map((counts) => [counts, 1]))),
    usdIdle: idle && usdOf(idle),
    details: {
      rating,
      billing,
      import: imported,
      storm,
      soak,
      month:
        month && Object.entries(month).map(([what, counts]) => ({ what, usd: usdOf(counts), ...counts })),
      functions: functions?.map((weight) => ({ ...weight, peakMb: cloud.peaksMb.get(weight.module) })),
    },
  };
}

export type Figures = Awaited<ReturnType<typeof measure>>;
