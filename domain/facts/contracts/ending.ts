import { workingDayFrom } from '../../terms/calendar.ts';
import type { Pack } from '../../terms/pack/pack.ts';
import { termsOn } from '../../terms/rates.ts';
import { Conflict, conflictingField, invalidField } from '../../values/errors.ts';
import { say } from '../../values/messages/message.ts';
import type { Day } from '../../values/time/days.ts';
import { addDays, addMonthsToDay, earlier, later } from '../../values/time/days.ts';
import type { Contract, Ending } from './contract.ts';
import { isVoid } from './contract.ts';
import { firstAllowedDay, isHeatedHome } from './cut-notice.ts';
import type { Connection } from './metering-point.ts';
import type { Customer } from './parties.ts';

const MONTHS_AHEAD = 12;

/** An end never puts off an earlier one. One before the first day makes the contract void. */
export function ended(contract: Contract, end: Ending & { lastDay: Day }): Contract {
  const { ending } = contract;
  // An end for a breach can still be taken back, and any other must then stand.
  if (ending?.mendBy && ending.lastDay && end.lastDay >= ending.lastDay)
    return { ...contract, ending: { ...ending, otherwise: ended(resumed(contract), end).ending } };
  const lastDay = earlier(end.lastDay, contract.lastDay);
  if (lastDay === ending?.lastDay && end.reason === 'notice') return contract;
  const formerLastDay = ending ? ending.formerLastDay : contract.lastDay;
  const otherwise = end.mendBy ? (ending?.mendBy ? ending.otherwise : ending) : undefined;
  if (lastDay < contract.firstDay)
    return { ...contract, ending: { ...end, lastDay: undefined, formerLastDay, otherwise } };
  return { ...contract, lastDay, ending: { ...end, lastDay, formerLastDay, otherwise } };
}

export function resumed({ ending, ...contract }: Contract): Contract {
  if (ending?.otherwise) return { ...contract, lastDay: ending.otherwise.lastDay, ending: ending.otherwise };
  return ending ? { ...contract, lastDay: ending.formerLastDay } : contract;
}

export function checkRunning(contract: Contract, today: Day): void {
  if (isVoid(contract)) throw new Conflict(say('contract.void', { id: contract.id }));
  if (contract.lastDay && contract.lastDay < today) {
    throw new Conflict(say('contract.alreadyEnded', { id: contract.id, lastDay: contract.lastDay }));
  }
}

/** Notice on day N ends the contract on N + 30, or as the terms say. */
export function lastDayAfterNotice(contract: Contract, givenOn: Day, pack: Pack): Day {
  const rule = termsOn(pack, givenOn).termination;
  const noticeDays = contract.ownTerms?.noticeDays ?? rule?.noticeDays;
  if (noticeDays === undefined) throw new Conflict(say('termination.noNoticePeriod'));
  const lastDay = addDays(givenOn, noticeDays);
  return rule?.movesToWorkingDay ? workingDayFrom(lastDay, pack.holidays) : lastDay;
}

/**
 * The first last day, from a given one on, that the law's notice allows. Where it has none for ending a contract, that
 * runs until the law would allow a cut.
 */
export function lastDayAfterOperatorNotice(
  {
    contract,
    customer,
    commodity,
  }: { contract: Contract; customer: Customer; commodity: Connection['commodity'] },
  { sentOn, receivedOn, from }: { sentOn: Day; receivedOn: Day; from: Day },
  pack: Pack,
): Day {
  const rules = pack.disconnection?.[commodity];
  if (!rules) throw invalidField('lastDay', say('termination.noLegalNoticePeriod'));
  if (rules.termination) return later(addDays(sentOn, rules.termination.noticeDays), from);
  const warned = { sentOn, receivedOn, isHeatedHome: isHeatedHome(customer, contract) };
  return addDays(firstAllowedDay('cut', warned, addDays(from, 1), rules), -1);
}

/** The first day on which a dead customer's contract may be taken as ended, if no heir has been found. */
export function endWithoutHeirFrom({ holderDiedOn }: Contract, pack: Pack): Day | undefined {
  const rule = holderDiedOn && termsOn(pack, holderDiedOn).succession;
  return rule ? addDays(addMonthsToDay(holderDiedOn, rule.endsWithoutHeirAfterMonths), 1) : undefined;
}

/** The last day for withdrawing, if the customer has that right at all. */
export function withdrawalDeadline(contract: Contract, { kind }: Customer, pack: Pack): Day | undefined {
  const { distance, firstDay, signedOn = firstDay } = contract;
  const rule = termsOn(pack, signedOn).withdrawal;
  if (!distance || !rule || (rule.for === 'persons' && kind !== 'person')) return undefined;
  return workingDayFrom(addDays(rule.from === 'start' ? firstDay : signedOn, rule.days), pack.holidays);
}

interface Term {
  lastDay: Day;
  /** Unless notice comes by this day, the term renews. */
  noticeBy: Day;
}

/** The first of a fixed term and its renewals that fits. */
export function findTerm(contract: Contract, pack: Pack, fits: (term: Term) => boolean): Term | undefined {
  const { fixedTerm, ownTerms } = contract;
  if (!fixedTerm) return undefined;
  for (let months = 0; ; months += fixedTerm.renewsForMonths) {
    // Counted from the day after, so that a term that ends with a month always does.
    const lastDay = addDays(addMonthsToDay(addDays(fixedTerm.lastDay, 1), months), -1);
    const own = ownTerms?.renewalNoticeDays;
    const rule: { noticeDays?: number; noticeMonths?: number } | undefined =
      own === undefined ? termsOn(pack, lastDay).renewal : { noticeDays: own };
    const noticeBy = addDays(addMonthsToDay(lastDay, -(rule?.noticeMonths ?? 0)), -(rule?.noticeDays ?? 0));
    if (fits({ lastDay, noticeBy })) return { lastDay, noticeBy };
  }
}

export function lastDayWithoutHeir(contract: Contract, lastDay: Day, today: Day, pack: Pack): Day {
  if (!contract.holderDiedOn) throw new Conflict(say('succession.deathNotRecorded', { id: contract.id }));
  const from = endWithoutHeirFrom(contract, pack);
  if (!from) throw new Conflict(say('succession.notInTerms'));
  if (earlier(today, lastDay) < from) throw new Conflict(say('succession.tooSoonToEnd', { from }));
  return lastDay;
}

/** A customer's own notice must end the contract sooner than it would end. */
export function checkNotice(contract: Contract, lastDay: Day, today: Day, pack: Pack): void {
  checkRunning(contract, today);
  const earliest = lastDayAfterNotice(contract, today, pack);
  const latest = later(earliest, addMonthsToDay(today, MONTHS_AHEAD));
  if (lastDay < earliest || lastDay > latest)
    throw invalidField('lastDay', say('termination.outsideAllowedDays', { earliest, latest }));
  if (contract.lastDay && contract.lastDay <= lastDay)
    throw conflictingField('lastDay', say('termination.alreadyEnding', { lastDay: contract.lastDay }));
}
