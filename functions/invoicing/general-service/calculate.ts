import pMap from 'p-map';
import { heldDaysOf } from '../../../domain/charges/rating/facts.ts';
import type { GeneralServicePrice } from '../../../domain/charges/rating/general-service-price.ts';
import {
  addVolumes,
  completePrices,
  priceFrom,
} from '../../../domain/charges/rating/general-service-price.ts';
import { generalServiceIn, isOnGeneralService } from '../../../domain/charges/rating/general-service.ts';
import { mainMetersOf } from '../../../domain/facts/contracts/building.ts';
import { suppliesAt } from '../../../domain/facts/contracts/supply.ts';
import { completeUsage } from '../../../domain/facts/usage/complete.ts';
import { Conflict } from '../../../domain/values/errors.ts';
import { say } from '../../../domain/values/messages/message.ts';
import { translatedOf } from '../../../domain/values/messages/words.ts';
import type { Month } from '../../../domain/values/time/days.ts';
import { monthOf } from '../../../domain/values/time/days.ts';
import { generalServicePriceRequested } from '../../../events/invoicing.ts';
import type { PointRecord } from '../../contracts/queries.ts';
import { buildingsAround, findCustomers, pointPage } from '../../contracts/queries.ts';
import { CONCURRENCY } from '../../platform/batches.ts';
import { done, job, more, when } from '../../platform/jobs/job.ts';
import { runNow } from '../../platform/jobs/run.ts';
import type { Scope } from '../../platform/scope.ts';
import { create, removeIfUnchanged, update } from '../../platform/table/collection.ts';
import { retryOnConflict } from '../../platform/table/retry.ts';
import { PointData } from '../pricing/point-data.ts';
import { spotPricesOf } from '../spot-prices/month-prices.ts';
import type { Calculation } from './items.ts';
import { calculations, priceData, publishedPrices } from './items.ts';

const POINTS_A_STEP = 200;

function marginOf({ pack }: Scope, month: Month): string {
  const margin = generalServiceIn(pack, month)?.marginCentsPerKwh;
  if (!margin) throw new Conflict(say('generalService.notInPriceList', { month }));
  return margin;
}

/** Starts the month's calculation and works on it while there is time. Undefined if a worker has yet to finish it. */
export async function publishPrice(scope: Scope, month: Month): Promise<GeneralServicePrice | undefined> {
  const { table, today } = scope;
  await retryOnConflict(async () => {
    if ((await table.get(calculations.key(month))) ?? (await table.get(publishedPrices.key(month)))) return;
    marginOf(scope, month);
    if (month >= monthOf(today)) throw new Conflict(say('generalService.monthNotEnded', { month, today }));
    const volumes = completePrices(month, await spotPricesOf(scope, month)).map(() => 0);
    await table.commit(
      [create(calculations.key(month), { month, points: 0, volumes })],
      [generalServicePriceRequested.of({ month })],
    );
  });
  if (await table.get(calculations.key(month))) await runNow(scope, generalServiceJob, month);
  return table.find(publishedPrices.key(month));
}

/** Each step adds the next points, and the last publishes the price. */
export const generalServiceJob = job({
  context: 'invoicing',
  name: 'general-service-price',
  title: translatedOf(say('job.generalServicePrice')),
  priority: 'urgent',
  triggers: [when(generalServicePriceRequested, ({ month }) => month)],
  keys: async ({ table }) => (await table.all(calculations)).map(({ month }) => month),
  async step(scope) {
    const { table, key: month } = scope;
    const stored = await table.get(calculations.key(month));
    if (!stored) return done();
    if (await table.get(publishedPrices.key(month))) return done({ writes: [removeIfUnchanged(stored)] });
    const { items, next } = await pointPage(scope, { after: stored.data.cursor, limit: POINTS_A_STEP });
    const sums = { ...stored.data, cursor: next };
    const points = items.map(({ data }) => data);
    await addPoints(scope, sums, points);
    if (next) return more(undefined, { writes: [update(stored, sums)] });
    const eurPerMwh = completePrices(month, await spotPricesOf(scope, month));
    const price = priceFrom(sums.volumes, eurPerMwh, marginOf(scope, month));
    return done({
      writes: [
        removeIfUnchanged(stored),
        create(publishedPrices.key(month), { month, ...price, publishedOn: scope.today }),
        create(priceData.key(month), { ...sums, eurPerMwh }),
      ],
    });
  },
});

async function addPoints(scope: Scope, sums: Calculation, points: PointRecord[]): Promise<void> {
  const { pack } = scope;
  const { month } = sums;
  const customers = await findCustomers(
    scope,
    points.flatMap(({ contracts }) => contracts.map(({ customerId }) => customerId)),
  );
  // A main meter measures the apartments' energy once more.
  const mainMeters = pack.terms.some((edition) => edition.buildingDifference)
    ? (await buildingsAround(scope, points)).flatMap(mainMetersOf)
    : [];
  const add = async (point: PointRecord) => {
    const supplies = suppliesAt(point);
    const saleTo = (customerId: string) => ({ buyer: customers.get(customerId)!.kind, supplies });
    const sold = point.contracts
      .flatMap((contract) =>
        heldDaysOf({ month, point, contracts: [contract], sale: saleTo(contract.customerId) }, pack),
      )
      .filter(
        (held) =>
          held.connection.metering === 'interval' &&
          isOnGeneralService(held, saleTo(held.contract.customerId), pack),
      );
    if (sold.length === 0 || mainMeters.includes(point.eic)) return;
    const usage = completeUsage(
      await (await PointData.read(scope, point)).factsToComplete(month, sold),
      sold,
      pack,
    );
    for (const held of sold) addVolumes(sums.volumes, usage, held, pack);
    sums.points++;
  };
  await pMap(points, add, CONCURRENCY);
}
