import { memoized, remembered } from '../values/cache.ts';
import type { Day, Month } from '../values/time/days.ts';
import { DAY_MS, HOUR_MS, dayOfUtc, isWeekend, monthOfYear } from '../values/time/days.ts';
import { STANDARD_OFFSET_MS, wallTimeAt } from '../values/time/local-time.ts';
import type { QuarterRange } from '../values/time/month-grid.ts';
import { gridOf, startOfQuarter } from '../values/time/month-grid.ts';
import { isWorkingDay } from './calendar.ts';
import type { Holiday } from './pack/law.ts';
import type { ZoneRule, ZoneScheme } from './pack/zones.ts';
import { zonesOf } from './pack/zones.ts';

/** For each quarter of a month, the index of its zone. */
export interface ZoneMask {
  zones: string[];
  indexes: Uint8Array;
  runs: ZoneRun[];
}

/** Quarters in a row that share a day and a zone. */
export interface ZoneRun extends QuarterRange {
  zone: number;
  dayIndex: number;
}

/** For a package with one rate. */
export const wholeDays = memoized((month: Month) => runsOf(month, new Uint8Array(gridOf(month).quarters)));

// A scheme belongs to one pack, and so to one list of holidays.
const masks = new WeakMap<ZoneScheme, Map<Month, ZoneMask>>();

export function zoneMask(scheme: ZoneScheme, holidays: readonly Holiday[], month: Month): ZoneMask {
  const byMonth = remembered(masks, scheme, () => new Map<Month, ZoneMask>());
  return remembered(byMonth, month, () => buildMask(scheme, holidays, month));
}

function buildMask(scheme: ZoneScheme, holidays: readonly Holiday[], month: Month): ZoneMask {
  const grid = gridOf(month);
  const zones = zonesOf(scheme);
  const indexes = new Uint8Array(grid.quarters);
  const rulesByDay = new Map<Day, ZoneRule[]>();
  for (let quarter = 0; quarter < grid.quarters; quarter += 4) {
    const instant = startOfQuarter(grid, quarter);
    const clock = scheme.clock === 'standard' ? instant + STANDARD_OFFSET_MS : wallTimeAt(instant);
    const day = dayOfUtc(clock);
    const hour = (clock % DAY_MS) / HOUR_MS;
    const rules = remembered(rulesByDay, day, () =>
      scheme.rules.filter((rule) => fitsDay(rule, day, holidays)),
    );
    const zone = rules.find((rule) => fitsHour(rule, hour))?.zone ?? scheme.otherwise;
    indexes.fill(zones.indexOf(zone), quarter, quarter + 4);
  }
  return { zones, indexes, runs: runsOf(month, indexes) };
}

function runsOf(month: Month, indexes: Uint8Array): ZoneRun[] {
  return gridOf(month).days.flatMap(({ from, to }, dayIndex) => {
    const runs: ZoneRun[] = [];
    for (let quarter = from; quarter < to; quarter++) {
      const [zone, last] = [indexes[quarter]!, runs.at(-1)];
      if (last?.zone === zone) last.to++;
      else runs.push({ from: quarter, to: quarter + 1, zone, dayIndex });
    }
    return runs;
  });
}

function fitsDay(rule: ZoneRule, day: Day, holidays: readonly Holiday[]): boolean {
  if (rule.months && !rule.months.includes(monthOfYear(day))) return false;
  const working = isWorkingDay(day, holidays);
  const weekend = isWeekend(day);
  return { every: true, working, rest: !working, weekend, 'monday-to-friday': !weekend }[rule.days];
}

function fitsHour(rule: ZoneRule, hour: number): boolean {
  return rule.hours.some((range) => Number(range.slice(0, 2)) <= hour && hour < Number(range.slice(3)));
}
