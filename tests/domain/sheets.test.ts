import { parse } from 'csv-parse/sync';
import * as fc from 'fast-check';
import { strFromU8, unzipSync } from 'fflate';
import { readSheet } from 'read-excel-file/node';
import { expect, test } from 'vitest';
import * as z from 'zod';
import { csvOf } from '../../domain/formats/sheets/csv.ts';
import { xlsxOf } from '../../domain/formats/sheets/xlsx.ts';
import { cell } from '../../domain/values/sheet.ts';

const row = z.object({
  name: cell.text,
  sum: cell.decimal.describe('Euros').optional(),
  count: cell.integer.optional(),
  on: cell.day.optional(),
});
const sheetOf = (...rows) => ({ name: 'proov', row, rows });
const textOf = (sheet) => Buffer.from(csvOf(sheet)).toString();
const SAMPLE = sheetOf(
  { name: 'Õun; "Š"', sum: '-12.50', count: 3, on: '2025-03-30' },
  { name: '=1+1', sum: '1234567890123.4567' },
);

test('a CSV has a byte-order mark, semicolons and decimal commas', () => {
  expect(textOf(SAMPLE)).toBe(
    `\uFEFFname;sum;count;on\r\n"Õun; ""Š""";-12,50;3;2025-03-30\r\n'=1+1;'1234567890123,4567;;\r\n`,
  );
});

test('a workbook has numbers with their decimals, real days, and text for what a number cannot hold', async () => {
  const bytes = await xlsxOf(SAMPLE);
  expect(await readSheet(bytes)).toEqual([
    ['name', 'sum', 'count', 'on'],
    ['Õun; "Š"', -12.5, 3, new Date('2025-03-30')],
    ['=1+1', '1234567890123.4567', null, null],
  ]);
  const files = unzipSync(bytes);
  expect(strFromU8(files['xl/worksheets/sheet1.xml'])).not.toContain('<f>');
  expect(strFromU8(files['xl/styles.xml'])).toContain('formatCode="0.00"');
});

test('words that every object has are text like any other', async () => {
  const bytes = await xlsxOf(sheetOf({ name: 'constructor' }, { name: '__proto__' }));
  expect((await readSheet(bytes)).map(([name]) => name)).toEqual(['name', 'constructor', '__proto__']);
});

test('any text stays in its one CSV cell, and never starts as a formula does', async () => {
  const text = fc.string({ unit: fc.constantFrom(...'=+-@＝\t\r\n ;,"a1'.split('')), minLength: 1 });
  await fc.assert(
    fc.property(text, (name) => {
      const [, ...records] = parse(textOf(sheetOf({ name })), { bom: true, delimiter: ';' });
      expect(records).toEqual([[expect.toBeOneOf([name, `'${name}`]), '', '', '']]);
      expect(records[0][0]).not.toMatch(/^\s*[=+\-@＝]/);
    }),
    { seed: 4, numRuns: 300 },
  );
});

test('text cannot pass for a number, and a workbook too large to make is refused', async () => {
  expect(() => csvOf(sheetOf({ name: 'a', sum: '=1+1' }))).toThrow('sum holds a decimal');
  const rows = Array.from({ length: 500_001 }, () => SAMPLE.rows[0]);
  await expect(xlsxOf({ name: 'proov', row, rows })).rejects.toThrow('ask for csv');
});
