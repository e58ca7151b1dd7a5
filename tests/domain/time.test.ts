import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { dueDay } from '../../domain/accounts/invoices/invoice.ts';
import { easterSunday, isWorkingDay } from '../../domain/terms/calendar.ts';
import { isEic, isReferenceNumber } from '../../domain/values/identifiers.ts';
import { instantText } from '../../domain/values/time/local-time.ts';
import { gridOf } from '../../domain/values/time/month-grid.ts';
import { PACK } from '../support/rating.ts';

test('a day has 92 quarters when the clocks go forward, and 100 when they go back', () => {
  const oddDays = (month) =>
    gridOf(month)
      .days.filter(({ from, to }) => to - from !== 96)
      .map(({ day, from, to }) => [day, to - from]);
  expect(oddDays('2026-03')).toEqual([['2026-03-29', 92]]);
  expect(oddDays('2026-10')).toEqual([['2026-10-25', 100]]);
});

test('local time agrees with the time zone database', async () => {
  const clock = new Intl.DateTimeFormat('sv', {
    timeZone: 'Europe/Tallinn',
    dateStyle: 'short',
    timeStyle: 'medium',
  });
  const instants = fc
    .integer({ min: Date.UTC(2003, 0) / 1000, max: Date.UTC(2090, 0) / 1000 })
    .map((second) => second * 1000);
  await fc.assert(
    fc.property(instants, (instant) => {
      expect(instantText(instant).slice(0, 19).replace('T', ' ')).toBe(clock.format(instant));
      expect(Date.parse(instantText(instant))).toBe(instant);
    }),
    { numRuns: 500 },
  );
});

test('Easter falls where the almanac has it', () => {
  const days = [
    '2008-03-23',
    '2024-03-31',
    '2025-04-20',
    '2026-04-05',
    '2038-04-25',
    '2049-04-18',
    '2076-04-19',
  ];
  expect(days.map((day) => easterSunday(Number(day.slice(0, 4))))).toEqual(days);
});

test('the weekdays of 2026 that are not working days are its holidays, and Easter Monday is not one', () => {
  const days = Array.from({ length: 365 }, (_, index) => new Date(Date.UTC(2026, 0, index + 1)));
  const weekdays = days
    .filter((day) => day.getUTCDay() % 6 !== 0)
    .map((day) => day.toISOString().slice(0, 10));
  const holidays = weekdays.filter((day) => !isWorkingDay(day, PACK.holidays)).map((day) => day.slice(5));
  expect(holidays).toEqual(['01-01', '02-24', '04-03', '05-01', '06-23', '06-24', '08-20', '12-24', '12-25']);
});

test('a due day moves past holidays and the weekend', () => {
  expect(dueDay('2025-11', '2025-12-09', PACK)).toBe('2025-12-23');
  expect(dueDay('2025-11', '2025-12-10', PACK)).toBe('2025-12-29');
});

test('EICs and reference numbers are told by their check characters', () => {
  expect(['38ZEE-1000009--Z', '22XWATTPLUS----X', '38zee-1000009--z', ''].map(isEic)).toEqual([
    true,
    false,
    false,
    false,
  ]);
  expect(['13', '7734230', '7734231', '0', 'RF13'].map(isReferenceNumber)).toEqual([
    true,
    true,
    false,
    false,
    false,
  ]);
});
