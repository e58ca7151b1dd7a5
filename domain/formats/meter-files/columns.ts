import { invalidLine, quoted } from '../../values/errors.ts';
import { named, say } from '../../values/messages/message.ts';
import type { Columns } from '../tables/columns.ts';
import type { Row } from '../tables/table.ts';
import type { TimeRole } from '../tables/time-columns.ts';
import { columnLetters } from '../tables/understood.ts';
import type { Unit } from '../tables/units.ts';
import { UNITS, unitNamed, unitsIn } from '../tables/units.ts';
import type { Zone } from '../tables/zones.ts';
import { zoneMentioned } from '../tables/zones.ts';
import { directionsIn, meterWords } from './directions.ts';
import type { Detail, MeterRole, ValueRole } from './headings.ts';
import { isValue } from './headings.ts';
import type { Quality } from './qualities.ts';
import { ESTIMATE, flagNamed } from './qualities.ts';
import type { Stated } from './stated.ts';

export interface ValueColumn {
  index: number;
  role: ValueRole;
  /** If the file says it, apart from in its rows. */
  unit?: Unit;
}

/** What the rows under a header mean, by it and by all that is stated above it. Plain data. */
export interface Header {
  line: number;
  width: number;
  /** For naming a fault's column. */
  headings?: string[];
  /** Where each is among a row's cells. `time` is the one that names the row, and `end` is only there beside it. */
  at: Partial<Record<Detail | Exclude<TimeRole, 'start'>, number>> & { time: number };
  values: ValueColumn[];
  /** Columns that are not known, and whose figures would matter. */
  doubtful: { index: number; heading: string; harmless: string }[];
  zone?: Zone;
  /** Undefined if the file does not say. */
  timesAre?: 'start' | 'end';
  /** A person has said so, and nothing in the rows is to throw doubt on it. */
  isChosen: boolean;
  isEstimated: boolean;
  /** What a yes and a no mean in the column of qualities. */
  flag?: [Quality, Quality];
  /** Its dates are gas days, whose small hours are on the next day of the calendar. */
  hasGasDays?: boolean;
  /** It says that it is of one direction, and so says nothing of the other. */
  isOneWay: boolean;
}

const MULTIPLIER = /kordaja|koefitsient|tegur|multiplier|factor|коэффициент/;

export const cellAt = (cells: string[], index: number | undefined) =>
  index === undefined ? '' : (cells[index] ?? '');

/** The headings with the units that the row below gives them. Undefined if it is not such a row, or contradicts them. */
export function withUnits({ line, cells }: Row, below: Row | undefined): Row | undefined {
  const units = below?.cells ?? [];
  if (!units.some(unitNamed) || units.some((cell) => /^\W*\d/.test(cell))) return undefined;
  const headings = cells.map((heading, index) => {
    const [own, unit] = [heading, units[index] ?? ''].map((text) => unitsIn(meterWords(text))[0]);
    if (own) return !unit || unit === own ? heading : undefined;
    return `${heading} ${units[index] ?? ''}`.trim();
  });
  return headings.every((heading) => heading !== undefined) ? { line, cells: headings } : undefined;
}

export function headerOf({ header, roles, chosen }: Columns<MeterRole>, stated: Stated): Header {
  const { line, cells: headings } = header;
  const name = (index: number) =>
    headings[index] ? quoted(headings[index]) : named(quoted(`column ${index + 1}`), columnLetters(index));
  const at: Partial<Record<MeterRole, number>> = {};
  for (const [index, role] of roles.entries()) {
    if (!role || role === 'ignored' || isValue(role)) continue;
    if (role in at) throw invalidLine(line, say('meterFile.repeatedColumn', { column: name(index) }));
    at[role] = index;
  }
  const { start, end, ...others } = at;
  const time = start ?? at.time ?? end ?? at.date;
  const values = valueColumnsOf(header, roles, stated, at.direction !== undefined);
  if (time === undefined || values.length === 0) throw invalidLine(line, say('meterFile.noTimeOrQuantity'));
  const kinds = values.map(({ role, unit }) => `${role.replace('quantity', 'import')} ${unit === 'm³'}`);
  const twice = kinds.findIndex((kind, index) => kinds.indexOf(kind) < index);
  if (twice >= 0)
    throw invalidLine(line, say('meterFile.repeatedColumn', { column: name(values[twice]!.index) }));
  if (roles.includes('day') !== roles.includes('night'))
    throw invalidLine(line, say('meterFile.dayWithoutNightColumn'));

  const doubtful = headings.flatMap((heading, index) => {
    const words = roles[index] ? '' : meterWords(heading);
    if (MULTIPLIER.test(words)) return [{ index, heading, harmless: '1' }];
    return unitsIn(words).length + directionsIn(words).length > 0 ? [{ index, heading, harmless: '0' }] : [];
  });
  return {
    line,
    headings,
    width: Math.max(headings.length, roles.length),
    at: {
      ...others,
      time,
      end: time === end ? undefined : end,
      date: time === end ? (at['end-date'] ?? at.date) : at.date,
    },
    values,
    doubtful,
    zone: [time, at.date].map((index) => zoneMentioned(cellAt(headings, index))).find(Boolean) ?? stated.zone,
    timesAre: time === end ? 'end' : (end ?? start) === undefined ? stated.timesAre : 'start',
    isChosen: chosen !== undefined,
    flag: flagNamed(cellAt(headings, at.quality)),
    hasGasDays: /gaasipaev|gas ?day|газовые сутки/.test(meterWords(cellAt(headings, at.date))),
    isEstimated:
      stated.isEstimated || values.every(({ index }) => ESTIMATE.test(meterWords(cellAt(headings, index)))),
    isOneWay: at.direction !== undefined || (values.length === 1 && stated.direction?.isFirm === true),
  };
}

function valueColumnsOf(
  { line, cells }: Row,
  roles: (string | undefined)[],
  stated: Stated,
  hasDirections: boolean,
) {
  const columns = roles.flatMap((whole, index): ValueColumn[] => {
    if (!isValue(whole)) return [];
    const [role, chosenUnit] = whole!.split(':') as [ValueRole, Unit?];
    const heading = cellAt(cells, index);
    const isReactive = role.startsWith('reactive');
    const above = isReactive ? undefined : stated.unit;
    const [unit, other] = new Set([...unitsIn(meterWords(heading)), ...(chosenUnit ? [chosenUnit] : [])]);
    const rival =
      other ?? (unit && above?.isFirm && UNITS[unit].of === UNITS[above.value].of ? above.value : unit);
    if (rival !== unit)
      throw invalidLine(
        line,
        say('meterFile.columnInTwoUnits', { column: quoted(heading), unit: unit!, other: rival! }),
      );
    const isEitherWay = role === 'quantity' && directionsIn(meterWords(heading)).length > 1;
    if (isEitherWay && !hasDirections && !stated.direction)
      throw invalidLine(line, say('meterFile.columnOfEitherDirection', { column: quoted(heading) }));
    return [{ index, role, unit: unit ?? above?.value }];
  });
  // One portal heads the column alike for either direction, and says which among the titles.
  const active = columns.filter(({ role }) => !role.startsWith('reactive'));
  const { value, isFirm, mayBeOfFile } = stated.direction ?? {};
  const isLoneQuantity = active.length === 1 && active[0]!.role === 'quantity';
  if (mayBeOfFile && !stated.hasImport && !hasDirections && isLoneQuantity)
    throw invalidLine(
      line,
      say('meterFile.ambiguousExport', { column: quoted(cellAt(cells, active[0]!.index)) }),
    );
  if (value === 'export' && active.length > 1 && isFirm && !active.some(({ role }) => role === 'export'))
    throw invalidLine(line, say('meterFile.productionWithConsumptionColumns'));
  if (value && active.length === 1 && (active[0]!.role === 'quantity' || (isFirm && value === 'export')))
    active[0]!.role = value;
  if (hasDirections && active.length > 1 && active.every(({ unit }) => unit !== 'm³'))
    throw invalidLine(line, say('meterFile.directionsWithManyQuantities'));
  return columns;
}
