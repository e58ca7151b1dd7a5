import type { Message } from '../../values/messages/message.ts';
import { say } from '../../values/messages/message.ts';
import type { Day } from '../../values/time/days.ts';
import type { Case, CaseFacts } from './case.ts';
import { isOff, isSettled } from './case.ts';

/** What a case asks of staff, for as long as the case gives it. */
export interface CaseTask {
  kind: 'reconnection' | 'long-cut';
  /** Tells it from others of its kind, in this case or any other. */
  about: string;
  said: Message;
}

export const needsReconnection = (known: Case) => isOff(known.status) && isSettled(known);

/** The operator may now give notice of ending the contract. */
export const isLongCut = (known: Case, today: Day) =>
  known.mayEndFrom !== undefined && known.mayEndFrom <= today && !isSettled(known);

function reconnection(known: Case, keptCutFor?: string): CaseTask {
  const { id, cutOn, breach, meteringPointEic: eic, earlierLimits, mendedOn } = known;
  const since = earlierLimits?.at(-1)?.cutOn;
  const what = { why: mendedOn ? say('reconnection.breachMended') : say('reconnection.debtPaid'), eic };
  const reconnect = since ? say('alert.reconnectToLimit', { ...what, since }) : say('alert.reconnect', what);
  const said = keptCutFor ? say('alert.endOwnCut', what) : reconnect;
  return { kind: 'reconnection', about: `${id} ${cutOn}${breach?.ground ?? ''}`, said };
}

export function taskOf(
  known: Case | undefined,
  { today, rules, keptCutFor }: CaseFacts,
): CaseTask | undefined {
  if (known && needsReconnection(known)) return reconnection(known, keptCutFor);
  if (!known || !isLongCut(known, today) || !rules.termination) return undefined;
  const { afterDaysCut, noticeDays } = rules.termination;
  const said = say('alert.longCut', { eic: known.meteringPointEic, afterDaysCut, noticeDays });
  return { kind: 'long-cut', about: `${known.id}-${known.mayEndFrom}`, said };
}
