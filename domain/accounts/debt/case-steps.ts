import * as z from 'zod';
import { mailReceivedOn } from '../../charges/notices/received.ts';
import type { Holder, Measure } from '../../facts/contracts/cut-notice.ts';
import { firstDayFor } from '../../facts/contracts/cut-notice.ts';
import { Conflict, invalidField } from '../../values/errors.ts';
import { day, id } from '../../values/fields.ts';
import { say } from '../../values/messages/message.ts';
import { amountText } from '../../values/money.ts';
import type { Day } from '../../values/time/days.ts';
import { addDays } from '../../values/time/days.ts';
import type { BreachWarning } from './breach-notice.ts';
import { allowedBreach } from './breach-notice.ts';
import type { Case, CaseFacts } from './case.ts';
import {
  checkHeld,
  cutGround,
  hasSameGround,
  heading,
  isSettled,
  limitsBut,
  notGoneOut,
  ongoingOf,
} from './case.ts';
import { totalOverdue } from './overdue.ts';

// Each step takes a case's facts and gives its next state, or refuses. Those that end a case are in `case-endings.ts`,
// and what follows without a step is in `case-now.ts`.

function checkNotCut({ known }: CaseFacts): void {
  if (known?.status === 'cut')
    throw new Conflict(say('disconnection.alreadyCutOff', { cutOn: known.cutOn! }));
}

/** A repeat on the same day for the same debt gives the known case itself. */
export function afterNotice(facts: CaseFacts, noticeId: string): Case {
  const { today, pack, overdue, customer } = facts;
  checkHeld(facts, today);
  checkNotCut(facts);
  if (overdue.length === 0)
    throw new Conflict(say('disconnection.nothingOverdue', { customerId: customer.id }));
  const ongoing = ongoingOf(facts);
  const notice = {
    madeOn: today,
    debt: amountText(totalOverdue(overdue)),
    claimIds: overdue.map(({ claim }) => claim.id),
    entriesBefore: facts.entries.length,
    id: noticeId,
    unsent: true,
    sentOn: today,
    receivedOn: mailReceivedOn(pack, today),
  };
  const contentOf = ({ madeOn, debt, claimIds }: NonNullable<Case['notice']>) =>
    [madeOn, debt, ...claimIds].join(' ');
  if (ongoing?.notice && !ongoing.paidOn && contentOf(ongoing.notice) === contentOf(notice)) return ongoing;
  return {
    status: 'notified',
    ...ongoing,
    ...heading(facts),
    // Paying does not lift a limit that was set for danger.
    ground: ongoing?.ground ?? 'debt',
    notice,
    earliestDay: firstDayFor(facts, 'cut', { ...notice, hardship: ongoing?.hardship }, today),
    paidOn: undefined,
    paidNotice: undefined,
  };
}

/** The days to a cut count from when the notice went out. */
export function afterSending(holder: Holder, waiting: Case, days: { sentOn: Day; receivedOn: Day }): Case {
  const notice = { ...waiting.notice!, ...days, unsent: undefined };
  const earliestDay = firstDayFor(holder, 'cut', { ...notice, hardship: waiting.hardship }, days.sentOn);
  return { ...waiting, notice, earliestDay };
}

export function checkHardshipCounts({ customer, rules }: Holder): void {
  if (!rules.hardshipDays || customer.kind !== 'person')
    throw new Conflict(say('hardship.givesNoTime', { act: rules.act }));
}

export function afterHardship(facts: CaseFacts): Case {
  const { contract } = facts;
  const ongoing = ongoingOf(facts);
  if (!ongoing?.notice) throw new Conflict(say('hardship.noNotice', { contractId: contract.id }));
  checkHardshipCounts(facts);
  const earliestDay = firstDayFor(facts, 'cut', { ...ongoing.notice, hardship: true }, ongoing.notice.sentOn);
  return { ...ongoing, hardship: true, earliestDay };
}

export const cutFields = z.strictObject({
  measure: z.enum(['cut', 'limit']).default('cut'),
  ground: cutGround.default('debt').describe('`danger` and `unlawful-use` need no notice'),
  breach: id.optional().describe("With the ground `breach`: one of the grounds in the pack's `breaches`"),
  day: day.optional().describe('Today, if not given'),
});

function checkCutForDebt(facts: CaseFacts, measure: Measure, when: Day): void {
  const { notice, hardship, paidOn } = ongoingOf(facts) ?? {};
  if (!notice) throw new Conflict(say('disconnection.needsNotice', { measure }));
  if (paidOn || !facts.overdue.some(({ claim }) => notice.claimIds.includes(claim.id)))
    throw new Conflict(say('disconnection.debtNoLongerOverdue'));
  if (notice.unsent) throw notGoneOut(measure);
  const first = firstDayFor(facts, measure, { ...notice, hardship }, when);
  if (first !== when)
    throw new Conflict(
      say('disconnection.tooEarly', { act: facts.rules.act, measure, day: when, firstDay: first }),
    );
}

/** Refuses a cut or a limit that may not be made on its day, which can be yet to come. Gives the breach that it is for. */
export function checkCut(
  facts: CaseFacts,
  { measure, ground, breach, day: when = facts.today }: z.infer<typeof cutFields>,
  breachNotices: readonly BreachWarning[],
): Case['breach'] {
  checkHeld(facts, when);
  checkNotCut(facts);
  if (facts.inheritedCutOn)
    throw new Conflict(say('disconnection.alreadyCutOff', { cutOn: facts.inheritedCutOn }));
  if (ground === 'debt') checkCutForDebt(facts, measure, when);
  if (ground === 'breach') return allowedBreach(facts, breachNotices, { measure, breach, when });
  if (breach) throw invalidField('breach', say('disconnection.breachWithOtherGround'));
  return undefined;
}

/** Jaotus orders no cut. It records one that a person has made, unless the law forbade it on that day. */
export function afterCut(
  facts: CaseFacts,
  fields: z.infer<typeof cutFields>,
  breachNotices: readonly BreachWarning[],
): Case {
  const { today, rules } = facts;
  const { measure, ground, day: when = today } = fields;
  const breach = checkCut(facts, fields, breachNotices);
  if (when > today) throw invalidField('day', say('input.afterToday', { today }));
  const ongoing = ongoingOf(facts);
  const inForce =
    ongoing?.cutOn && !isSettled(ongoing)
      ? [{ ground: ongoing.ground, breach: ongoing.breach, cutOn: ongoing.cutOn }]
      : [];
  const isCut = measure === 'cut';
  return {
    ...ongoing,
    ...heading(facts),
    // What settled an earlier limit does not settle this.
    paidOn: undefined,
    mendedOn: undefined,
    status: isCut ? 'cut' : 'limited',
    ground,
    breach,
    earlierLimits: limitsBut([...(ongoing?.earlierLimits ?? []), ...inForce], (limit) =>
      hasSameGround(limit, { ground, breach }),
    ),
    cutOn: when,
    ...(isCut && { lastCutOn: when }),
    mayEndFrom: isCut && rules.termination ? addDays(when, rules.termination.afterDaysCut) : undefined,
  };
}
