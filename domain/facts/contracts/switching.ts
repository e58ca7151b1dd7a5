import type { Pack } from '../../terms/pack/pack.ts';
import { termsOn } from '../../terms/rates.ts';
import { Conflict, invalidField } from '../../values/errors.ts';
import type { Day } from '../../values/time/days.ts';
import { addDays, dayOfMonth, later } from '../../values/time/days.ts';
import { covers, overlaps } from '../../values/time/periods.ts';
import type { MeteringPoint } from './metering-point.ts';
import { commodityOf } from './metering-point.ts';
import type { SuppliedPoint, Supply } from './supply.ts';
import { asServed, suppliesAt, supplyOn } from './supply.ts';

type Point = MeteringPoint & SuppliedPoint;

/** Each supply runs as agreed, or until the next one starts. So the order in which they were recorded does not matter. */
export function arranged({ contracts, supplies = [] }: SuppliedPoint): Supply[] {
  const agreed = supplies.map(({ cutShort, ...supply }) =>
    cutShort ? { ...supply, lastDay: cutShort.lastDay } : supply,
  );
  const served = suppliesAt({ contracts, supplies: agreed });
  return agreed.map((supply) => {
    const lastDay = served.find(({ id }) => id === supply.id)?.lastDay;
    const isCut = lastDay && lastDay !== asServed(supply, contracts).lastDay;
    return isCut ? { ...supply, lastDay, cutShort: { lastDay: supply.lastDay } } : supply;
  });
}

function noticeAt(point: Point, pack: Pack) {
  const commodity = commodityOf(point);
  const notice = pack.noticePeriods?.[commodity]?.supply;
  if (!notice)
    throw new Conflict(
      `the pack has no \`noticePeriods.${commodity}.supply\`, so only staff record supplies`,
    );
  return notice;
}

/** The rule that a start on this day would break, if it is told today. */
function brokenRule(firstDay: Day, point: Point, today: Day, pack: Pack): string | undefined {
  const { act, switchDays, startDays, lateDays } = noticeAt(point, pack);
  const replaced = supplyOn(suppliesAt(point), firstDay);
  const isSwitch = replaced && replaced.reportedAs !== 'general-service';
  const isMovingIn = point.contracts.some(
    (contract) => contract.firstDay === firstDay && !contract.continuesFrom,
  );
  if (isMovingIn && !isSwitch && today <= addDays(firstDay, lateDays)) return undefined;
  const own = termsOn(pack, today).sellerSwitch;
  if (
    own &&
    (firstDay < addDays(today, own.noticeDays) || (own.atTurnOfMonth && dayOfMonth(firstDay) !== 1))
  ) {
    const when = own.atTurnOfMonth ? ', and a start on the first of a month' : '';
    return `clause ${own.clause} of the terms asks for ${noticeText(own.noticeDays)}${when}`;
  }
  const days = isSwitch ? switchDays : startDays;
  return firstDay < addDays(today, days) ? `the ${act.en} asks for ${noticeText(days)}` : undefined;
}

const noticeText = (days: number) => (days === 1 ? "a day's notice" : `${days} days' notice`);

/** A refusal names no other seller, and none of its supplies. */
export function checkStart(supply: Supply, point: Point, today: Day, pack: Pack): void {
  const rule = brokenRule(supply.firstDay, point, today, pack);
  if (rule) {
    let allowed = later(supply.firstDay, today);
    while (brokenRule(allowed, point, today, pack)) allowed = addDays(allowed, 1);
    throw invalidField('firstDay', `${rule}: the first day allowed is ${allowed}`);
  }
  const wanted = asServed(supply, point.contracts);
  for (const other of suppliesAt(point).filter((one) => overlaps(one, wanted))) {
    if (other.sellerEic === supply.sellerEic)
      throw new Conflict(`the days overlap your own supply ${other.id}`);
    if (other.firstDay === supply.firstDay)
      throw new Conflict('firstDay: another supply already starts on that day');
    if (covers(wanted, other.firstDay))
      throw new Conflict(`lastDay: must be before ${other.firstDay}, from which day the point is taken`);
  }
}

/** A seller can bring its supply's end forward, and never put it off. */
export function checkEnd(served: Supply, lastDay: Day, point: Point, today: Day, pack: Pack): void {
  const { act, endDays } = noticeAt(point, pack);
  if (served.lastDay && served.lastDay < lastDay)
    throw new Conflict(`the supply already ends on ${served.lastDay}`);
  if (lastDay < served.firstDay)
    throw invalidField('lastDay', `must not be before the supply's first day, ${served.firstDay}`);
  const allowed = addDays(today, endDays);
  if (lastDay < allowed && lastDay !== served.lastDay)
    throw invalidField(
      'lastDay',
      `the ${act.en} asks for ${noticeText(endDays)}: the first day allowed is ${allowed}`,
    );
}
