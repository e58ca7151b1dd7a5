import * as z from 'zod';
import { mailReceivedOn } from '../../charges/notices/received.ts';
import type { BreachFields } from '../../facts/contracts/breach.ts';
import { breachFields, breachGround } from '../../facts/contracts/breach.ts';
import type { Holder, Measure } from '../../facts/contracts/cut-notice.ts';
import { earliestDayOn, firstDayFor } from '../../facts/contracts/cut-notice.ts';
import { Conflict, TooLarge, conflictingField, invalidField } from '../../values/errors.ts';
import { day, translated } from '../../values/fields.ts';
import { say } from '../../values/messages/message.ts';
import type { Day } from '../../values/time/days.ts';
import { addDays, later } from '../../values/time/days.ts';
import type { Case, CaseFacts } from './case.ts';
import { checkHeld, heading, notGoneOut } from './case.ts';

export const breachNoticeView = z
  .object({
    id: z.string(),
    contractId: z.string(),
    customerId: z.string(),
    meteringPointEic: z.string(),
    ...breachFields.shape,
    name: translated.describe("The ground's"),
    mendBy: day,
    madeOn: day,
    unsent: z.boolean().optional().describe('It has not gone out yet, so it allows no cut'),
    sentOn: day,
    receivedOn: day,
    earliestDay: day.describe('For a cut. It is checked again on the day.'),
    status: z.enum(['open', 'mended']),
    mendedOn: day.optional(),
  })
  .meta({ id: 'BreachNotice' });
export type BreachWarning = z.infer<typeof breachNoticeView>;

const MAX_OPEN = 100;

/** The law's notice must have run, and so must the time that the customer was given to mend it. */
export const firstDayAfter = (
  { mendBy, ...warned }: Pick<BreachWarning, 'sentOn' | 'receivedOn' | 'mendBy'>,
  holder: Holder,
  measure: Measure = 'cut',
  from = warned.sentOn,
) => firstDayFor(holder, measure, warned, later(from, addDays(mendBy, 1)));

export const earliestForBreach = (notice: BreachWarning, facts: CaseFacts) =>
  earliestDayOn(facts.today, facts, notice, later(notice.sentOn, addDays(notice.mendBy, 1)));

const noticeOn = (open: readonly BreachWarning[], { contract }: Holder, ground: string) =>
  open.find((one) => one.contractId === contract.id && one.ground === ground);

/** `open` are the customer's notices of breaches that are not mended. */
export function breachNoticeOf(
  facts: CaseFacts,
  open: readonly BreachWarning[],
  fields: BreachFields & { id: string },
): BreachWarning {
  const { today, pack, known, contract } = facts;
  const { ground } = fields;
  checkHeld(facts, today);
  const { name } = breachGround(ground, 'ground', today, pack);
  if (fields.mendBy && fields.mendBy < today)
    throw invalidField('mendBy', say('debt.dayHasPassed', { today }));
  if (known?.status === 'cut' && known.breach?.ground === ground)
    throw conflictingField('ground', say('breachNotice.alreadyCutOff', { cutOn: known.cutOn! }));
  const same = noticeOn(open, facts, ground);
  if (same)
    throw conflictingField('ground', say('breachNotice.alreadyOpen', { id: same.id, madeOn: same.madeOn }));
  if (open.length >= MAX_OPEN) throw new TooLarge(say('breachNotice.tooManyOpen', { most: MAX_OPEN }));
  const days = { sentOn: today, receivedOn: mailReceivedOn(pack, today) };
  const mendBy = fields.mendBy ?? addDays(firstDayFor(facts, 'limit', days, today), -1);
  const notice = { name, madeOn: today, unsent: true, ...days, mendBy, status: 'open' } as const;
  return {
    ...heading(facts),
    contractId: contract.id,
    ...fields,
    ...notice,
    earliestDay: firstDayAfter(notice, facts),
  };
}

/** Refuses a cut for a breach that neither the terms nor a notice allows on that day. */
export function allowedBreach(
  facts: CaseFacts,
  open: readonly BreachWarning[],
  { measure, breach, when }: { measure: Measure; breach?: string; when: Day },
): Case['breach'] {
  if (!breach) throw invalidField('breach', say('disconnection.breachMissing'));
  const { name, withoutNotice, clause } = breachGround(breach, 'breach', when, facts.pack);
  if (withoutNotice) return { ground: breach, name };
  const notice = noticeOn(open, facts, breach);
  if (!notice) throw new Conflict(say('disconnection.needsBreachNotice', { measure, clause }));
  if (notice.unsent) throw notGoneOut(measure);
  const first = firstDayAfter(notice, facts, measure, when);
  if (first !== when)
    throw new Conflict(say('disconnection.tooEarlyForBreach', { measure, day: when, firstDay: first }));
  return { ground: breach, name };
}
