import { strToU8, zipSync } from 'fflate';

const MAIN = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"';
const RELATIONS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';

function cellXml(value, reference) {
  if (value instanceof Date)
    return `<c r="${reference}" s="1"><v>${value.getTime() / 86_400_000 + 25_569}</v></c>`;
  if (typeof value === 'number') return `<c r="${reference}"><v>${value}</v></c>`;
  return `<c r="${reference}" t="inlineStr"><is><t>${value}</t></is></c>`;
}

/** The least .xlsx that holds these rows, or these rows' own XML. */
export const workbook = (rows, sheetName = 'Sheet1', otherParts = {}) =>
  sheets({ [sheetName]: rows }, otherParts);

/** The same with several sheets, by their names. */
export function sheets(rowsByName, otherParts = {}) {
  const rowXml = (cells, row) =>
    `<row r="${row + 1}">${cells.map((value, column) => cellXml(value, `${String.fromCharCode(65 + column)}${row + 1}`)).join('')}</row>`;
  const each = (make) => Object.entries(rowsByName).map(([name, rows], index) => make(index + 1, name, rows));
  const parts = {
    'xl/workbook.xml': `<workbook ${MAIN} xmlns:r="${RELATIONS}"><sheets>${each((number, name) => `<sheet name="${name}" sheetId="${number}" r:id="s${number > 1 ? number : ''}"/>`).join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${each((number) => `<Relationship Id="s${number > 1 ? number : ''}" Type="${RELATIONS}/worksheet" Target="worksheets/sheet${number}.xml"/>`).join('')}\
<Relationship Id="t" Type="${RELATIONS}/styles" Target="styles.xml"/></Relationships>`,
    'xl/styles.xml': `<styleSheet ${MAIN}><cellXfs><xf numFmtId="0"/><xf numFmtId="22"/></cellXfs></styleSheet>`,
    ...Object.fromEntries(
      each((number, _, rows) => [
        `xl/worksheets/sheet${number}.xml`,
        `<worksheet ${MAIN}><sheetData>${typeof rows === 'string' ? rows : rows.map(rowXml).join('')}</sheetData></worksheet>`,
      ]),
    ),
    ...otherParts,
  };
  return zipOf(parts);
}

/** A sheet's rows from lines with semicolons. */
export const cellsOf = (...lines) => lines.map((line) => line.split(';'));

/** The least .ods that holds these sheets' XML. */
export function ods(xmlByName, otherParts = {}) {
  const tables = Object.keys(xmlByName).map(
    (name) => `<table:table table:name="${name}">${xmlByName[name]}</table:table>`,
  );
  const parts = {
    mimetype: 'application/vnd.oasis.opendocument.spreadsheet',
    'content.xml': `<office:document-content><office:body><office:spreadsheet>${tables.join('')}</office:spreadsheet></office:body></office:document-content>`,
    ...otherParts,
  };
  return zipOf(parts);
}

export const zipOf = (parts) =>
  zipSync(Object.fromEntries(Object.entries(parts).map(([name, text]) => [name, strToU8(text)])));

export const odsRow = (cells, repeats = 1) =>
  `<table:table-row table:number-rows-repeated="${repeats}">${cells}</table:table-row>`;
export const odsText = (text, repeats = 1) =>
  `<table:table-cell table:number-columns-repeated="${repeats}"><text:p>${text}</text:p></table:table-cell>`;
export const odsValue = (type, attribute, value, shown = '') =>
  `<table:table-cell office:value-type="${type}" office:${attribute}="${value}"><text:p>${shown}</text:p></table:table-cell>`;
