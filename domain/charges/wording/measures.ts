import type { Param } from '../../values/messages/message.ts';
import { joined, named, say } from '../../values/messages/message.ts';
import { MINUTE_MS } from '../../values/time/days.ts';
import type { Period } from '../../values/time/periods.ts';
import type { PricedLine } from '../rating/line.ts';

const UNITS = { kWh: 'unit.kwh', 'm³': 'unit.m3', kW: 'unit.kw', kvarh: 'unit.kvarh' } as const;

export const unitName = (unit: NonNullable<PricedLine['unit']>) => named(unit, say(UNITS[unit]));

export const daysSaid = (days: readonly string[]) => days.map((day) => say('value.day', { day }));
export const monthsSaid = (months: readonly string[]) => months.map((month) => say('value.month', { month }));

export const periodSaid = ({ firstDay, lastDay }: Period): Param =>
  firstDay === lastDay ? say('value.day', { day: firstDay }) : say('basis.period', { firstDay, lastDay });

/** Rounded up, so that a breach by seconds does not read as exactly the limit. */
export function durationSaid(milliseconds: number): Param {
  const minutes = Math.ceil(milliseconds / MINUTE_MS);
  const parts = [
    ...(minutes >= 60 ? [say('format.hours', { hours: Math.floor(minutes / 60) })] : []),
    ...(minutes % 60 > 0 ? [say('format.minutes', { minutes: minutes % 60 })] : []),
  ];
  return joined(parts, '\u00a0');
}
