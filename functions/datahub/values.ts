import { heldPeriods } from '../../domain/charges/rating/facts.ts';
import { commodityOf } from '../../domain/facts/contracts/metering-point.ts';
import { gasDays, meteredDays, monthsOfGasDays } from '../../domain/facts/gas/volume.ts';
import { completeUsage, meteredUsage, monthsMetered } from '../../domain/facts/usage/complete.ts';
import { gasDayValues } from '../../domain/formats/datahub/gas-data.ts';
import type { DayValues } from '../../domain/formats/datahub/metering-data.ts';
import { electricityDays } from '../../domain/formats/datahub/metering-data.ts';
import { remembered } from '../../domain/values/cache.ts';
import type { Month } from '../../domain/values/time/days.ts';
import { addMonths } from '../../domain/values/time/days.ts';
import { intersection, periodOf } from '../../domain/values/time/periods.ts';
import type { PointRecord } from '../contracts/queries.ts';
import { PointData } from '../invoicing/queries.ts';
import { gasQualityByMonth } from '../metering/queries.ts';
import type { Run } from './run.ts';

const qualities = new WeakMap<Run, ReturnType<typeof gasQualityByMonth>>();

/** A point's month as the meter gave it. Once it is billed, its gaps have the estimates that the invoice has. */
export async function valuesOf(
  run: Run,
  { point, month, isBilled }: { point: PointRecord; month: Month; isBilled?: boolean },
): Promise<DayValues[]> {
  const { scope } = run;
  const data = await PointData.read(scope, point);
  const { contracts } = point;
  const held = heldPeriods({ month, contracts });
  const facts = data.factsOf(month);
  if (commodityOf(point) === 'electricity') {
    await data.load(() => monthsMetered(facts, month));
    const usage = isBilled
      ? completeUsage(await data.factsToComplete(month, held), held, scope.pack)
      : meteredUsage(facts, month, held, scope.pack);
    return electricityDays(point, usage, scope.pack);
  }

  await data.load(() =>
    isBilled
      ? monthsOfGasDays(facts, month)
      : monthsMetered(facts, month).flatMap((one) => [one, addMonths(one, 1)]),
  );
  const billed = (isBilled ? contracts : []).flatMap((contract) => {
    const period = intersection(periodOf(month), contract);
    const own = contracts.filter(({ customerId }) => customerId === contract.customerId);
    return period ? gasDays({ ...facts, contracts: own }, period, scope.pack) : [];
  });
  const metered = meteredDays({ ...facts, contracts }, periodOf(month), scope.pack);
  const days = new Map([...metered, ...billed].map((one) => [one.day, one]));
  const known = await remembered(qualities, run, () => gasQualityByMonth(scope));
  return gasDayValues(point, [...days.values()], known, scope.pack);
}
