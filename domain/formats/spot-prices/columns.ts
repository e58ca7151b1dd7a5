import { invalidLine, quoted, unreadable } from '../../values/errors.ts';
import { say } from '../../values/messages/message.ts';
import type { Roles, Vocabulary } from '../tables/columns.ts';
import { cellsIn } from '../tables/shapes.ts';
import type { Section } from '../tables/sheets.ts';
import type { Row } from '../tables/table.ts';
import { anyWords } from '../tables/table.ts';
import { TIME_ROLES, isTimeRole, timeRoleOf, withSettledTimes } from '../tables/time-columns.ts';
import { UNIT_LABEL, ZONE_LABEL, remarksIn } from '../tables/titles.ts';
import { wordsWithUnits } from '../tables/units.ts';

const ROLES = ['unix-time', ...TIME_ROLES, 'zone', 'price', 'unit'] as const;
export type PriceRole = (typeof ROLES)[number];

/** The decimals that turn each into €/MWh. */
export const PRICE_UNITS = { '€/MWh': 0, 'senti/kWh': 1, '€/kWh': 3 };
export type PriceUnit = keyof typeof PRICE_UNITS;

const UNIX_TIME = /^(ajatempel|time ?stamp|unix time)( utc)?$/;
const CENTS = 'senti?|sentides|sendid|s|cents?|c|ct|eurosenti?';
const ESTONIAN_PRICE = new RegExp(
  `^(nps )?(eesti|estonia|ee)( hind| price)?( eur| (eur |(${CENTS}) )?[km]wh)?$`,
);
const OTHER_AREA = anyWords('nps|lati|leedu|soome|rootsi|latvia|lithuania|finland|sweden|lv|lt|fi');

function roleOf(heading: string): Roles<PriceRole>[number] {
  const words = wordsWithUnits(heading);
  if (UNIX_TIME.test(words)) return 'unix-time';
  if (ESTONIAN_PRICE.test(words)) return 'price';
  if (UNIT_LABEL.test(words)) return 'unit';
  if (ZONE_LABEL.test(words)) return 'zone';
  return OTHER_AREA.test(words) ? 'ignored' : timeRoleOf(words);
}

/** Local times repeat, so they are of no use beside a Unix time. */
function rolesOf(headings: string[], samples: Row[]): Roles<PriceRole> {
  const roles = headings.map((heading, index) => {
    const [role, cells] = [roleOf(heading), cellsIn(samples, index)];
    if (role === 'unix-time')
      return cells.length > 0 && cells.every((cell) => /\d:\d/.test(cell)) ? 'time' : role;
    return role ?? (cells.length > 0 && cells.every(unitIn) ? 'unit' : undefined);
  });
  if (!roles.includes('unix-time')) return withSettledTimes(roles, headings, samples);
  return roles.map((role) => (isTimeRole(role) || role === 'zone' ? 'ignored' : role));
}

export const PRICE_COLUMNS: Vocabulary<PriceRole> = {
  roles: ROLES,
  rolesOf,
  isHeader: (roles) =>
    roles.includes('price') && roles.some((role) => role === 'unix-time' || isTimeRole(role)),
  noHeader: () => unreadable(say('priceFile.noHeader')),
};

export function unitIn(text: string): PriceUnit | undefined {
  const words = wordsWithUnits(text.replaceAll('€', ' eur '));
  if (anyWords(`(${CENTS}) (per )?kwh`).test(words)) return 'senti/kWh';
  if (anyWords('eur(o|ot|os)? (per )?kwh').test(words)) return '€/kWh';
  return anyWords('(?<!(sek|nok|dkk|usd|senti) )mwh').test(words) ? '€/MWh' : undefined;
}

export const unknownUnit = (text: string) =>
  say('priceFile.unknownUnit', { cell: quoted(text), units: Object.keys(PRICE_UNITS) });

/** By the heading and the titles, which must not say that VAT is in the prices. */
export function statedUnit({ header, roles, titles }: Section<PriceRole>): PriceUnit | undefined {
  const heading = { line: header.line, label: '', text: header.cells[roles.indexOf('price')] ?? '' };
  let stated: PriceUnit | undefined;
  for (const { line, label, text } of [...remarksIn(titles), heading]) {
    const words = wordsWithUnits(`${label} ${text}`);
    if (
      /kaibemaksuga|\bkm ga\b|(?<!\bei )sisalda\w* (\d+ )?(km|kaibemaksu)|(?<!\bnot )(incl\w*|with) (\d+ )?vat|vat included|(?<![^ ])с ндс/.test(
        words,
      )
    )
      throw invalidLine(line, say('priceFile.includesVat'));
    // A unit after a figure is that figure's.
    const unit = /^[-\d\s.,]+\D*$/.test(text)
      ? undefined
      : unitIn(`${label} ${text.replace(/(?<!20\d)\d ?[\p{L}€]{1,9} ?\/ ?[km]wh/giu, '')}`);
    if (!unit && (UNIT_LABEL.test(label) || (text === heading.text && /\bkwh\b/.test(words))))
      throw invalidLine(line, unknownUnit(text));
    if (unit && (stated ??= unit) !== unit)
      throw invalidLine(line, say('priceFile.twoUnits', { unit: stated, other: unit }));
  }
  return stated;
}
