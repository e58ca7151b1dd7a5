import type { Day } from '../values/time/days.ts';
import { addDays, daysBetween, isWeekend, yearOf } from '../values/time/days.ts';
import type { Holiday } from './pack/law.ts';

/** Gauss's rule, as Lichtenberg completed it. */
export function easterSunday(year: number): Day {
  const century = Math.floor(year / 100);
  const leapShift = Math.floor((3 * century + 3) / 4);
  const moonShift = 15 + leapShift - Math.floor((8 * century + 13) / 25);
  const seed = (19 * (year % 19) + moonShift) % 30;
  const fullMoon = 21 + seed - Math.floor((seed + Math.floor((year % 19) / 11)) / 29);
  const firstSunday = 7 - ((year + Math.floor(year / 4) + 2 - leapShift) % 7);
  const dayOfMarch = fullMoon + 7 - ((fullMoon - firstSunday) % 7);
  return addDays(`${year}-03-01`, dayOfMarch - 1);
}

export function isWorkingDay(day: Day, holidays: readonly Holiday[]): boolean {
  if (isWeekend(day)) return false;
  const sinceEaster = daysBetween(easterSunday(yearOf(day)), day);
  return !holidays.some(
    (holiday) =>
      (holiday.from ?? day) <= day &&
      (holiday.date === day.slice(5) || holiday.daysAfterEaster === sinceEaster),
  );
}

export function workingDayFrom(day: Day, holidays: readonly Holiday[]): Day {
  return isWorkingDay(day, holidays) ? day : workingDayFrom(addDays(day, 1), holidays);
}

/** The day itself does not count. A negative count goes back. */
export function addWorkingDays(day: Day, count: number, holidays: readonly Holiday[]): Day {
  let reached = day;
  for (let left = Math.abs(count); left > 0;) {
    reached = addDays(reached, Math.sign(count));
    if (isWorkingDay(reached, holidays)) left--;
  }
  return reached;
}
