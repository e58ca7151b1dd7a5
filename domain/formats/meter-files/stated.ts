import { invalidLine, quoted } from '../../values/errors.ts';
import { isEic } from '../../values/identifiers.ts';
import { say } from '../../values/messages/message.ts';
import { timesAreBy } from '../tables/naming.ts';
import { MAX_TITLE_ROWS, hasTimeAndFigure } from '../tables/shapes.ts';
import type { Row, Table } from '../tables/table.ts';
import { anyWords } from '../tables/table.ts';
import type { Remark } from '../tables/titles.ts';
import { UNIT_LABEL, remarksIn, zoneOfTitles } from '../tables/titles.ts';
import { summaryIn } from '../tables/totals.ts';
import type { Unit } from '../tables/units.ts';
import { OTHER_UNIT, UNITS, unitsIn } from '../tables/units.ts';
import type { Zone } from '../tables/zones.ts';
import type { Direction } from './directions.ts';
import { directionNamed, directionsIn, meterWords } from './directions.ts';
import { DIRECTION_LABEL, QUALITY_LABEL } from './headings.ts';
import { ESTIMATE, qualityNamed } from './qualities.ts';

/** What a file says of its rows outside their columns. A label makes it firm: a heading does not then come before it. */
export interface Stated {
  unit?: { value: Unit; isFirm: boolean; line: number };
  direction?: { value: Direction; isFirm: boolean; mayBeOfFile?: boolean };
  /** Another sheet or section is named as of consumption, so `Export` is its opposite. */
  hasImport?: boolean;
  zone?: Zone;
  timesAre?: 'start' | 'end';
  isEstimated?: boolean;
  eic?: string;
  /** For rows that give only a month's name. */
  year?: number;
}

const TYPE_LABEL =
  /^((andmete|aruande|energia) (tuup|liik)|(data|report|energy) type|type|tuup|liik|тип данных)$/;
const SUBJECT_LABEL =
  /^(aruanne|andmed|(moodetav )?suurus|kanal|register|obis( kood| code)?|report|data|channel|отчет|данные|канал|)$/;
const MULTIPLIER = anyWords('kordaja|koefitsient|ulekandetegur|multiplier|коэффициент');
/** Words in a name or an address say nothing of the rows. */
const OF_A_PARTY = anyWords(
  'ou|as|mtu|ku|tn|tee|mnt|pst|klient|customer|aadress|address|valjastaja|nimi|name|ltd|llc|ооо',
  'tootmise \\d{1,3}[a-z]?',
);
/** Of how the file was made, or of what it lacks. */
const NO_DIRECTION = anyWords(
  '(data|andmete|csv|excel|file|faili|report|aruande) (e[xk]s?port|generated|generation)|экспорт данных',
  '(exported|generated|produced) (by|on|at|from|with|\\d\\d?|\\d{4} \\d\\d)|(export|generation) (date|time)',
  'ei|ilma|puudub|no|not|without|excl[a-z]*|без|не|нет',
);
const EXPORT = anyWords('e[xk]s?port(ed)?|экспорт');
const ENERGY = anyWords(
  '[a-z]*energ[a-z]+|electricity|elekt[a-z]+|grid|vorku|[kmg]?wh|[а-я]*энерги[а-я]|сеть',
);
const YEAR = /\b(19|20)\d\d\b/g;
const DATE = /\d{1,4}[-./]\d{1,2}[-./]\d{1,4}/g;

export const unknownUnit = (text: string) =>
  say('meterFile.unknownUnit', { cell: quoted(text), units: Object.keys(UNITS) });

/** What these titles add to, or change in, what was stated before them. */
export function statedIn(titles: Row[], before: Stated = {}): Stated {
  const remarks = remarksIn(titles.filter((row) => !summaryIn(row) || row.cells.length === 1));
  const stated = {
    ...before,
    zone: zoneOfTitles(remarks) ?? before.zone,
    hasImport: before.hasImport || before.direction?.value === 'import',
    year: yearOf(titles) ?? before.year,
  };
  for (const remark of remarks.toSorted((one, other) => one.label.length - other.label.length))
    Object.assign(stated, labelled(remark) ?? mentioned(remark));
  return { ...stated, eic: eicIn(titles) ?? before.eic };
}

/** A sheet of remarks is of the whole workbook, but the points that it lists need not be the file's. */
export function statedOnSheets(sheets: Table[]): Stated {
  const rows = sheets.flatMap(({ rows: own }) =>
    own.length <= MAX_TITLE_ROWS && own.filter(hasTimeAndFigure).length * 2 < own.length ? own : [],
  );
  const remarks = remarksIn(rows.filter(({ cells }) => cells.length <= 2));
  const said: Stated = Object.assign({}, ...remarks.map((remark) => labelled(remark) ?? {})) as Stated;
  const { timesAre } = Object.assign({}, ...remarks.map(mentioned)) as Stated;
  return { unit: said.unit, direction: said.direction, zone: zoneOfTitles(remarks), timesAre };
}

function labelled({ line, label, text }: Remark): Stated | undefined {
  const words = meterWords(text);
  if (UNIT_LABEL.test(label)) {
    const [value] = unitsIn(words);
    if (!value || /\b\d|tuh/.test(words)) throw invalidLine(line, unknownUnit(text));
    return { unit: { value, isFirm: true, line } };
  }
  if (MULTIPLIER.test(label) && !/^1([.,]0*)?$/.test(text))
    throw invalidLine(line, say('meterFile.multiplier', { cell: quoted(text) }));
  if (QUALITY_LABEL.test(label)) return { isEstimated: qualityNamed(text) === 'estimated' };
  if (!DIRECTION_LABEL.test(label) && !TYPE_LABEL.test(label)) return undefined;
  const value = directionNamed(text);
  if (!value && DIRECTION_LABEL.test(label) && directionsIn(words).length === 0)
    throw invalidLine(line, say('meterFile.unknownDirection', { cell: quoted(text) }));
  return { ...mentioned({ line, label: '', text }), ...(value && { direction: { value, isFirm: true } }) };
}

function mentioned({ line, label, text: whole }: Remark): Stated {
  const text = label ? whole : whole.replace(/^.* (OÜ|AS) [-–] /, '');
  // A unit after a figure is that figure's, and one after a slash is a price's.
  const words = meterWords(
    `${label} ${text.replace(/(?<!20\d)\d ?[a-z]+[³3]?\b|(€|eur|senti|s) ?\/ ?\S+/gi, '')}`,
  );
  if (OF_A_PARTY.test(words) || /^(?!\d\.\d+\.0\b)[\d\s.,]+(\D{0,6})$/.test(text)) return {};
  const [units, directions] = [
    unitsIn(words).filter((unit) => UNITS[unit].of !== 'reactive'),
    directionsIn(words),
  ];
  if (
    units.length === 0 &&
    OTHER_UNIT.test(words) &&
    /^(kogused|andmed|vaartused|values|figures|data) /.test(words)
  )
    throw invalidLine(line, unknownUnit(text));
  const timesAre = timesAreBy({ line, label, text });
  const hasDirection = directions.length === 1 && SUBJECT_LABEL.test(label) && !NO_DIRECTION.test(words);
  const mayBeOfFile = directions[0] === 'export' && EXPORT.test(words) && !ENERGY.test(words);
  return {
    ...(units.length === 1 && { unit: { value: units[0]!, isFirm: false, line } }),
    ...(hasDirection && { direction: { value: directions[0]!, isFirm: false, mayBeOfFile } }),
    ...(timesAre && { timesAre }),
    ...(!label && words.split(' ').length <= 4 && ESTIMATE.test(words) && { isEstimated: true }),
  };
}

/** Portals put placeholders where the code belongs, so only a valid metering point's code counts as one. */
function eicIn(titles: Row[]): string | undefined {
  let named: string | undefined;
  for (const { line, cells } of titles) {
    const words = cells
      .join(' ')
      .toUpperCase()
      .split(/[^0-9A-Z-]+/);
    for (const eic of words.filter((word) => word[2] === 'Z' && isEic(word))) {
      if (named && eic !== named)
        throw invalidLine(line, say('meterFile.otherPoint', { eic, expected: named }));
      named = eic;
    }
  }
  return named;
}

/** The year that titles give to rows of months. A date is when the file was made, and titles that disagree give none. */
function yearOf(titles: Row[]): number | undefined {
  const texts = remarksIn(titles).flatMap(({ label, text }) =>
    /^(aasta|year|)$/.test(label) ? [`${label} ${text.replace(DATE, '')}`] : [],
  );
  const naming = texts.filter((text) => text.match(YEAR)?.length === 1);
  const plainly = naming.filter((text) => /aasta|year/i.test(text));
  const years = new Set((plainly.length > 0 ? plainly : naming).map((text) => Number(text.match(YEAR)![0])));
  return years.size === 1 ? [...years][0] : undefined;
}
