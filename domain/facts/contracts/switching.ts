import type { Pack } from '../../terms/pack/pack.ts';
import { termsOn } from '../../terms/rates.ts';
import { Conflict, conflictingField, invalidField } from '../../values/errors.ts';
import type { Message } from '../../values/messages/message.ts';
import { say } from '../../values/messages/message.ts';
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
  if (!notice) throw new Conflict(say('supply.onlyStaffRecord', { commodity }));
  return notice;
}

/** The rule that a start on this day would break, if it is told today. */
function brokenRule(firstDay: Day, point: Point, today: Day, pack: Pack): Message | undefined {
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
    const start = own.atTurnOfMonth ? 'month' : 'any';
    return say('supply.noticeByTerms', { clause: own.clause, days: own.noticeDays, start });
  }
  const days = isSwitch ? switchDays : startDays;
  return firstDay < addDays(today, days) ? say('supply.noticeByLaw', { act, days }) : undefined;
}

/** A refusal names no other seller, and none of its supplies. */
export function checkStart(supply: Supply, point: Point, today: Day, pack: Pack): void {
  const rule = brokenRule(supply.firstDay, point, today, pack);
  if (rule) {
    let allowed = later(supply.firstDay, today);
    while (brokenRule(allowed, point, today, pack)) allowed = addDays(allowed, 1);
    throw invalidField('firstDay', say('supply.noticeTooShort', { rule, allowed }));
  }
  const wanted = asServed(supply, point.contracts);
  for (const other of suppliesAt(point).filter((one) => overlaps(one, wanted))) {
    if (other.sellerEic === supply.sellerEic) throw new Conflict(say('supply.overlapsOwn', { id: other.id }));
    if (other.firstDay === supply.firstDay) throw conflictingField('firstDay', say('supply.firstDayTaken'));
    if (covers(wanted, other.firstDay))
      throw conflictingField('lastDay', say('supply.runsIntoNext', { firstDay: other.firstDay }));
  }
}

/** A seller can bring its supply's end forward, and never put it off. */
export function checkEnd(served: Supply, lastDay: Day, point: Point, today: Day, pack: Pack): void {
  const { act, endDays } = noticeAt(point, pack);
  if (served.lastDay && served.lastDay < lastDay)
    throw new Conflict(say('supply.alreadyEnding', { lastDay: served.lastDay }));
  if (lastDay < served.firstDay)
    throw invalidField('lastDay', say('supply.endsBeforeStart', { firstDay: served.firstDay }));
  const allowed = addDays(today, endDays);
  if (lastDay < allowed && lastDay !== served.lastDay)
    throw invalidField(
      'lastDay',
      say('supply.noticeTooShort', { rule: say('supply.noticeByLaw', { act, days: endDays }), allowed }),
    );
}
