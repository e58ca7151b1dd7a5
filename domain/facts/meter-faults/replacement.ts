import type { Pack } from '../../terms/pack/pack.ts';
import type { Terms } from '../../terms/pack/terms.ts';
import { Conflict, invalidField } from '../../values/errors.ts';
import { say } from '../../values/messages/message.ts';
import { decimal, thousandthsOf } from '../../values/money.ts';
import { spreadOut, totalOfNumbers } from '../../values/shares.ts';
import type { Period } from '../../values/time/periods.ts';
import { daysOf } from '../../values/time/periods.ts';
import { capacityKwOf, connectionOn } from '../contracts/metering-point.ts';
import type { MonthUsage } from '../usage/month-usage.ts';
import { PRESUMED, RECOUNTED } from '../usage/month-usage.ts';
import { comparisonFor } from './comparison.ts';
import { MeterDays } from './days.ts';
import type { FaultFacts, FaultFields } from './fault.ts';
import { likeDaysOf } from './fault.ts';

const MAX_A_QUARTER = 100_000_000;

type Rule = NonNullable<Terms['meterFaults']>;

interface Replacement {
  months: MonthUsage[];
  /** In Wh or litres: what the meter gave for the days that it gave whole, and what stands in for all of them. */
  metered: number;
  calculated: number;
  comparedWith?: Period;
}

/** Rounds the running total, so that a small load is not rounded away. */
function whole(values: readonly number[]): number[] {
  let total = 0;
  return values.map((value) => Math.abs(Math.round(total) - Math.round((total += value))));
}

/** What stands in for a faulty meter's values on some days. */
export function replacementFor(
  fault: FaultFields,
  period: Period,
  facts: FaultFacts,
  rule: Rule,
  pack: Pack,
): Replacement {
  const meter = new MeterDays(facts, pack);
  const { values, comparedWith } = valuesFor(fault, period, { meter, facts }, rule, pack);
  if (values.some((value) => value > MAX_A_QUARTER)) throw new Conflict(say('meterFault.useTooLarge'));
  const quality = fault.method === 'error' || fault.method === 'quantity' ? RECOUNTED : PRESUMED;
  return {
    months: meter.monthsWith(values, period.firstDay, quality),
    metered: totalOfNumbers(daysOf(period).flatMap((day) => meter.metered(day) ?? [])),
    calculated: totalOfNumbers(values),
    comparedWith,
  };
}

function valuesFor(
  fault: FaultFields,
  period: Period,
  source: { meter: MeterDays; facts: FaultFacts },
  rule: Rule,
  pack: Pack,
): { values: number[]; comparedWith?: Period } {
  const { meter, facts } = source;
  const days = daysOf(period);
  if (fault.method === 'error') {
    const gap = days.find((day) => !meter.metered(day));
    if (gap) throw invalidField('method', say('meterFault.dayNotMetered', { day: gap }));
    const counted = days.flatMap((day) => meter.metered(day)!);
    const right = decimal(totalOfNumbers(counted))
      .times(100)
      .dividedBy(decimal(fault.errorPercent).plus(100));
    return { values: spreadOut(right.round().toNumber(), counted) };
  }
  const comparison = comparisonFor(period, { ...source, likeDays: likeDaysOf(fault) }, rule, pack);
  if (fault.method === 'quantity') {
    const shape = comparison?.values.some(Boolean)
      ? whole(comparison.values)
      : days.flatMap((day) => meter.importing(day));
    return { values: spreadOut(thousandthsOf(fault.quantity), shape) };
  }
  if (fault.method === 'comparison') {
    if (comparison) return { ...comparison, values: whole(comparison.values) };
    throw invalidField(
      'method',
      say('meterFault.nothingToCompare', { byFuse: String(Boolean(rule.byFuse)) }),
    );
  }
  if (!rule.byFuse) throw invalidField('method', say('meterFault.fuseNotInTerms', { clause: rule.clause }));
  if (comparison)
    throw invalidField('method', say('meterFault.comparisonComesFirst', { clause: rule.clause }));
  const values = days.flatMap((day) => {
    const kw = capacityKwOf({ ...connectionOn(facts.point, day), capacityKw: undefined });
    if (!kw) throw invalidField('method', say('meterFault.noFuse', { eic: facts.point.eic }));
    const hours = meter.quartersIn(day) / 4;
    return meter.evenly(thousandthsOf(kw.times(fault.utilisation).times(hours)), day);
  });
  return { values };
}
