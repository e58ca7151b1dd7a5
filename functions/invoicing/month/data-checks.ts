import pMap from 'p-map';
import * as z from 'zod';
import { checkGeneration, checkMainMeter } from '../../../domain/charges/checks/building.ts';
import { checkMonth, monthsToCheck } from '../../../domain/charges/checks/check-month.ts';
import { checkContract } from '../../../domain/charges/checks/contracts.ts';
import type { Finding } from '../../../domain/charges/checks/finding.ts';
import { finding } from '../../../domain/charges/checks/finding.ts';
import type { Building } from '../../../domain/facts/contracts/building.ts';
import { buildingIdsOf, mainMetersOf } from '../../../domain/facts/contracts/building.ts';
import { connectionOn } from '../../../domain/facts/contracts/metering-point.ts';
import type { ReadingWarning } from '../../../domain/facts/readings/lateness.ts';
import { CannotPrice } from '../../../domain/values/errors.ts';
import { address, month } from '../../../domain/values/fields.ts';
import { worded } from '../../../domain/values/messages/words.ts';
import type { Month } from '../../../domain/values/time/days.ts';
import { lastDayOf } from '../../../domain/values/time/days.ts';
import type { PointRecord } from '../../contracts/queries.ts';
import { buildingsAround, pointPage } from '../../contracts/queries.ts';
import { CONCURRENCY } from '../../platform/batches.ts';
import { gathered, listOf, pageQuery } from '../../platform/http/lists.ts';
import { STAFF, route } from '../../platform/http/route.ts';
import type { FactSource } from '../pricing/fact-source.ts';
import { firstMonthOr } from '../reads.ts';
import { checkClaim, claimsWithinReach } from '../unlawful-use/check.ts';
import type { UnlawfulUse } from '../unlawful-use/items.ts';
import { warningsAt } from './reading-warnings.ts';
import { trialPricing, trialSource } from './trial-pricing.ts';

const POINTS_A_STEP = 50;

interface Around {
  buildings: Building[];
  warnings: ReadonlyMap<string, ReadingWarning>;
  claims: ReadonlyMap<string, UnlawfulUse[]>;
  months: { month: Month; billedFrom: Month };
}

async function findingsAt(source: FactSource, point: PointRecord, around: Around): Promise<Finding[]> {
  const { pack, today } = source.scope;
  const { buildings, warnings, months } = around;
  const { month: checked } = months;
  const data = await source.dataAt(point);
  const facts = { ...data.factsOf(checked), ...months, contracts: point.contracts };
  await data.load(() => monthsToCheck(facts, pack));
  const own = buildings.filter(
    (building) => mainMetersOf(building).includes(point.eic) || buildingIdsOf(point).includes(building.id),
  );
  const findings = [
    ...(await trialPricing(source, point, { ...months, buildings: own })),
    ...checkMonth(facts, pack),
    ...checkContract({ ...facts, today, warnings }, pack),
  ];
  for (const claim of around.claims.get(point.eic) ?? [])
    findings.push(...(await checkClaim(source, point, claim)));
  const hasPlant = point.contracts.some(({ nanoGeneration }) => nanoGeneration);
  for (const building of own) {
    const isMain = mainMetersOf(building).includes(point.eic);
    if (!isMain && !hasPlant) continue;
    const inside = { building, month: checked, eic: point.eic, points: await source.pointsIn(building) };
    findings.push(...checkGeneration(inside, pack));
    if (!isMain) continue;
    const differences = await source.differences(building, checked);
    findings.push(...checkMainMeter({ ...inside, usage: data.usage.get(checked), differences }, pack));
  }
  return findings;
}

function asFinding(error: unknown): Finding[] {
  if (error instanceof CannotPrice) return [{ kind: 'cannot-check', detail: error.reason }];
  throw error;
}

export const dataCheckRoute = route({
  method: 'GET',
  path: '/data-checks/{month}',
  summary:
    "List what is missing or implausible in a month's meter data, as it stands now. Go on until `next` is null.",
  callers: STAFF,
  params: z.object({ month }),
  query: pageQuery,
  response: listOf(finding.extend({ address: address.describe("The point's") })),
  async handle(scope, { params, query }) {
    const months = { month: params.month, billedFrom: await firstMonthOr(scope, params.month) };
    const claims = await claimsWithinReach(scope, params.month);
    return gathered(scope, query, async (after) => {
      const { items, next } = await pointPage(scope, { after, limit: POINTS_A_STEP });
      const points = items.map(({ data }) => data);
      const source = trialSource(scope, params.month);
      const around = {
        buildings: await buildingsAround(scope, points),
        warnings: await warningsAt(scope, points),
        claims,
        months,
      };
      const check = async (point: PointRecord) =>
        (await findingsAt(source, point, around).catch(asFinding)).map((one) => ({
          meteringPointEic: point.eic,
          address: connectionOn(point, lastDayOf(params.month)).address,
          ...one,
          detailEt: worded(one.detail, 'et'),
        }));
      return { items: (await pMap(points, check, CONCURRENCY)).flat(), next };
    });
  },
});
