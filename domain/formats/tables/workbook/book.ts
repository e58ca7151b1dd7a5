import { TABLE_LIMITS, checkMost } from '../table.ts';
import { DAY_ZERO } from '../times.ts';
import type { Parts } from './parts.ts';
import { attributesOf, damaged } from './parts.ts';

/** What a workbook says apart from its sheets' cells. */
export interface Book {
  sheets: { name: string; part: string }[];
  sharedTexts: string[];
  /** By a cell's style. */
  isDate: boolean[];
  /** The time that the number 0 stands for. */
  dayZero: number;
}

const MOST = {
  sheets: 100,
  links: 10_000,
  styles: 100_000,
  formats: 10_000,
  texts: 2_000_000,
  columns: 2 ** 14,
};
/** The built-in formats of dates and times, as ECMA-376 numbers them. */
const DATE_FORMATS = /^(1[4-9]|2[0-27-9]|3[0-6]|4[5-7]|5[0-8])$/;

export const checkCount = (count: number, what: keyof typeof MOST) =>
  checkMost(count, MOST[what], what, 'workbook');

export function readBook(parts: Parts): Book {
  const links = linksOf(parts);
  const book: Book = { sheets: [], sharedTexts: [], isDate: [], dayZero: DAY_ZERO };
  let count = 0;
  parts.read('xl/workbook.xml', {
    start(name, tag) {
      if (name === 'workbookPr' && /^(1|true)$/.test(attributesOf(tag).get('date1904') ?? ''))
        book.dayZero = Date.UTC(1904, 0);
      if (name !== 'sheet') return;
      checkCount(++count, 'sheets');
      const attributes = attributesOf(tag);
      const link = links.find(({ id }) => id === attributes.get('id'));
      if (!link) throw damaged();
      // A sheet may also be a chart, which has no cells.
      if (link.kind === 'worksheet')
        book.sheets.push({ name: (attributes.get('name') ?? '').slice(0, 100), part: link.part });
    },
  });
  const [texts, styles] = ['sharedStrings', 'styles'].map(
    (wanted) => links.find(({ kind }) => kind === wanted)?.part ?? `xl/${wanted}.xml`,
  );
  if (parts.has(texts!)) book.sharedTexts = sharedTextsOf(parts, texts!);
  if (parts.has(styles!)) book.isDate = dateStylesOf(parts, styles!);
  return book;
}

function linksOf(parts: Parts) {
  const links: { id?: string; kind?: string; part: string }[] = [];
  parts.read('xl/_rels/workbook.xml.rels', {
    start(name, tag) {
      if (name !== 'Relationship') return;
      const { Id: id, Type: type = '', Target: target = '' } = Object.fromEntries(attributesOf(tag));
      const part = target.startsWith('/') ? target.slice(1) : `xl/${target}`;
      checkCount(links.push({ id, kind: type.split('/').at(-1), part }), 'links');
    },
  });
  return links;
}

/** A text may come in runs of several fonts. Once it is too long for a cell, the rest does not matter. */
export function withRun(text: string, run: string, parents: readonly string[]): string {
  if (parents.at(-1) === 'rPh' || text.length > TABLE_LIMITS.lineCharacters) return text;
  return (
    text + run.replace(/_x([\da-f]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)))
  );
}

function sharedTextsOf(parts: Parts, part: string): string[] {
  const texts: string[] = [];
  let whole = '';
  parts.read(part, {
    end(name, text, parents) {
      if (name === 't') whole = withRun(whole, text, parents);
      if (name !== 'si') return;
      checkCount(texts.push(whole.toWellFormed()), 'texts');
      whole = '';
    },
  });
  return texts;
}

function dateStylesOf(parts: Parts, part: string): boolean[] {
  const [own, used] = [new Map<string | undefined, boolean>(), [] as string[]];
  parts.read(part, {
    start(name, tag, parent) {
      if (name === 'xf' && parent === 'cellXfs')
        checkCount(used.push(attributesOf(tag).get('numFmtId') ?? ''), 'styles');
      if (name !== 'numFmt' || parent !== 'numFmts') return;
      const attributes = attributesOf(tag);
      own.set(attributes.get('numFmtId'), showsDate(attributes.get('formatCode') ?? ''));
      checkCount(own.size, 'formats');
    },
  });
  return used.map((id) => own.get(id) ?? DATE_FORMATS.test(id));
}

/** A format has 255 characters at most. Without its literal text, one of a date has a letter for a part of it, and no digit's place. */
function showsDate(format: string): boolean {
  const codes = format.slice(0, 255).replace(/"[^"]*"|[\\_*].|\[[^\]]*\]|(?<=s)[.,]0+|general/gi, '');
  return /[dmyhs]/i.test(codes) && !/[0#?]/.test(codes);
}

/** A sheet's times are fractions of a day and have no zone: they are rounded to the second, and read as local. */
export function timeText(time: number): string | undefined {
  const date = new Date(Math.round(time / 1000) * 1000);
  return Number.isNaN(date.getTime()) ? undefined : date.toISOString().slice(0, 19);
}
