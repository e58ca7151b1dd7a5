import type { MeteringPoint } from '../../facts/contracts/metering-point.ts';
import { capacityKwOf, connectionOn } from '../../facts/contracts/metering-point.ts';
import type { SuppliedPoint } from '../../facts/contracts/supply.ts';
import type { Reading, RegisterValues } from '../../facts/readings/reading.ts';
import { spansOf } from '../../facts/readings/spans.ts';
import { contractsOwingReading } from '../../facts/readings/wanted.ts';
import type { Pack } from '../../terms/pack/pack.ts';
import { invalidField } from '../../values/errors.ts';
import { say } from '../../values/messages/message.ts';
import { decimal, kiloText } from '../../values/money.ts';
import type { Day } from '../../values/time/days.ts';
import { addDays } from '../../values/time/days.ts';
import { contains, covers, daysIn, daysOf } from '../../values/time/periods.ts';
import { customerDaysAt } from './days.ts';

const LATE_DAYS = 31;

export interface Meter {
  point: MeteringPoint & SuppliedPoint;
  readings: readonly Reading[];
}

export const shownBy = ({ values, change }: Reading) => (values ?? change?.newInitial)!;

/**
 * The days that a customer may send a reading for, latest first: today, and those for which one is owed. All are after
 * the latest reading, so nothing that is recorded can be changed from here.
 */
export function sendableDays({ point, readings }: Meter, id: string, today: Day, pack: Pack) {
  const isHeld = customerDaysAt(point, id).some((days) => covers(days, today));
  const isRead = isHeld && connectionOn(point, today).metering === 'register';
  return daysOf({ firstDay: addDays(today, -LATE_DAYS), lastDay: today })
    .filter((day) => day > (readings.at(-1)?.day ?? ''))
    .map((day) => ({
      day,
      isOwed: contractsOwingReading(point, day, pack).some(({ customerId }) => customerId === id),
    }))
    .filter(({ day, isOwed }) => isOwed || (day === today && isRead))
    .toReversed();
}

/** Those of the customer's days, and of the day before, which opens them. */
export function ownReadings<One extends Reading>(
  { point, readings }: { point: SuppliedPoint; readings: readonly One[] },
  id: string,
): One[] {
  const own = customerDaysAt(point, id);
  return readings.filter(({ day }) => own.some((days) => covers(days, day) || covers(days, addDays(day, 1))));
}

/** What was counted up to each reading, where all of the days since the one before were the customer's. */
export function usedByDay({ point, readings }: Meter, id: string): Map<Day, string> {
  const own = customerDaysAt(point, id);
  const spans = spansOf(readings).filter((span) => own.some((days) => contains(days, span)));
  return new Map(spans.map(({ lastDay, total }) => [lastDay, kiloText(total)]));
}

/** Catches a slip of the finger. The reading before may be another customer's, so no refusal tells its values. */
export function checkPlausible({ point, readings }: Meter, day: Day, values: RegisterValues): void {
  const last = readings.at(-1);
  if (!last) return;
  const before = shownBy(last);
  const names = Object.keys(before) as (keyof RegisterValues)[];
  for (const name of names) {
    if (values[name] === undefined) throw invalidField(`values.${name}`, say('ownReading.registerMissing'));
    if (decimal(values[name]).lessThan(before[name]!))
      throw invalidField(`values.${name}`, say('ownReading.lowerThanBefore'));
  }
  const [span] = spansOf([last, { day, values, receivedOn: day }]);
  const capacityKw = capacityKwOf(connectionOn(point, day));
  // A day more, as the reading before may have been taken in the morning.
  if (capacityKw?.times(24 * (daysIn(span!) + 1)).lessThan(kiloText(span!.total)))
    throw invalidField(`values.${names[0]}`, say('ownReading.implausiblyHigh'));
}
