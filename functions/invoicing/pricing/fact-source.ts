import pMap from 'p-map';
import type { BuildingDifference, MeteredPoint } from '../../../domain/charges/rating/building-difference.ts';
import { buildingDifferences, emptyDaysOf } from '../../../domain/charges/rating/building-difference.ts';
import { heldPeriods } from '../../../domain/charges/rating/facts.ts';
import type { Building } from '../../../domain/facts/contracts/building.ts';
import { mainMetersOf } from '../../../domain/facts/contracts/building.ts';
import { completeUsage, meteredUsage } from '../../../domain/facts/usage/complete.ts';
import { MISSING } from '../../../domain/facts/usage/month-usage.ts';
import { memoized, remembered } from '../../../domain/values/cache.ts';
import type { Month } from '../../../domain/values/time/days.ts';
import type { OpenPeriod } from '../../../domain/values/time/periods.ts';
import { joined, periodOf } from '../../../domain/values/time/periods.ts';
import type { PointRecord } from '../../contracts/queries.ts';
import { findPoints, findSeller, hasBuildings } from '../../contracts/queries.ts';
import { gasQualityByMonth } from '../../metering/queries.ts';
import { CONCURRENCY } from '../../platform/batches.ts';
import type { Scope } from '../../platform/scope.ts';
import { publishedPrices } from '../general-service/items.ts';
import { PointData } from './point-data.ts';

/**
 * Reads the facts that accounts share, once. Make it after the accounts are read and keep it no longer than their
 * commit, or a change that it missed could pass for billed.
 */
export class FactSource {
  readonly scope: Scope;
  readonly #points = new Map<string, Promise<PointData>>();
  readonly #differences = new Map<string, Promise<BuildingDifference[]>>();
  readonly #members = new Map<string, Promise<Map<string, PointRecord>>>();

  constructor(scope: Scope) {
    this.scope = scope;
  }

  readonly generalServicePrice = memoized((month: Month) =>
    this.scope.table.find(publishedPrices.key(month)),
  );

  readonly hasBuildings = memoized<void, Promise<boolean>>(() => hasBuildings(this.scope));

  readonly seller = memoized(async (eic: string) => (await findSeller(this.scope, eic))!);

  readonly gasQuality = memoized((_: void) => gasQualityByMonth(this.scope));

  dataAt(point: PointRecord): Promise<PointData> {
    return remembered(this.#points, point.eic, () => PointData.read(this.scope, point));
  }

  /** A building's apartments and main meters. */
  pointsIn(building: Building): Promise<Map<string, PointRecord>> {
    return remembered(this.#members, building.id, () =>
      findPoints(this.scope, [...mainMetersOf(building), ...building.members.map(({ eic }) => eic)]),
    );
  }

  /** Of the building that the point is the main meter of, if it is. */
  async emptyDays(buildings: Building[], eic: string, month: Month): Promise<OpenPeriod[]> {
    const building = buildings.find((one) => mainMetersOf(one).includes(eic));
    if (!building) return [];
    const days = emptyDaysOf(building, month, await this.pointsIn(building), this.scope.pack);
    return joined(days.map((day) => ({ firstDay: day, lastDay: day })));
  }

  differences(building: Building, month: Month): Promise<BuildingDifference[]> {
    return remembered(this.#differences, `${building.id} ${month}`, async () => {
      const mains = mainMetersOf(building);
      if (mains.length === 0) return [];
      const records = await this.pointsIn(building);
      const metered = await pMap(
        records.values(),
        (point) => this.#metered(point, month, mains.includes(point.eic)),
        CONCURRENCY,
      );
      return buildingDifferences(building, month, new Map(metered.flat()), this.scope.pack);
    });
  }

  /** An apartment is estimated while it has a contract. A main meter is, if it gave anything at all in the month. */
  async #metered(point: PointRecord, month: Month, isMain: boolean): Promise<[string, MeteredPoint][]> {
    const { pack } = this.scope;
    const { eic, contracts } = point;
    const billed = isMain ? [periodOf(month)] : heldPeriods({ month, contracts });
    // A neighbour's data is not kept, as a year of a few large buildings would not fit in memory.
    const data = await (this.#points.get(eic) ?? PointData.read(this.scope, point));
    const facts = await data.factsToComplete(month, billed);
    const measured = meteredUsage(facts, month, billed, pack);
    if (isMain && measured.importWh.every((wh) => wh === MISSING)) return [];
    return [[eic, { contracts, measured, complete: completeUsage(facts, billed, pack) }]];
  }
}
