import type { Reading } from '../../../domain/facts/readings/reading.ts';
import type { UsageFacts } from '../../../domain/facts/usage/complete.ts';
import { monthsToComplete } from '../../../domain/facts/usage/complete.ts';
import type { MonthUsage } from '../../../domain/facts/usage/month-usage.ts';
import type { Month } from '../../../domain/values/time/days.ts';
import type { Period } from '../../../domain/values/time/periods.ts';
import type { PointRecord } from '../../contracts/queries.ts';
import { readingsAt, usageOf } from '../../metering/queries.ts';
import { outagesAt } from '../../outages/queries.ts';
import type { Storage } from '../../platform/scope.ts';

type Outages = Awaited<ReturnType<typeof outagesAt>>;

/** What metering and outages know of one point. Interval data is read a few months at a time, as it is needed. */
export class PointData {
  readonly usage = new Map<Month, MonthUsage>();
  readonly imports = new Map<Month, string[]>();
  readonly point: PointRecord;
  readonly readings: Reading[];
  readonly outages: Outages;
  readonly #storage: Storage;

  static async read(storage: Storage, point: PointRecord): Promise<PointData> {
    const [readings, outages] = await Promise.all([
      readingsAt(storage, point.eic),
      outagesAt(storage, point.eic),
    ]);
    return new PointData(storage, point, readings, outages);
  }

  private constructor(storage: Storage, point: PointRecord, readings: Reading[], outages: Outages) {
    this.#storage = storage;
    this.point = point;
    this.readings = readings;
    this.outages = outages;
  }

  factsOf(month: Month): UsageFacts {
    return { month, point: this.point, usage: this.usage, readings: this.readings, cuts: this.outages.cuts };
  }

  /** Asks again after each read, as what was read may show that more is needed. */
  async load(monthsNeeded: () => Month[]): Promise<void> {
    const lacking = monthsNeeded()
      .filter((month) => !this.usage.has(month))
      .toSorted();
    if (lacking.length === 0) return;
    for (const { usage, imports } of await usageOf(
      this.#storage,
      this.point.eic,
      lacking[0]!,
      lacking.at(-1)!,
    )) {
      this.usage.set(usage.month, usage);
      this.imports.set(usage.month, imports);
    }
    await this.load(monthsNeeded);
  }

  /** The facts, with all that is needed to fill the gaps of these days. */
  async factsToComplete(month: Month, billed: readonly Period[]): Promise<UsageFacts> {
    await this.load(() => monthsToComplete(this.factsOf(month), billed));
    return this.factsOf(month);
  }
}
