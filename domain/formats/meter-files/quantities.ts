import type { Channel } from '../../facts/usage/month-usage.ts';
import { CHANNELS } from '../../facts/usage/month-usage.ts';
import { invalidLine, quoted } from '../../values/errors.ts';
import { say } from '../../values/messages/message.ts';
import type { Unit } from '../tables/units.ts';
import { UNITS, unitNamed } from '../tables/units.ts';
import type { ValueColumn } from './columns.ts';
import { REACTIVE, directionNamed, meterWords } from './directions.ts';
import { unknownUnit } from './stated.ts';

export const QUANTITIES = [...CHANNELS, 'dayWh', 'nightWh', 'importLitres'] as const;
export type Quantity = (typeof QUANTITIES)[number];
export type Values = Partial<Record<Quantity, number>>;

/** What a column's figure is in one row. */
export interface Meaning {
  quantity: Quantity;
  unit: Unit;
  /** The unit is only what is usual. */
  isAssumed: boolean;
}

/** A set of channels, as bits in the order of `CHANNELS`. */
export const bitOf = (channel: Channel) => 1 << CHANNELS.indexOf(channel);
export const BITS = Object.fromEntries(
  QUANTITIES.map((quantity, index) => [quantity, index < CHANNELS.length ? 1 << index : bitOf('importWh')]),
) as Record<Quantity, number>;

export function isBlank(values: Values): boolean {
  for (const _ in values) return false;
  return true;
}

/** By the column, and by what the row says of its unit and direction. */
export function meaningOf(
  column: ValueColumn,
  said: { unit?: string; direction?: string },
  line: number,
): Meaning {
  const named = said.unit ? unitNamed(said.unit) : undefined;
  if (said.unit && !named) throw invalidLine(line, unknownUnit(said.unit));
  const isOwnKind = column.role.startsWith('reactive');
  const ownUnit = isOwnKind && named && UNITS[named].of !== 'reactive' ? undefined : named;
  if (ownUnit && column.unit && ownUnit !== column.unit)
    throw invalidLine(line, say('meterFile.rowInOtherUnit', { unit: ownUnit, expected: column.unit }));
  const saidWay = said.direction && !isOwnKind ? directionNamed(said.direction) : undefined;
  if (said.direction && !isOwnKind && !saidWay)
    throw invalidLine(line, say('meterFile.unknownDirection', { cell: quoted(said.direction) }));

  const stated = ownUnit ?? column.unit;
  const isReactive =
    isOwnKind ||
    REACTIVE.test(meterWords(said.direction ?? '')) ||
    (stated && UNITS[stated].of === 'reactive');
  const unit = stated ?? (isReactive ? 'kvarh' : 'kWh');
  const isExport = saidWay ? saidWay === 'export' : column.role.endsWith('export');
  const meaning = (quantity: Quantity) => ({ quantity, unit, isAssumed: !stated });
  if (isReactive) return meaning(isExport ? 'reactiveExportVarh' : 'reactiveImportVarh');
  if (unit === 'm³' && (isExport || column.role === 'day' || column.role === 'night'))
    throw invalidLine(line, say('meterFile.gasOnlyAsConsumption'));
  if (column.role === 'day' || column.role === 'night') return meaning(`${column.role}Wh`);
  return meaning(unit === 'm³' ? 'importLitres' : isExport ? 'exportWh' : 'importWh');
}
