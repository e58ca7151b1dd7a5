import { strToU8 } from 'fflate';
import type { Language } from '../../values/messages/languages.ts';
import { LANGUAGES, inLanguage } from '../../values/messages/languages.ts';
import type { Words } from '../../values/messages/words.ts';
import { worded, wordsIn } from '../../values/messages/words.ts';
import { xlsxForm } from '../sheets/xlsx.ts';
import type { Table } from '../tables/table.ts';
import { COLUMNS } from './columns.ts';

const guideHeadings = (t: Words) => [t('sheetWord.column'), t('sheetWord.example')];

export const isGuide = ({ rows: [header] }: Table) =>
  LANGUAGES.some((language) => guideHeadings(wordsIn(language)).join() === header?.cells.join());

const headingsIn = (language: Language) => COLUMNS.map(({ heading }) => inLanguage(heading, language));

/** With the byte-order mark and the semicolons by which Excel in Estonia opens it rightly. */
export const csvTemplate = (language: Language) => strToU8(`\uFEFF${headingsIn(language).join(';')}\r\n`);

/** The examples are on a sheet of their own, where they cannot be moved in by mistake. */
export function xlsxTemplate(language: Language): Promise<Uint8Array> {
  const t = wordsIn(language);
  const examples = COLUMNS.map(({ heading, read: { names }, example }) => [
    inLanguage(heading, language),
    names ? worded([...names.values()], language) : example,
  ]);
  return xlsxForm({
    [t('sheetWord.customers')]: [headingsIn(language)],
    [t('sheetWord.guide')]: [guideHeadings(t), ...examples],
  });
}
