import { strToU8, zipSync } from 'fflate';
import type { Language } from '../fields.ts';
import type { Table } from '../tables/table.ts';
import { columnLetters } from '../tables/understood.ts';
import type { Column } from './columns.ts';
import { COLUMNS } from './columns.ts';

const WORDS = {
  et: { sheet: 'Kliendid', guide: 'Juhend', guideHeadings: ['Veerg', 'Näide või lubatud väärtused'] },
  en: { sheet: 'Customers', guide: 'Guide', guideHeadings: ['Column', 'An example, or the choices'] },
};

export const isGuide = ({ rows: [header] }: Table) =>
  Object.values(WORDS).some(({ guideHeadings }) => guideHeadings.join() === header?.cells.join());

const OPEN_XML = 'http://schemas.openxmlformats.org';
const MAIN = `xmlns="${OPEN_XML}/spreadsheetml/2006/main"`;
const RELATIONS = `${OPEN_XML}/officeDocument/2006/relationships`;
const SHEET_TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml';
export const XLSX_TYPE = `${SHEET_TYPE}.sheet`;

/** Style 1 is text, so that a spreadsheet leaves codes as they are typed. Style 2 is bold text. */
const STYLES = `<styleSheet ${MAIN}>
<fonts><font><sz val="11"/><name val="Calibri"/></font><font><b/><sz val="11"/><name val="Calibri"/></font></fonts>
<fills><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>
<borders><border/></borders><cellStyleXfs><xf/></cellStyleXfs>
<cellXfs><xf numFmtId="0"/><xf numFmtId="49" applyNumberFormat="1"/><xf numFmtId="49" fontId="1" applyFont="1"/></cellXfs>
<cellStyles><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>`;

const headingIn = (language: Language, { headings: [et, en] }: Column) => ({ et, en })[language];
const headingsIn = (language: Language) => COLUMNS.map((column) => headingIn(language, column));

/** With the byte-order mark and the semicolons by which Excel in Estonia opens it rightly. */
export const csvTemplate = (language: Language) => strToU8(`\uFEFF${headingsIn(language).join(';')}\r\n`);

/**
 * Written by hand, as `write-excel-file` formats only cells, and here whole empty columns must be text. The examples are
 * on a sheet of their own, where they cannot be moved in by mistake.
 */
export function xlsxTemplate(language: Language): Uint8Array {
  const { sheet, guide, guideHeadings } = WORDS[language];
  const examples = COLUMNS.map((column) => [
    headingIn(language, column),
    column.read.words?.[language] ?? column.example,
  ]);
  const inner = {
    'worksheets/sheet1.xml': 'worksheet',
    'worksheets/sheet2.xml': 'worksheet',
    'styles.xml': 'styles',
  };
  const sheets = [sheet, guide].map(
    (name, index) => `<sheet name="${name}" sheetId="${index + 1}" r:id="r${index}"/>`,
  );
  const parts = {
    '[Content_Types].xml': contentTypes({ 'workbook.xml': 'sheet.main', ...inner }),
    '_rels/.rels': relations({ 'xl/workbook.xml': 'officeDocument' }),
    'xl/workbook.xml': `<workbook ${MAIN} xmlns:r="${RELATIONS}"><sheets>${sheets.join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': relations(inner),
    'xl/styles.xml': STYLES,
    'xl/worksheets/sheet1.xml': worksheet([headingsIn(language)]),
    'xl/worksheets/sheet2.xml': worksheet([guideHeadings, ...examples]),
  };
  const files = Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)] as const);
  return zipSync(Object.fromEntries(files), { mtime: '2025-01-01' });
}

function contentTypes(types: Record<string, string>): string {
  const overrides = Object.entries(types).map(
    ([name, type]) => `<Override PartName="/xl/${name}" ContentType="${SHEET_TYPE}.${type}+xml"/>`,
  );
  const rels =
    '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>';
  return `<Types xmlns="${OPEN_XML}/package/2006/content-types">${rels}${overrides.join('')}</Types>`;
}

function relations(targets: Record<string, string>): string {
  const links = Object.entries(targets).map(
    ([target, type], index) =>
      `<Relationship Id="r${index}" Type="${RELATIONS}/${type}" Target="${target}"/>`,
  );
  return `<Relationships xmlns="${OPEN_XML}/package/2006/relationships">${links.join('')}</Relationships>`;
}

/** The cells are our own words, with nothing in them that XML would need escaped. */
function worksheet(rows: string[][]): string {
  const cell = (text: string, column: number, row: number) =>
    `<c r="${columnLetters(column)}${row + 1}" s="${row ? 1 : 2}" t="inlineStr"><is><t>${text}</t></is></c>`;
  const data = rows.map(
    (cells, row) =>
      `<row r="${row + 1}">${cells.map((text, column) => cell(text, column, row)).join('')}</row>`,
  );
  const frozenHeader = '<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/>';
  return `<worksheet ${MAIN}><sheetViews><sheetView workbookViewId="0">${frozenHeader}</sheetView></sheetViews>
<cols><col min="1" max="${rows[0]!.length}" width="28" customWidth="1" style="1"/></cols>
<sheetData>${data.join('')}</sheetData></worksheet>`;
}
