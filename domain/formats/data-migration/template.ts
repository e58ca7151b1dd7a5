import { strToU8 } from 'fflate';
import type { Language } from '../../values/messages/languages.ts';
import { xlsxForm } from '../sheets/xlsx.ts';
import type { Table } from '../tables/table.ts';
import type { Column } from './columns.ts';
import { COLUMNS } from './columns.ts';

const WORDS = {
  et: { sheet: 'Kliendid', guide: 'Juhend', guideHeadings: ['Veerg', 'Näide või lubatud väärtused'] },
  en: { sheet: 'Customers', guide: 'Guide', guideHeadings: ['Column', 'An example, or the choices'] },
};

export const isGuide = ({ rows: [header] }: Table) =>
  Object.values(WORDS).some(({ guideHeadings }) => guideHeadings.join() === header?.cells.join());

const headingIn = (language: Language, { headings: [et, en] }: Column) => ({ et, en })[language];
const headingsIn = (language: Language) => COLUMNS.map((column) => headingIn(language, column));

/** With the byte-order mark and the semicolons by which Excel in Estonia opens it rightly. */
export const csvTemplate = (language: Language) => strToU8(`\uFEFF${headingsIn(language).join(';')}\r\n`);

/** The examples are on a sheet of their own, where they cannot be moved in by mistake. */
export function xlsxTemplate(language: Language): Promise<Uint8Array> {
  const { sheet, guide, guideHeadings } = WORDS[language];
  const examples = COLUMNS.map((column) => [
    headingIn(language, column),
    column.read.words?.[language] ?? column.example,
  ]);
  return xlsxForm({ [sheet]: [headingsIn(language)], [guide]: [guideHeadings, ...examples] });
}
