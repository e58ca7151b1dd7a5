import { Conflict, describeFault } from '../../values/errors.ts';
import { labelOf } from '../../values/messages/labels.ts';
import type { Message } from '../../values/messages/message.ts';
import { named, say } from '../../values/messages/message.ts';
import { decimal, thousandthsOf } from '../../values/money.ts';
import { totalOfNumbers } from '../../values/shares.ts';
import type { Day } from '../../values/time/days.ts';
import { addDays } from '../../values/time/days.ts';
import type { Period } from '../../values/time/periods.ts';
import { daysIn } from '../../values/time/periods.ts';
import type { Reading, RegisterValues } from './reading.ts';

/** In thousandths of the register's unit: Wh or litres. */
interface Counted {
  total: number;
  byZone?: { day: number; night: number };
}

/** The days from one reading to the next, and what the meter counted in them. */
export type ReadingSpan = Period & Counted;

interface Mark {
  day: Day;
  values: RegisterValues;
  rolloverAt?: string;
}

const MAX_COUNT_A_DAY = 1_000_000_000;

/** Throws if the readings contradict each other, so it is also the check of a new one, or of a new change of meter. */
export function spansOf(readings: readonly Reading[], newChangeOn?: Day): ReadingSpan[] {
  const fieldFrom = (mark?: Mark) =>
    newChangeOn ? (mark && mark.day < newChangeOn ? 'oldFinal' : 'newInitial') : 'values';
  const spans: ReadingSpan[] = [];
  let last: Mark | undefined;
  for (const { day, change, values, rolloverAt } of readings) {
    const [firstDay, field] = [last && addDays(last.day, 1), fieldFrom(last)];
    const counts: Counted[] = [];
    if (change && last)
      counts.push(
        countedBetween(last, { day, values: change.oldFinal, rolloverAt: change.rolloverAt }, field),
      );
    if (change) last = { day, values: change.newInitial };
    if (values && last) counts.push(countedBetween(last, { day, values, rolloverAt }, fieldFrom(last)));
    if (values) last = { day, values };
    if (firstDay) spans.push(checked({ firstDay, lastDay: day, ...together(counts) }, field));
  }
  return spans;
}

/** Programs have always been told `values`, also of a meter change. */
function contradiction(field: string, detail: Message): Conflict {
  const fault = { field, label: named(field.replace(/^\w+/, 'values'), labelOf(field)), detail };
  return new Conflict(describeFault(fault), [fault]);
}

function countedBetween(from: Mark, to: Mark, field: string): Counted {
  const days = { fromDay: from.day, toDay: to.day };
  const names = Object.keys(to.values) as (keyof RegisterValues)[];
  if (names.some((name) => from.values[name] === undefined)) {
    throw contradiction(field, say('reading.differentRegisters', days));
  }
  const [first = 0, second] = names.map((name) => {
    const [before, after] = [from.values[name]!, to.values[name]!];
    const count = thousandthsOf(after) - thousandthsOf(before);
    if (count >= 0) return count;
    if (to.rolloverAt && decimal(to.rolloverAt).greaterThan(before))
      return count + thousandthsOf(to.rolloverAt);
    throw contradiction(`${field}.${name}`, say('reading.goesBackwards', { ...days, before, after }));
  });
  return second === undefined
    ? { total: first }
    : { total: first + second, byZone: { day: first, night: second } };
}

/** The zones are known only if every part knows them. */
export function together(counts: readonly Counted[]): Counted {
  const total = totalOfNumbers(counts.map((count) => count.total));
  if (counts.some(({ byZone }) => !byZone)) return { total };
  const day = totalOfNumbers(counts.map(({ byZone }) => byZone!.day));
  return { total, byZone: { day, night: total - day } };
}

function checked(span: ReadingSpan, field: string): ReadingSpan {
  if (span.total <= MAX_COUNT_A_DAY * daysIn(span)) return span;
  const { firstDay, lastDay } = span;
  throw contradiction(field, say('reading.countTooLarge', { firstDay, lastDay }));
}

/** The readings that a period's use is counted between. */
export function readingsAround(readings: readonly Reading[], period: Period): Reading[] {
  const opening = readings.findLastIndex(({ day }) => day < period.firstDay);
  const closing = readings.findIndex(({ day }) => day >= period.lastDay);
  const around = readings.slice(Math.max(0, opening), closing < 0 ? undefined : closing + 1);
  return around.length > 1 ? around : [];
}

/** The first day whose use a reading of this day bears on. With no earlier reading, it bears on every estimate before it. */
export function reachOf(readings: readonly Reading[], when: Day): Day | undefined {
  const previous = readings.findLast(({ day }) => day < when);
  return previous && addDays(previous.day, 1);
}
