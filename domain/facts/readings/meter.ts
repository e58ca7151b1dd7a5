import { conflictingField, invalidField } from '../../values/errors.ts';
import { say } from '../../values/messages/message.ts';
import type { Day } from '../../values/time/days.ts';
import type { Connection, MeteringPoint } from '../contracts/metering-point.ts';
import { connectionOn } from '../contracts/metering-point.ts';
import type { Reading, RegisterValues } from './reading.ts';

const VALUE_FIELDS = ['values', 'oldFinal', 'newInitial'] as const;

type Reported = { day: Day } & Partial<Record<(typeof VALUE_FIELDS)[number], RegisterValues>>;

/** Refuses a reading or a meter change that the point's meter cannot have shown. */
export function checkMeter(point: MeteringPoint, reported: Reported, today: Day): void {
  if (reported.day > today) throw invalidField('day', say('input.afterToday', { today }));
  if (point.history.every(({ metering }) => metering === 'none'))
    throw conflictingField('values', say('meter.absent', { eic: point.eic }));
  const zoned = VALUE_FIELDS.find((field) => reported[field]?.day);
  if (zoned && connectionOn(point, reported.day).commodity === 'gas')
    throw invalidField(`${zoned}.day`, say('reading.gasHasOneRegister'));
}

/** Read by hand, and last seen with one register. It cannot tell day from night. */
export function hasOneRate({ metering }: Connection, readings: readonly Reading[]): boolean {
  const last = readings.at(-1);
  return metering === 'register' && (last?.values ?? last?.change?.newInitial)?.total !== undefined;
}
