import { invalidLine, quoted } from '../../values/errors.ts';
import { say } from '../../values/messages/message.ts';
import type { Decimal } from '../../values/money.ts';
import { decimal, sum } from '../../values/money.ts';
import type { Roles } from './columns.ts';
import { IGNORED } from './columns.ts';
import { NumberReader, isFigure } from './numbers.ts';
import { cellsIn, hasData } from './shapes.ts';
import type { Row } from './table.ts';
import { plainWords } from './table.ts';
import { monthNumber, startsWithDate } from './times.ts';

const LABELS = {
  sum: /^(kokku|(sub)?total|totals|summa|vahesumma|sum|итого|всего)$/,
  mean: /^(keskmine|average|mean|avg|среднее|средняя)$/,
  least: /^(min|miinimum|minimum|madalaim|lowest|минимум)$/,
  most: /^(max|maksimum|maximum|korgeim|highest|максимум)$/,
};
const MAY_BE_LABEL =
  /kokku|total|sum|kesk|av[eg]|mean|mii?n|ma[xkd]|rgeim|west|ghest|итого|всего|средн|имум/i;
type Summary = keyof typeof LABELS;

/** What else a totals row may say. Any other word makes it an ordinary row, as of a customer called Total OÜ. */
const BESIDE_LABEL = new RegExp(
  `^(${[
    String.raw`.*\d.*|[a-z]|tk|h|min|eur|[kmg]?(wh|varh)|koik|grand|all|of|for|the|за|квт|ч`,
    'aastas?|kuus?|paeva?s?|periood(is?)?|year|month|day|period|год|месяц|период|hind|price|arv|count',
    String.raw`tarbi\w+|tootmi\w+|toodetud|vorgust|vorku|consumption|production|import|export|deebet|kreedit|debit|credit`,
    String.raw`katkestus\w*|klien[dt]\w*|leping\w*|mootepunkt\w*|rida|ridu|kirje\w*|laekumis\w+`,
    'tehing[a-z]*|makse[a-z]*|transactions?|payments?|(клиент|договор|отключени|операци|потреблени|запис)[а-я]*|строк',
    'outages?|customers?|contracts?|metering|points?|rows?|entries',
  ].join('|')})$`,
);
const PLACES = 6;
const MAX_FIGURE_CHARACTERS = 200;
/** Each of these adds up the same rows again. */
const MAX_TOGETHER = 10;
const MAX_WIDE_CHECKS = 50;

/** Undefined for a row that is no total, average, least or most of others. Its label comes before its figures. */
export function summaryIn({ line, cells }: Row): Summary | undefined {
  if (!cells.some((cell) => MAY_BE_LABEL.test(cell))) return undefined;
  const filled = cells.filter(Boolean);
  const at = filled.findIndex((cell) => /\p{L}{3}/u.test(cell) && labelIn(cell));
  if (at < 0 || hasData({ line, cells: filled.slice(0, at) })) return undefined;
  const isPlain = (word: string) => !word || BESIDE_LABEL.test(word) || labelIn(word) || isMonth(word);
  return plainWords(filled.join(' ')).split(' ').every(isPlain) ? labelIn(filled[at]!) : undefined;
}

/** As in `Kokku augustis`. */
const isMonth = (word: string) =>
  monthNumber(word.replace(/(?<=.{3})i?s$/, '').replace(/(?<=m|o)br$/, '')) !== undefined;

function labelIn(cell: string): Summary | undefined {
  const words = plainWords(cell).split(' ');
  return (Object.keys(LABELS) as Summary[]).find((kind) => words.some((word) => LABELS[kind].test(word)));
}

function figureIn(cell: string) {
  if (cell.length > MAX_FIGURE_CHARACTERS) return undefined;
  const text = /^\D*?([-−]?\d[\d\s.,]*)\D*$/.exec(cell)?.[1]?.trim();
  if (!text || startsWithDate(text) || !isFigure(text)) return undefined;
  const figure = new NumberReader().read(text, PLACES, 0);
  return figure && { value: decimal(figure.value), slack: figure.slack };
}

/** What a figure under a column may stand for. A total may also count the rows, or what they name. */
function readingsOf(kind: Summary, rows: Row[], index: number): Decimal[] {
  const figures = cellsIn(rows, index).flatMap((cell) => figureIn(cell)?.value ?? []);
  const sorted = figures.toSorted((one, other) => one.comparedTo(other));
  if (kind === 'least' || kind === 'most') return kind === 'least' ? sorted.slice(0, 1) : sorted.slice(-1);
  if (kind === 'mean') return figures.length > 0 ? [sum(figures).dividedBy(figures.length)] : [];
  const listed = cellsIn(rows, index).flatMap((cell) => cell.split(/[,;|\s]+/));
  return [sum(figures), ...countsOf(listed).map((count) => inPlaces(decimal(count)))];
}

const countsOf = (cells: string[]) => [cells.length, new Set(cells).size];
const inPlaces = (figure: Decimal) => figure.times(10 ** PLACES);

/**
 * Sections without their rows of totals, each of which must agree with the rows since the last one, with its section or
 * with the file so far. In a column that is not read, a total is not either. `otherSums` are what else one may be, such
 * as credits less debits.
 */
export function withoutTotals<One extends { rows: Row[]; roles: Roles<string> }>(
  sections: One[],
  otherSums?: (rows: Row[], section: One) => Decimal[],
): One[] {
  const all: Row[] = [];
  let wideChecks = 0;
  return sections.map((section) => {
    const start = all.length;
    const found: { row: Row; kind: Summary; from: number; to: number }[] = [];
    let since = start;
    for (const row of section.rows) {
      const [kind, lastAt] = [summaryIn(row), found.at(-1)?.to ?? start];
      if (kind && lastAt < all.length) since = lastAt;
      if (kind) found.push({ row, kind, from: since, to: all.length });
      else all.push(row);
    }
    const sumsOf = (rows: Row[]) => otherSums?.(rows, section) ?? [];
    for (const [index, { row, kind, from, to }] of found.entries()) {
      const against = (first: number, end?: number) =>
        disagreement(row, kind, all.slice(first, end), section.roles, sumsOf);
      if (found[index - MAX_TOGETHER]?.to === to)
        throw invalidLine(row.line, say('table.tooManyTotals', { count: MAX_TOGETHER }));
      const cell = against(from, to);
      if (cell === undefined) continue;
      if (++wideChecks <= MAX_WIDE_CHECKS && [start, 0].some((first) => against(first) === undefined))
        continue;
      throw invalidLine(
        row.line,
        say('table.totalDisagrees', { cell: quoted(cell), rows: to - from || all.length - start }),
      );
    }
    return { ...section, rows: all.slice(start) };
  });
}

/** The first cell of a totals row that these rows do not bear out. */
function disagreement(
  row: Row,
  kind: Summary,
  rows: Row[],
  roles: Roles<string>,
  otherSums: (rows: Row[]) => Decimal[],
) {
  const counts =
    kind === 'sum' ? [rows.length, ...roles.flatMap((_, at) => countsOf(cellsIn(rows, at)))] : [];
  const ofAnyColumn = [...[...new Set(counts)].map((count) => decimal(count)), ...otherSums(rows)].map(
    inPlaces,
  );
  return row.cells.find((cell, index) => {
    const isLabel = labelIn(cell) !== undefined;
    const stated = isLabel || (roles[index] && roles[index] !== IGNORED) ? figureIn(cell) : undefined;
    // A label may name its year.
    if (!stated || (isLabel && /\b20\d\d\b/.test(cell))) return false;
    const readings = [...readingsOf(kind, rows, index), ...ofAnyColumn];
    return !readings.some((value) => value.minus(stated.value).abs().lessThanOrEqualTo(stated.slack));
  });
}
