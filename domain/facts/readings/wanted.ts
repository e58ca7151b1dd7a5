import type { Pack } from '../../terms/pack/pack.ts';
import type { Day } from '../../values/time/days.ts';
import { addDays, addMonths, dayOfMonth, earlier, lastDayOf } from '../../values/time/days.ts';
import { covers } from '../../values/time/periods.ts';
import type { Contract } from '../contracts/contract.ts';
import type { Connection, MeteringPoint } from '../contracts/metering-point.ts';
import { connectionOn } from '../contracts/metering-point.ts';
import type { Supply } from '../contracts/supply.ts';
import { contractOn } from '../contracts/tenure.ts';
import { readingDueOn } from './record.ts';

type HeldPoint = MeteringPoint & { contracts: readonly Contract[]; supplies?: readonly Supply[] };

/** The days whose reading would still be in time today, latest first. */
export function openReadingDays(today: Day, pack: Pack): { day: Day; dueOn: Day }[] {
  const open = [];
  for (let day = today; ; day = addDays(day, -1)) {
    const dueOn = readingDueOn(day, pack);
    if (!dueOn || dueOn < today) return open;
    open.push({ day, dueOn });
  }
}

/** The contracts that need the registers at the end of a day, as a month, a contract, a supply or a price turns then. */
export function contractsOwingReading(point: HeldPoint, day: Day, pack: Pack): Contract[] {
  const { metering, commodity } = connectionOn(point, day);
  if (metering !== 'register') return [];
  const next = addDays(day, 1);
  const opening = point.contracts.find(({ firstDay }) => firstDay === next);
  const held = contractOn(point.contracts, day);
  // An heir answers for both.
  if (opening) return held && !opening.continuesFrom ? [held, opening] : [opening];
  if (!held) return [];
  const rates = Object.values(pack.stateFees)
    .filter(({ chargedOn }) => chargedOn.startsWith(commodity))
    .flatMap((fee) => fee.rates);
  const turns =
    dayOfMonth(next) === 1 ||
    [held, ...(point.supplies ?? [])].some(({ firstDay, lastDay }) => lastDay === day || firstDay === next) ||
    [...pack.priceLists, ...rates].some(({ from }) => from === next);
  return turns ? [held] : [];
}

/** The reading that an invoice asks for: that of the next month's end, or of the contract's if it comes first. */
export function nextReadingOf(
  { contract, connection, lastDay }: { contract: Contract; connection: Connection; lastDay: Day },
  pack: Pack,
): { day: Day; dueOn?: Day } | undefined {
  if (connection.metering !== 'register' || !covers(contract, addDays(lastDay, 1))) return undefined;
  const day = earlier(lastDayOf(addMonths(lastDay, 1)), contract.lastDay);
  return { day, dueOn: readingDueOn(day, pack) };
}
