import type { Pack } from '../../terms/pack/pack.ts';
import { memoized } from '../../values/cache.ts';
import { spreadOut } from '../../values/shares.ts';
import type { Day, Month } from '../../values/time/days.ts';
import { QUARTER_MS, addDays, dayOfMonth, monthOf } from '../../values/time/days.ts';
import { dayAt, startOfDay } from '../../values/time/local-time.ts';
import { gridOf } from '../../values/time/month-grid.ts';
import { periodOf } from '../../values/time/periods.ts';
import { commodityOf } from '../contracts/metering-point.ts';
import { meteredDays, startOfGasDay } from '../gas/volume.ts';
import { meteredUsage } from '../usage/complete.ts';
import type { MonthUsage } from '../usage/month-usage.ts';
import { emptyUsage, hasGaps, isReplacedAt } from '../usage/month-usage.ts';
import type { FaultFacts } from './fault.ts';

/** A point's use a day at a time, as Wh or litres for each quarter-hour. A gas point's days are gas days. */
export class MeterDays {
  readonly #facts: FaultFacts;
  readonly #pack: Pack;
  readonly #isGas: boolean;

  constructor(facts: FaultFacts, pack: Pack) {
    this.#facts = facts;
    this.#pack = pack;
    this.#isGas = commodityOf(facts.point) === 'gas';
  }

  readonly #electricity = memoized((month: Month) =>
    meteredUsage({ ...this.#facts, month, cuts: [] }, month, [], this.#pack),
  );

  readonly #gas = memoized((month: Month) =>
    meteredDays({ ...this.#facts, month }, periodOf(month), this.#pack),
  );

  #startOf(day: Day) {
    return this.#isGas ? startOfGasDay(day, this.#pack) : startOfDay(day);
  }

  quartersIn(day: Day): number {
    return (this.#startOf(addDays(day, 1)) - this.#startOf(day)) / QUARTER_MS;
  }

  evenly(total: number, day: Day): number[] {
    return spreadOut(
      total,
      Array.from({ length: this.quartersIn(day) }, () => 1),
    );
  }

  /** 1 for each quarter-hour without export, where netting takes nothing off the import, and else 0. */
  importing(day: Day): number[] {
    const exported = this.#isGas ? undefined : this.#facts.usage.get(monthOf(day))?.exportWh;
    const { from } = gridOf(monthOf(day)).days[dayOfMonth(day) - 1]!;
    return Array.from({ length: this.quartersIn(day) }, (_, quarter) =>
      Number((exported?.[from + quarter] ?? 0) <= 0),
    );
  }

  /** Undefined if the meter gave only a part of the day, or was faulty then. */
  metered(day: Day): number[] | undefined {
    if (this.#isGas) {
      const known = this.#gas(monthOf(day)).find((one) => one.day === day);
      return known && !known.replacedAs ? this.evenly(known.litres, day) : undefined;
    }
    const usage = this.#electricity(monthOf(day));
    const range = gridOf(usage.month).days[dayOfMonth(day) - 1]!;
    if (hasGaps(usage, range) || isReplacedAt(usage, range.from)) return undefined;
    return [...usage.importWh.subarray(range.from, range.to)];
  }

  /** Values for the quarters from a day's start on, as the months that they fall in. */
  monthsWith(values: readonly number[], firstDay: Day, quality: number): MonthUsage[] {
    const months: MonthUsage[] = [];
    const start = this.#startOf(firstDay);
    for (let done = 0; done < values.length;) {
      const usage = emptyUsage(monthOf(dayAt(start + done * QUARTER_MS)));
      const from = Math.round((start - gridOf(usage.month).start) / QUARTER_MS) + done;
      const part = values.slice(done, done + usage.importWh.length - from);
      usage.importWh.set(part, from);
      usage.quality.fill(quality, from, from + part.length);
      months.push(usage);
      done += part.length;
    }
    return months;
  }
}
