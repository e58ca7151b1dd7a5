import type { Pack } from '../../terms/pack/pack.ts';
import type { Terms } from '../../terms/pack/terms.ts';
import { termsOn } from '../../terms/rates.ts';
import { CannotPrice } from '../../values/errors.ts';
import { say } from '../../values/messages/message.ts';
import { decimal, thousandthsOf } from '../../values/money.ts';
import type { Day } from '../../values/time/days.ts';
import { HOUR_MS, addDays } from '../../values/time/days.ts';
import { startOfDay } from '../../values/time/local-time.ts';
import type { Connection } from '../contracts/metering-point.ts';
import { capacityKwOf } from '../contracts/metering-point.ts';

/** The rule for an unmetered load so small that it counts as exactly the limit, if this is one. */
export function smallLoadRule({ metering, capacityKw, phases = 1 }: Connection, { unmetered }: Terms) {
  const rule = unmetered?.smallLoad;
  return rule && metering === 'none' && capacityKw && phases === 1 && thousandthsOf(capacityKw) <= rule.upToW
    ? rule
    : undefined;
}

/** With no meter, the use is the capacity times the hours of use. An agreed capacity with no hours is always on. */
export function unmeteredDayWh(eic: string, day: Day, connection: Connection, pack: Pack): number {
  const { hoursOfUsePerDay, capacityKw } = connection;
  const kw = capacityKwOf(connection);
  if (!kw || !(hoursOfUsePerDay ?? capacityKw)) {
    throw new CannotPrice(say('usage.unmeteredWithoutCapacity', { eic }));
  }
  const watts = smallLoadRule(connection, termsOn(pack, day))?.upToW ?? thousandthsOf(kw);
  const hours = hoursOfUsePerDay ?? (startOfDay(addDays(day, 1)) - startOfDay(day)) / HOUR_MS;
  return decimal(hours).times(watts).round().toNumber();
}
