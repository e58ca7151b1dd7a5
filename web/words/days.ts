const DAY_MS = 86_400_000;

export const addDays = (day: string, days: number) =>
  new Date(Date.parse(day) + days * DAY_MS).toISOString().slice(0, 10);
export const daysBetween = (from: string, to: string) => (Date.parse(to) - Date.parse(from)) / DAY_MS;

export const monthOf = (day: string) => day.slice(0, 7);
export const addMonths = (month: string, months: number) =>
  new Date(Date.UTC(Number(month.slice(0, 4)), Number(month.slice(5, 7)) - 1 + months))
    .toISOString()
    .slice(0, 7);
export const daysOf = (month: string) => ({
  firstDay: `${month}-01`,
  lastDay: addDays(`${addMonths(month, 1)}-01`, -1),
});

export const eachDayOf = ({ firstDay, lastDay }: { firstDay: string; lastDay: string }) =>
  Array.from({ length: daysBetween(firstDay, lastDay) + 1 }, (_, at) => addDays(firstDay, at));

export interface OpenPeriod {
  firstDay: string;
  lastDay?: string;
}

/** Whether a reading of this day belongs to a period, which that of the day before opens. With no period, any does. */
export const isReadIn = (period: OpenPeriod | undefined, day: string) =>
  !period || (addDays(period.firstDay, -1) <= day && day <= (period.lastDay ?? day));
