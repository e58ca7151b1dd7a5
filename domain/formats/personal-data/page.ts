import { formatsFor } from '../../values/format.ts';
import { actionKey } from '../../values/messages/actions.ts';
import type { Language } from '../../values/messages/languages.ts';
import { textFor, wordsIn } from '../../values/messages/words.ts';
import type { PersonalRecord } from './record.ts';

/** Fields that hold one of our own words, and not someone's text. */
const CODED =
  /^(kind|status|cause|reason|ground|role|channel|delivery|commodity|metering|decision|storageCondition)$/;
const DAY = /^\d{4}-\d\d-\d\d$/;
const MONTH = /^\d{4}-\d\d$/;
const TIME = /^\d{4}-\d\d-\d\dT[\d:.]+(Z|[+-]\d\d:\d\d)$/;
const FIGURE = /^(amount|balance|net|vat|total|debt|eur|foundedAmount|quantity|unitPrice)$/;

const STYLE = `body{font:15px/1.4 system-ui,sans-serif;margin:2rem;color:#1b2430}h2{margin-top:2rem}
table{border-collapse:collapse}th,td{padding:.25rem .6rem;border-bottom:1px solid #d9dee4;text-align:left;vertical-align:top}
dl{display:grid;grid-template-columns:max-content auto;gap:.15rem 1rem;margin:0}dt{color:#5d6875}dd{margin:0}
td,dd{white-space:pre-line}article{margin-bottom:1.5rem}`;

const escaped = (text: string) => text.replace(/[&<>"]/g, (sign) => `&#${sign.codePointAt(0)};`);
const tag = (name: string, ...content: string[]) => `<${name}>${content.join('')}</${name}>`;
const isEmpty = (value: unknown) => value === undefined || (Array.isArray(value) && value.length === 0);

type Row = Record<string, unknown>;

/** The whole record as one page that needs nothing else and runs nothing. */
export function recordPage({ format: _, ...record }: PersonalRecord, language: Language): string {
  const [formats, t] = [formatsFor(language), wordsIn(language)];
  const label = (name: string) => escaped(textFor(`record.${name}`, language) ?? name);
  const word = (value: string) => escaped(textFor(`recordValue.${value}`, language) ?? value);

  function text(name: string, value: string): string {
    if (name === 'language') return escaped(new Intl.DisplayNames(language, { type: 'language' }).of(value)!);
    if (name === 'request') return escaped(textFor(actionKey(value), language) ?? t('action.other'));
    if (CODED.test(name)) return word(value);
    if (FIGURE.test(name)) return escaped(formats.number(value));
    if (TIME.test(value) && name.match(/^at$|At$/)) return formats.time(value);
    if (MONTH.test(value) && name.match(/^month$|Month$/)) return formats.month(value);
    return DAY.test(value) && name.match(/^(day|on)$|(Day|On|Until)$/) ? formats.day(value) : escaped(value);
  }

  function shown(name: string, value: unknown): string {
    if (isEmpty(value)) return '';
    if (typeof value === 'boolean') return word(String(value));
    if (typeof value === 'string' || typeof value === 'number') return text(name, String(value));
    if (!Array.isArray(value)) return facts(value as Row);
    return typeof value[0] === 'string' ? escaped(value.join(', ')) : list(value as Row[]);
  }

  function facts(row: Row): string {
    const given = Object.entries(row).filter(([, value]) => !isEmpty(value));
    return tag('dl', ...given.map(([name, value]) => tag('dt', label(name)) + tag('dd', shown(name, value))));
  }

  /** Rows that have lists of their own would make too wide a table. */
  function list(rows: Row[]): string {
    if (rows.some((row) => Object.values(row).some(Array.isArray)))
      return rows.map((row) => tag('article', facts(row))).join('');
    const names = [...new Set(rows.flatMap((row) => Object.keys(row).filter((name) => !isEmpty(row[name]))))];
    const lineOf = (row: Row) => tag('tr', ...names.map((name) => tag('td', shown(name, row[name]))));
    return tag('table', tag('tr', ...names.map((name) => tag('th', label(name)))), ...rows.map(lineOf));
  }

  const { madeOn, operator, ...sections } = record;
  const body = Object.entries(sections).map(
    ([name, value]) => tag('h2', label(name)) + (shown(name, value) || tag('p', label('none'))),
  );
  return [
    `<!doctype html><html lang="${language}"><meta charset="utf-8">`,
    `<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">`,
    tag('title', label('title')) + tag('style', STYLE) + tag('h1', label('title')),
    facts({ madeOn, operator }) + tag('p', t('recordPage.introduction')),
    ...body,
    '</html>',
  ].join('\n');
}
