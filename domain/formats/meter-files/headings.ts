import { invalidLine, quoted } from '../../values/errors.ts';
import { say } from '../../values/messages/message.ts';
import type { Roles, Vocabulary } from '../tables/columns.ts';
import { cellsIn } from '../tables/shapes.ts';
import type { Row } from '../tables/table.ts';
import { anyWords } from '../tables/table.ts';
import { TIME_ROLES, isTimeRole, timeRoleOf, withSettledTimes } from '../tables/time-columns.ts';
import { UNIT_LABEL, ZONE_LABEL } from '../tables/titles.ts';
import { OTHER_UNIT, UNITS, unitNamed, unitsIn } from '../tables/units.ts';
import { zoneNamed } from '../tables/zones.ts';
import { REACTIVE, directionNamed, directionsIn, meterWords } from './directions.ts';
import { YES_OR_NO, flagNamed, qualityNamed } from './qualities.ts';

/** `quantity` does not say its direction. `day` and `night` are the import of those zones. */
export const VALUE_ROLES = [
  'import',
  'export',
  'quantity',
  'day',
  'night',
  'reactive-import',
  'reactive-export',
] as const;
export type ValueRole = (typeof VALUE_ROLES)[number];

/** For a person to say a unit that the file does not. */
const WITH_UNITS = ['import:Wh', 'import:MWh', 'import:m³', 'export:Wh', 'export:MWh'] as const;
const DETAILS = [
  'eic',
  'year',
  'am-pm',
  'zone',
  'minutes',
  'unit',
  'direction',
  'quality',
  'export-quality',
] as const;
export type Detail = (typeof DETAILS)[number];

const ROLES = [...TIME_ROLES, ...VALUE_ROLES, ...WITH_UNITS, ...DETAILS];
export type MeterRole = (typeof ROLES)[number];

export const DIRECTION_LABEL = /^((energia |voo |flow |energy )?(suund|direction)|flow|направление)$/;
export const QUALITY_LABEL = anyWords(
  'quality|kvaliteet|staatus|status|olek|(tunni)?koguse tuup|(reading|value) type|r ?type|качество|статус',
);

/** By plain words. The first pattern that fits a heading decides. */
const HEADINGS: [RegExp, MeterRole | 'ignored'][] = [
  [
    /hind|price|cost|maksumus|\beur\b|^net |^neto|saldo|\bco2\b|цена|стоимость|^paev oo|^day night/,
    'ignored',
  ],
  [
    anyWords(
      'aadress|address|nimi|name|markus(ed)?|notes?|kommentaar|comment|seerianumber|serial|jrk|nadalapaev|weekday',
    ),
    'ignored',
  ],
  [
    /^(objekt|osakond|hoone|asukoht|klient|tarbimiskoht|tegevusala|object|department|building|location|site|customer|объект|цех|клиент)$/,
    'ignored',
  ],
  [/\beic\b|^mootepunkt|^metering point|^точка учета/, 'eic'],
  [UNIT_LABEL, 'unit'],
  [ZONE_LABEL, 'zone'],
  [DIRECTION_LABEL, 'direction'],
  [/^(minutes|minutit|minuteid|resolution|resolutsioon)$/, 'minutes'],
  [/^(aasta|year|год)$/, 'year'],
];
const NIGHT = anyWords('oo|oosel|oine|night|ночь|ночное');
const DAY = anyWords('paeva?|paeval|paevane|(?<!per )day|день|дневное');
const CARRIER = '(aktiiv|active )?(energy|energia|elekter) ?|gaasi? ?|gas ?';
const AMOUNT = 'kogus|kokku|quantity|qty|total|maht|volume|value|vaartus|amount|количество|объем|значение';
const QUANTITY = new RegExp(`^(${CARRIER})?(${AMOUNT})?$`);
/** A meter's register only ever grows, and is no quantity of the row's interval. */
const REGISTER = anyWords(
  '[a-z]*nait|[a-z]*naidud|readings?|register|index|cumulative|kumulatiivne|показани[ея]',
);
const MULTIPLE = /\bx ?\d|\btuh|thousand|тыс/;

function roleOf(heading: string): MeterRole | 'ignored' | undefined {
  // A stray separator can leave two headings of a title row in one cell.
  const words = /\d{3}/.test(heading.replace(/[+-]\d{4}\b/, ''))
    ? ''
    : meterWords(heading.replace('€', ' eur '));
  const known = HEADINGS.find(([pattern]) => pattern.test(words))?.[1];
  if (known || !words) return known;
  const [unit] = unitsIn(words);
  const [direction, other] = directionsIn(words.replace(/\b(in|out)$/, '$1 quantity'));
  if (QUALITY_LABEL.test(words) && !unit) return direction === 'export' ? 'export-quality' : 'quality';
  if (/ (tuup|liik|type|kind|suund|direction|uhik|unit|koht|point|site|id|kood)$/.test(words))
    return undefined;
  const isTimeOfUse = /(periood|period|algus|lopp|start|end|kuupaev|date|aeg|time)$/.test(words);
  if (!unit && (!direction || isTimeOfUse) && !NIGHT.test(words)) {
    const time = timeRoleOf(words);
    if (time) return time;
  }
  if (REGISTER.test(words) || OTHER_UNIT.test(words))
    return direction === 'export' && !REGISTER.test(words) ? undefined : 'ignored';
  if (MULTIPLE.test(words)) return undefined;
  // No gas that is given to the grid is billed.
  if (unit === 'm³' && direction === 'export') return 'ignored';
  if (REACTIVE.test(words) || (unit && UNITS[unit].of === 'reactive'))
    return direction && !other ? `reactive-${direction}` : undefined;
  if (direction === 'export' || other) return other ? 'quantity' : 'export';
  if (NIGHT.test(words) !== DAY.test(words)) return NIGHT.test(words) ? 'night' : 'day';
  const name = words.split(' ').filter((word) => unitsIn(word).length === 0);
  return direction ?? (QUANTITY.test(name.join(' ')) ? 'quantity' : undefined);
}

/** Under a heading such as `Type`, or under none, the cells show what they are. */
function roleOfCells(cells: string[]): MeterRole | undefined {
  const kinds = [...new Set(cells)];
  const mostly = (test: (cell: string) => unknown) =>
    kinds.length > 0 && kinds.filter(test).length * 2 >= kinds.length;
  if (mostly(unitNamed)) return 'unit';
  if (mostly((cell) => cell.length < 40 && directionNamed(cell))) return 'direction';
  if (mostly((cell) => /^[ap]\.?m\.?$/i.test(cell))) return 'am-pm';
  if (mostly((cell) => /[a-z]{3}/i.test(cell) && !/^(tallinn|eesti|estonia)$/i.test(cell) && zoneNamed(cell)))
    return 'zone';
  return kinds.some((cell) => /\p{L}{4}/u.test(cell) && qualityNamed(cell) && cell.length < 30)
    ? 'quality'
    : undefined;
}

export const isValue = (role: string | undefined) => VALUE_ROLES.some((one) => one === role?.split(':')[0]);

function rolesOf(headings: string[], samples: Row[]): Roles<MeterRole> {
  const words = headings.map(meterWords);
  const named = headings.map(roleOf);
  const hasNight = named.includes('night');
  const roles = named.map((role, index) => {
    if (hasNight && /^(paev|day|день)$/.test(words[index]!) && !named.includes('day')) return 'day';
    if (!hasNight && role === 'day' && /^(import|consumption|usage|tarbi)/.test(words[index]!))
      return 'import';
    const isNote =
      role === 'ignored' && /^(mark|note|komm|comm)/.test(words[index]!) && !named.includes('quality');
    const cells = cellsIn(samples, index);
    if (isNote) return cells.length > 0 && cells.every(qualityNamed) ? 'quality' : role;
    const areAnswers = cells.length > 0 && cells.every((cell) => YES_OR_NO.test(cell));
    if (!role && areAnswers && flagNamed(headings[index]!)) return 'quality';
    return (words[index] === 'register' ? undefined : role) ?? roleOfCells(cells) ?? role;
  });
  // Totals by month have no heading over the months.
  if (hasNight && !roles.some(isTimeRole)) roles[[...headings, ''].indexOf('')] = 'time';
  return withSettledTimes(roles, headings, samples);
}

export const METER_COLUMNS: Vocabulary<MeterRole> = {
  roles: ROLES,
  rolesOf,
  isHeader: (roles, headings) => roles.some(isTimeRole) && roles.some(isValue) && !headings[0]!.endsWith(':'),
  noHeader(tables) {
    const { line, cells } = tables[0]!.rows[0]!;
    return invalidLine(line, say('meterFile.noHeader', { start: quoted(cells.join(' | ')) }));
  },
};
