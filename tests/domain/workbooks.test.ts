import { XMLParser } from 'fast-xml-parser';
import { strFromU8, unzipSync } from 'fflate';
import readXlsxFile from 'read-excel-file/node';
import { expect, test } from 'vitest';
import { COLUMNS } from '../../domain/formats/data-migration/columns.ts';
import { xlsxTemplate } from '../../domain/formats/data-migration/template.ts';
import { parseStamp } from '../../domain/formats/tables/times.ts';
import { readXlsx } from '../../domain/formats/tables/xlsx.ts';
import { workbook } from '../support/workbook.ts';

const rowsOf = (rows, parts) => readXlsx(workbook(rows, 'Sheet1', parts))[0].rows;
const cellsOf = (cells, parts) => rowsOf(`<row>${cells}</row>`, parts)[0].cells;

test('another reader finds the same in the template', async () => {
  const bytes = await xlsxTemplate('et');
  const theirs = (await readXlsxFile(Buffer.from(bytes))).map(({ sheet, data }) => [sheet, ...data.flat()]);
  const ours = readXlsx(bytes).map(({ sheetName, rows }) => [
    sheetName,
    ...rows.flatMap(({ cells }) => cells),
  ]);
  expect(ours.flat().filter(Boolean)).toEqual(theirs.flat().filter(Boolean));
});

test("the template's empty columns are plain text, so that a typed code keeps its digits", async () => {
  const files = unzipSync(await xlsxTemplate('en'));
  const read = (name) =>
    new XMLParser({
      ignoreAttributes: false,
      attributeNamePrefix: '',
      isArray: (tag) => tag === 'numFmt',
    }).parse(strFromU8(files[name]));
  const { cellXfs, numFmts, fonts } = read('xl/styles.xml').styleSheet;
  const columns = read('xl/worksheets/sheet1.xml').worksheet.cols.col;
  expect(columns).toHaveLength(COLUMNS.length);
  for (const { style } of columns) {
    const { numFmtId, fontId = 0 } = cellXfs.xf[style];
    expect(numFmts.numFmt.find((format) => format.numFmtId === numFmtId).formatCode).toBe('@');
    expect(fonts.font[fontId]).not.toHaveProperty('b');
  }
});

test('rows and cells are where they say, or else after the one before', () => {
  const rows = `<x:row r='3'><x:c><x:v>1</x:v></x:c><x:c  r = "C3"><x:v>2.50</x:v></x:c><x:c r="Z3"/></x:row>
    <row/><row><c/><c><f>1+2</f><v>3E0</v></c></row>`;
  expect(rowsOf(rows)).toEqual([
    { line: 3, cells: ['1', '', '2.5'] },
    { line: 5, cells: ['', '3'] },
  ]);
});

test('text is read from its runs and escapes, and never with half a character', () => {
  const texts =
    '<sst><si/><si><r><t>Õ &amp; </t></r><r><t><![CDATA[&lt;]]>_x000A_b</t></r><rPh><t>no</t></rPh></si></sst>';
  const cells = `<c t="s"><v>1</v></c><c t="s"><v>0</v></c><c t="str"><v>_xD800_ _x005F_x0041_</v></c>
    <c t="e"><v>#N/A</v></c><c t="b"><v>1</v></c><c t="d"><v>2025-05-01T10:00:00</v></c>`;
  expect(cellsOf(cells, { 'xl/sharedStrings.xml': texts })).toEqual([
    'Õ & &lt;\nb',
    '',
    '\ufffd _x0041_',
    '#N/A',
    'true',
    '2025-05-01T10:00:00',
  ]);
});

test.each([
  ['dd\\.mm\\.yyyy\\ hh:mm', '2025-05-01T12:00:00'],
  ['[$-425]d. mmmm yyyy &quot;a.&quot;;@', '2025-05-01T12:00:00'],
  ['h:mm:ss.000', '2025-05-01T12:00:00'],
  ['0.000 &quot;kWh&quot;', '45778.5'],
  ['#,##0 kWh;[Red]-0', '45778.5'],
  ['General', '45778.5'],
])('a number in the format %s is %s', (format, text) => {
  const styles = `<a><numFmts><numFmt numFmtId="164" formatCode="${format}"/></numFmts><cellXfs><xf numFmtId="164"/></cellXfs></a>`;
  expect(cellsOf('<c><v>45778.5</v></c>', { 'xl/styles.xml': styles })).toEqual([text]);
});

test("a Mac's workbook counts its days from 1904", () => {
  const book = '<workbook><workbookPr date1904="1"/><sheet name="a" r:id="s"/></workbook>';
  expect(cellsOf('<c s="1"><v>1</v></c>', { 'xl/workbook.xml': book })).toEqual(['1904-01-02T00:00:00']);
});

test.each([
  ['<row r="2"/><row r="1"/>', 'damaged .xlsx'],
  ['<row><c r="B1"/><c r="A1"/></row>', 'damaged .xlsx'],
  ['<row><c></row></c>', 'damaged .xlsx'],
  ['<row r="7"><c t="s"><v>4</v></c></row>', 'line 7: has a damaged cell'],
  ['<row><c s="1"><v>1e99</v></c></row>', 'line 1: has a damaged cell'],
])('the rows %s are refused', (rows, cause) => {
  expect(() => rowsOf(rows)).toThrow(cause);
});

test.each(['1990-01-01T00:00+14:00', '31.12.2099 24:00'])('the time %s is outside the years', (cell) => {
  expect(() => parseStamp(cell, 2, {})).toThrow('is outside the years');
});
