import * as z from 'zod';
import type { Contract } from '../../facts/contracts/contract.ts';
import { isVoid } from '../../facts/contracts/contract.ts';
import type { Holder, Measure } from '../../facts/contracts/cut-notice.ts';
import type { Pack } from '../../terms/pack/pack.ts';
import { Conflict, invalidField } from '../../values/errors.ts';
import { day, euros, translated } from '../../values/fields.ts';
import { say } from '../../values/messages/message.ts';
import type { Day } from '../../values/time/days.ts';
import { covers } from '../../values/time/periods.ts';
import type { LedgerEntry } from '../ledger/entry.ts';
import type { Overdue } from './overdue.ts';

export const cutGround = z.enum(['debt', 'danger', 'unlawful-use', 'breach']);

const breachOfCut = z
  .object({ ground: z.string(), name: translated })
  .optional()
  .describe('For a cut for a breach');

const debtNotice = z.object({
  id: z.string().optional(),
  madeOn: day.optional(),
  unsent: z
    .boolean()
    .optional()
    .describe(
      'It has not gone out yet, so it allows no cut. Until it does, its days are the earliest that they can be.',
    ),
  sentOn: day,
  receivedOn: day,
  debt: euros,
  paid: euros.optional().describe('Of that sum, by the payments since, whatever they were set against'),
  claimIds: z.array(z.string()),
  entriesBefore: z.int().optional().describe('How many entries the account had when it was made'),
});
export type DebtNotice = z.infer<typeof debtNotice>;

export const caseView = z
  .object({
    id: z.string().describe("The contract's"),
    customerId: z.string(),
    meteringPointEic: z.string(),
    status: z
      .enum(['notified', 'limited', 'cut', 'paid', 'reconnected'])
      .describe('`paid` ended before any cut'),
    ground: cutGround,
    breach: breachOfCut,
    earlierLimits: z
      .array(z.object({ ground: cutGround, breach: breachOfCut, cutOn: day }))
      .optional()
      .describe(
        'On other grounds, which still stand. Once this ground is gone, a reconnection goes back to the last.',
      ),
    notice: debtNotice.optional(),
    paidNotice: z
      .object({ notice: debtNotice, hardship: z.boolean().optional(), limitedOn: day.optional() })
      .optional()
      .describe(
        'Was paid while the case went on for another ground. It stands again if a payment is undone.',
      ),
    hardship: z.boolean().optional(),
    earliestDay: day.optional().describe('For a cut. It is checked again on the day.'),
    cutOn: day.optional(),
    lastCutOn: day.optional().describe('Of its last cut that was more than a limit'),
    mayEndFrom: day
      .optional()
      .describe('From this day the operator may give notice, if the point is still cut off'),
    paidOn: day.optional(),
    mendedOn: day.optional().describe('The breach that it was cut off for has been mended'),
    reconnectedOn: day.optional(),
    keptCutFor: z
      .string()
      .optional()
      .describe("The operator's own cut is over, but the point stayed cut off for this seller"),
  })
  .meta({ id: 'Disconnection' });
export type Case = z.infer<typeof caseView>;

/** All that a step in a contract's case is decided on. */
export interface CaseFacts extends Holder {
  today: Day;
  pack: Pack;
  /** The contract's latest case, as `caseNow` gives it. */
  known?: Case;
  overdue: Overdue[];
  /** The customer's claims that are not paid in full, whether overdue or not. */
  unpaidIds: string[];
  /** All of the account's, in the order in which they were made. */
  entries: readonly LedgerEntry[];
  /** The seller whose own cut stands at the point. */
  keptCutFor?: string;
  /** Of a cut for a seller that has since lost the customer, and so cannot ask for the reconnection. */
  leftCutOn?: Day;
  /** Of a cut that was made under another contract at the point, and still stands. */
  inheritedCutOn?: Day;
}

export const isOpen = (status?: Case['status']) =>
  status === 'notified' || status === 'limited' || status === 'cut';

export const isOff = (status?: Case['status']) => status === 'limited' || status === 'cut';

/** Its ground is gone: the debt is paid, or the breach is mended. */
export const isSettled = ({ paidOn, mendedOn }: Case) => (paidOn ?? mendedOn) !== undefined;

export const ongoingOf = ({ known }: CaseFacts) => (isOpen(known?.status) ? known : undefined);

type Grounded = Pick<Case, 'ground' | 'breach'>;

export const hasSameGround = (one: Grounded, other: Grounded) =>
  one.ground === other.ground && one.breach?.ground === other.breach?.ground;

/** The earlier limits but for those on a ground that is gone. */
export function limitsBut(limits: Case['earlierLimits'], isGone: (limit: Grounded) => boolean) {
  const left = limits?.filter((limit) => !isGone(limit));
  return left?.length ? left : undefined;
}

/** A step is recorded for a day from the one before it to today. */
export function checkSince(first: Day, when: Day, today: Day): void {
  if (when < first || when > today) throw invalidField('day', say('disconnection.dayOutOfRange', { first }));
}

export const notGoneOut = (measure: Measure) => new Conflict(say('disconnection.noticeNotSent', { measure }));

export function checkHeld({ contract }: { contract: Contract }, when: Day): void {
  if (isVoid(contract) || !covers(contract, when))
    throw new Conflict(say('disconnection.contractNotRunning', { contractId: contract.id, day: when }));
}

export const heading = ({ contract }: { contract: Contract }) => ({
  id: contract.id,
  customerId: contract.customerId,
  meteringPointEic: contract.meteringPointEic,
});
