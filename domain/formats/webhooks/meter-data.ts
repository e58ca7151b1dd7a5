import type { Supply } from '../../facts/contracts/supply.ts';
import { supplyOn } from '../../facts/contracts/supply.ts';
import type { ChangedDays } from '../../facts/usage/changed-days.ts';
import type { Day } from '../../values/time/days.ts';
import type { DataOf, News } from './catalogue.ts';
import { groupsOf } from './groups.ts';

export interface PointChange extends ChangedDays {
  eic: string;
  /** As they are served. */
  supplies: readonly Supply[];
}

export function meterDataNews(
  source: DataOf<'meter-data.received'>['source'],
  changes: PointChange[],
): News[] {
  return (['received', 'corrected'] as const).flatMap((kind) => {
    const periods = changes.flatMap((change) => suppliedPeriods(change, change[kind]));
    return groupsOf(periods, ({ sellerEic }) => sellerEic).map((group) => ({
      type: `meter-data.${kind}` as const,
      sellerEic: group[0]!.sellerEic,
      data: { source, points: group.map(({ point }) => point) },
    }));
  });
}

function suppliedPeriods({ eic, supplies }: PointChange, days: Day[]) {
  return [...Map.groupBy(days.toSorted(), (day) => supplyOn(supplies, day))].flatMap(([supply, own]) =>
    supply
      ? {
          sellerEic: supply.sellerEic,
          point: { meteringPointEic: eic, firstDay: own[0]!, lastDay: own.at(-1)! },
        }
      : [],
  );
}

/** Between two states of a point's readings, each of which has a mark of the values by day. */
export function changedReadings(told: Record<Day, string>, now: Record<Day, string>): ChangedDays {
  return {
    received: Object.keys(now).filter((day) => !told[day]),
    corrected: Object.keys(told).filter((day) => told[day] !== now[day]),
  };
}
