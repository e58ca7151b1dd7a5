import { citeTerms } from '../../terms/citations.ts';
import type { Pack } from '../../terms/pack/pack.ts';
import type { OutageRules } from '../../terms/pack/quality.ts';
import { termsOn } from '../../terms/rates.ts';
import type { Translated } from '../../values/messages/languages.ts';
import { translatedOf } from '../../values/messages/words.ts';
import type { Day, Instant } from '../../values/time/days.ts';
import { monthOfYear } from '../../values/time/days.ts';
import { dayAt } from '../../values/time/local-time.ts';
import { inForce } from '../../values/time/periods.ts';
import type { Connection } from '../contracts/metering-point.ts';
import type { CountedOutage } from './merge.ts';

export interface Limit {
  hours: number;
  act: Translated;
}

function cited(
  { act, paragraphs }: OutageRules,
  limit: keyof NonNullable<OutageRules['paragraphs']>,
): Translated {
  return translatedOf([act, ...[paragraphs?.[limit], paragraphs?.sums].flatMap((cite) => cite ?? [])]);
}

export function isWithinMonths(
  day: Day,
  { firstMonth, lastMonth }: { firstMonth: number; lastMonth: number },
): boolean {
  return (monthOfYear(day) - firstMonth + 12) % 12 <= (lastMonth - firstMonth + 12) % 12;
}

/** How long one outage may last, by the rules and the season of its start. */
export function singleLimit(
  { cause, start, agreedLimitHours }: CountedOutage,
  connection: Connection,
  pack: Pack,
): Limit | undefined {
  const day = dayAt(start);
  if (connection.commodity === 'gas') {
    const [law, planned] = [inForce(pack.gasOutageRules ?? [], day), termsOn(pack, day).plannedOutages];
    if (cause === 'fault') return law && { hours: law.faultHours, act: law.act };
    const hours = cause === 'planned' ? (agreedLimitHours ?? planned?.maxHours) : undefined;
    return hours && planned ? { hours, act: citeTerms(planned.clause) } : undefined;
  }
  const rules = inForce(pack.outageRules, day);
  if (!rules) return undefined;
  const { fault, singleSupplyFault, planned, afterForceMajeure } = rules.limitHours;
  const seasonal = {
    fault: connection.singleSupply110kV ? singleSupplyFault : fault,
    planned,
    'force-majeure': afterForceMajeure,
  }[cause];
  return {
    hours: agreedLimitHours ?? seasonal[isWithinMonths(day, rules.summer) ? 'summer' : 'winter'],
    act: cited(rules, cause),
  };
}

/** Force majeure counts from the end of the event, so nothing counts until that end is known. */
export function clockStart({ cause, start, end, eventEnd = end }: CountedOutage): Instant {
  return cause === 'force-majeure' ? Math.max(start, eventEnd) : start;
}

/** The year's outages that count against one yearly limit, and that limit. Each force majeure raises the one for faults. */
export function yearlyLimit(
  cause: 'fault' | 'planned',
  inYear: CountedOutage[],
  connection: Connection,
  day: Day,
  pack: Pack,
) {
  const own = inYear.filter((outage) => outage.cause === cause);
  if (connection.commodity === 'gas') {
    const law = cause === 'fault' ? inForce(pack.gasOutageRules ?? [], day) : undefined;
    return law && { counted: own, hours: law.yearlyFaultHours, act: law.act };
  }
  const rules = inForce(pack.outageRules, day);
  if (!rules?.yearlyHours) return undefined;
  const { fault, singleSupplyFault, planned, forceMajeureAdds } = rules.yearlyHours;
  if (cause === 'planned') return { counted: own, hours: planned, act: cited(rules, 'planned') };
  const counted = inYear.filter((outage) => outage.cause !== 'planned');
  const hours =
    (connection.singleSupply110kV ? singleSupplyFault : fault) +
    forceMajeureAdds * (counted.length - own.length);
  return { counted, hours, act: cited(rules, 'yearly') };
}
