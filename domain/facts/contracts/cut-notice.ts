import type { DisconnectionRules } from '../../terms/pack/money.ts';
import type { Day } from '../../values/time/days.ts';
import { addDays, earlier, later } from '../../values/time/days.ts';
import type { Contract } from './contract.ts';
import type { Customer } from './parties.ts';

export type Measure = 'cut' | 'limit';

export interface Warned {
  sentOn: Day;
  receivedOn: Day;
  /** Illness or the loss of a job has been shown. */
  hardship?: boolean;
  /** A person's permanent home that needs this supply for heat. */
  isHeatedHome: boolean;
}

export const isHeatedHome = ({ kind }: Customer, { heatedHome }: Contract) =>
  kind === 'person' && Boolean(heatedHome);

function isProtected(day: Day, { first, last }: DisconnectionRules['heatedHome']): boolean {
  const date = day.slice(5);
  return first <= last ? first <= date && date <= last : first <= date || date <= last;
}

/**
 * The first day, from a given one on, on which the law allows it. A heated home's protection goes by the day of the cut,
 * so a day that is allowed can be followed by days that are not. Limiting the capacity needs only the plain notice.
 */
export function firstAllowedDay(measure: Measure, warned: Warned, from: Day, rules: DisconnectionRules): Day {
  const { noticeDays, hardshipDays = noticeDays, heatedHome } = rules;
  let day = later(
    from,
    addDays(warned.sentOn, (warned.hardship && measure === 'cut' ? hardshipDays : noticeDays) + 1),
  );
  if (measure === 'limit' || !warned.isHeatedHome) return day;
  const protectedUntil = addDays(
    heatedHome.countedFrom === 'receipt' ? warned.receivedOn : warned.sentOn,
    heatedHome.days,
  );
  while (day <= protectedUntil && isProtected(day, heatedHome)) day = addDays(day, 1);
  return day;
}

/** Whose supply is to be cut, and under which act. */
export interface Holder {
  customer: Customer;
  contract: Contract;
  rules: DisconnectionRules;
}

export const firstDayFor = (
  { customer, contract, rules }: Holder,
  measure: Measure,
  warned: Omit<Warned, 'isHeatedHome'>,
  from: Day,
) => firstAllowedDay(measure, { ...warned, isHeatedHome: isHeatedHome(customer, contract) }, from, rules);

/** The first day for a cut, as it stands on some day: once a heated home's winter has closed one stretch, that of the next. */
export function earliestDayOn(
  today: Day,
  holder: Holder,
  warned: Omit<Warned, 'isHeatedHome'>,
  from: Day,
): Day {
  const first = firstDayFor(holder, 'cut', warned, from);
  const last = earlier(today, addDays(warned.receivedOn, holder.rules.heatedHome.days));
  for (let day = first; day <= last; day = addDays(day, 1)) {
    const allowed = firstDayFor(holder, 'cut', warned, day);
    if (allowed !== day) return allowed;
  }
  return first;
}
