import { Conflict, conflictingField, invalidField } from '../../values/errors.ts';
import type { Message } from '../../values/messages/message.ts';
import { say } from '../../values/messages/message.ts';
import type { Day } from '../../values/time/days.ts';
import { addDays, earlier, later } from '../../values/time/days.ts';
import type { Contract } from './contract.ts';
import type { SuppliedPoint } from './supply.ts';
import { byFirstDay } from './supply.ts';

/** A contract that a move or a succession ended, and the next one at its point. */
interface Handover {
  old: Contract;
  next: Contract;
}

export function handoversAt({ contracts }: SuppliedPoint): Handover[] {
  const inOrder = contracts.toSorted(byFirstDay);
  return inOrder.flatMap((old, index) => {
    const next = inOrder[index + 1];
    return next && ['move', 'succession'].includes(old.ending?.reason ?? '') ? { old, next } : [];
  });
}

export const isUnbroken = ({ old, next }: Handover) => addDays(old.lastDay!, 1) === next.firstDay;

/** The old contract, ended on the eve of this day. */
export function handedOverOn(old: Contract, firstDay: Day): Contract {
  const [lastDay, ending] = [addDays(firstDay, -1), old.ending!];
  const formerLastDay = ending.formerLastDay && later(ending.formerLastDay, lastDay);
  return { ...old, lastDay, ending: { ...ending, lastDay, formerLastDay } };
}

export function withHandoverDay(point: SuppliedPoint, oldId: string, firstDay: Day): Handover {
  const handover = handoversAt(point).find(({ old }) => old.id === oldId);
  if (!handover) throw new Conflict(say('handover.none', { id: oldId }));
  const { old, next } = handover;
  if (firstDay <= old.firstDay)
    throw invalidField('firstDay', say('handover.leavesOldNoDays', { firstDay: old.firstDay }));
  const lastDay = [next.lastDay, next.holderDiedOn].find((day) => day && day < firstDay);
  if (lastDay) throw invalidField('firstDay', say('handover.leavesNextNoDays', { lastDay }));
  // A supply that names no contract serves the one under which it began, and would pass to the other customer.
  const [from, until] = [earlier(firstDay, next.firstDay), later(firstDay, next.firstDay)];
  const supply = point.supplies?.find(
    (one) => !one.contractId && from <= one.firstDay && one.firstDay < until,
  );
  if (supply && !next.continuesFrom)
    throw conflictingField('firstDay', say('handover.supplyBetween', { firstDay: supply.firstDay }));
  return { old: handedOverOn(old, firstDay), next: { ...next, firstDay } };
}

/** The days that a move has left to no one. An end that was itself put earlier leaves them empty on purpose. */
export const gapsBeside = (point: SuppliedPoint, id: string): Message[] =>
  handoversAt(point)
    .filter((one) => [one.old.id, one.next.id].includes(id) && !isUnbroken(one))
    .filter(({ old }) => old.lastDay === old.ending!.lastDay)
    .map(({ old, next }) =>
      say('handover.leavesGap', { firstDay: addDays(old.lastDay!, 1), lastDay: addDays(next.firstDay, -1) }),
    );
