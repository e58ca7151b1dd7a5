import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { readStatement } from '../../domain/formats/bank/read-statement.ts';
import { readLog } from '../../domain/formats/outage-logs/read-log.ts';
import { readTables } from '../../domain/formats/tables/read-tables.ts';
import { IBAN } from '../support/fixtures.ts';
import { ods, odsRow, odsText, odsValue, zipOf } from '../support/workbook.ts';

const cellOf = async (xml) => (await readTables(ods({ Leht: odsRow(xml) })))[0].rows[0].cells[0];

test.each([
  [odsValue('float', 'value', '0.1234567', '0,12'), '0.1234567'],
  [odsValue('currency', 'value', '-5.50', '-5,50 €'), '-5.5'],
  [odsValue('float', 'value', '4.8001010005E+010'), '48001010005'],
  [odsValue('date', 'date-value', '2025-08-11'), '2025-08-11T00:00:00'],
  [odsValue('date', 'date-value', '2025-08-11T17:59:59.9999997'), '2025-08-11T18:00:00'],
  [odsValue('date', 'date-value', '2025-08-11T15:00:00Z'), '2025-08-11T15:00:00Z'],
  [odsValue('time', 'time-value', 'PT08H15M00S'), '1899-12-30T08:15:00'],
  [odsValue('time', 'time-value', 'PT24H00M00S'), '1899-12-31T00:00:00'],
  [odsValue('boolean', 'boolean-value', 'true', 'TÕENE'), 'true'],
  [odsValue('float', 'value', '0', '#DIV/0!'), '#DIV/0!'],
  [odsValue('error', 'string-value', '', 'Err:502'), '#VALUE!'],
  [odsText('a<text:s text:c="2"/><text:span>&amp; b</text:span>!</text:p>\n <text:p>c'), 'a  & b!\nc'],
  [odsText('a').replace('<text:p>', '<office:annotation><text:p>note</text:p></office:annotation>$&'), 'a'],
])('cell %# is read as it is stored', async (xml, text) => {
  expect(await cellOf(xml)).toBe(text);
});

test('repeated, merged and grouped cells keep their places, on every sheet', async () => {
  const merged = `${odsText('title')}<table:covered-table-cell table:number-columns-repeated="2"/>${odsText('d')}`;
  const file = ods({
    Üks: [
      `<table:table-header-rows>${odsRow(merged)}</table:table-header-rows>`,
      odsRow(odsText('', 16_384), 3),
      odsRow(odsText('0', 2) + odsText('', 16_382), 2),
      odsRow(odsText('', 16_384), 1_048_570),
    ].join(''),
    Tühi: odsRow(odsText('')),
    "'file:///other.ods'#Leht": odsRow(odsText('copy')),
    Kaks: odsRow(odsText('x')),
  });
  expect(await readTables(file)).toEqual([
    {
      sheetName: 'Üks',
      rows: [
        { line: 1, cells: ['title', '', '', 'd'] },
        { line: 5, cells: ['0', '0'] },
        { line: 6, cells: ['0', '0'] },
      ],
    },
    { sheetName: 'Kaks', rows: [{ line: 1, cells: ['x'] }] },
  ]);
});

test('a log is read from an .ods', async () => {
  const head = ['Põhjus', 'Algus', 'Fiider', 'Lõpp'].map((heading) => odsText(heading)).join('');
  const row = odsText('rike') + odsValue('date', 'date-value', '2025-08-11T18:00:00') + odsText('Jõhvi');
  expect((await readLog(ods({ Logi: odsRow(head) + odsRow(row) }))).outages).toMatchObject([
    { outage: { startedAt: '2025-08-11T18:00:00+03:00', feeders: ['Jõhvi'] } },
  ]);
});

const oneRow = (...row) => ods({ Leht: odsRow(...row) });
const office = (name) => zipOf({ '[Content_Types].xml': '<Types/>', [name]: '' });

test.each([
  ['more than 500000 rows', () => oneRow(odsText('x'), 999_999_999)],
  ['more than 5000000 cells', () => oneRow(odsText('x', 16_000), 16_000)],
  ['more than 16384 columns', () => oneRow(odsText('x', 999_999_999))],
  ['characters in its cells', () => oneRow(odsText('x'.repeat(9000), 9000))],
  ['a cell of more than 10000', () => oneRow(odsText(`a${'<text:s text:c="999999999"/>'.repeat(200)}b`))],
  ['more than 100 sheets', () => ods(Array(101).fill(''))],
  ['damaged .xlsx or .ods', () => oneRow(odsText('x'), -1)],
  ['line 1: has a damaged cell', () => oneRow(odsValue('float', 'value', 'x'))],
  ['has a password', () => ods({}, { 'META-INF/manifest.xml': '<m><manifest:encryption-data/></m>' })],
  ['has a password', () => zipOf({ mimetype: '', 'encrypted-package': '' })],
  [
    'an OpenDocument text',
    () => ods({}, { 'content.xml': '<d><office:body><office:text/></office:body></d>' }),
  ],
  ['a Word document, not a table: ask for', () => office('word/document.xml')],
  ['(.xlsb): save it as', () => office('xl/workbook.bin')],
  ["Apple's Numbers", () => zipOf({ 'Index/Document.iwa': '' })],
  ['a PDF, not a table', () => Buffer.from('%PDF-1.7\n1 0 obj')],
  ['gzip', () => gzipSync('a;b')],
])('a file is refused as %s, as a bank statement too', async (cause, make) => {
  await expect(readTables(make())).rejects.toThrow(cause);
  await expect(readStatement(make(), { iban: IBAN })).rejects.toThrow(cause);
});

test('a zip of other files, and an .ods that is cut short, are each called what they are', async () => {
  await expect(readTables(zipOf({ 'mai.csv': 'a;b' }))).rejects.toThrow(
    'with "mai.csv" in it: take the table out',
  );
  await expect(readTables(oneRow(odsText('x')).subarray(0, 200))).rejects.toThrow('damaged .xlsx or .ods');
});
