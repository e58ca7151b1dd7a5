import * as z from 'zod';
import { isVoid } from '../../../domain/contracts/contract.ts';
import type { Contract } from '../../../domain/contracts/contract.ts';
import { commodityOf } from '../../../domain/contracts/metering-point.ts';
import type { Warned } from '../../../domain/debt/disconnection.ts';
import { firstAllowedDay, isHeatedHome } from '../../../domain/debt/disconnection.ts';
import { overdueOn } from '../../../domain/debt/overdue.ts';
import { Conflict, invalidField } from '../../../domain/errors.ts';
import { day, euros, translated } from '../../../domain/fields.ts';
import type { Day } from '../../../domain/time/days.ts';
import { covers } from '../../../domain/time/periods.ts';
import { findContract, findCustomer, findPoint } from '../../contracts/queries.ts';
import { found } from '../../platform/http/problem.ts';
import { Collection, replace } from '../../platform/table/collection.ts';
import type { Books } from '../ledger/books.ts';
import { connectionStep, connections, sellerHolding } from './connection.ts';

export const cutGround = z.enum(['debt', 'danger', 'unlawful-use', 'breach']);

const breachOfCut = z
  .object({ ground: z.string(), name: translated })
  .optional()
  .describe('For a cut for a breach');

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
    notice: z
      .object({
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
        claimIds: z.array(z.string()),
      })
      .optional(),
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

/** By contract: its latest. */
export const cases = new Collection<Case>('invoicing', 'disconnection');

export const isOpen = (status?: Case['status']) =>
  status === 'notified' || status === 'limited' || status === 'cut';

/** Its ground is gone: the debt is paid, or the breach is mended. */
export const isSettled = ({ paidOn, mendedOn }: Case) => (paidOn ?? mendedOn) !== undefined;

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
  if (when < first || when > today) throw invalidField('day', `must be from ${first} to today`);
}

export const notGoneOut = (measure: 'cut' | 'limit') =>
  new Conflict(
    `the notice has not gone out yet, and the days to a ${measure} count from then: print it, or send it again if it failed`,
  );

export function checkHeld({ contract }: { contract: Contract }, when: Day): void {
  if (isVoid(contract) || !covers(contract, when))
    throw new Conflict(`contract ${contract.id} does not run on ${when}`);
}

/** All that a step in a contract's case is decided on, and the way to record that step. */
export async function caseFile(books: Books, contractId: string) {
  const { scope } = books;
  const contract = found(await findContract(scope, contractId), `contract ${contractId}`);
  const { account, settlement } = await books.standing(contract.customerId);
  const [customer, point, stored, connection] = await Promise.all([
    findCustomer(scope, contract.customerId),
    findPoint(scope, contract.meteringPointEic),
    scope.table.get(cases.key(contractId)),
    scope.table.get(connections.key(contract.meteringPointEic)),
  ]);
  const rules = scope.pack.disconnection?.[commodityOf(point!)];
  if (!rules) throw new Conflict('the pack has no `disconnection` rules');
  const overdue = overdueOn(scope.today, settlement, account);
  const known = stored?.data;
  const keptCutFor = sellerHolding(connection?.data, point!, contractId, scope.today);

  return {
    contract,
    customer: customer!,
    point: point!,
    rules,
    known,
    revision: stored?.revision,
    overdue,
    /** The seller whose own cut stands at the point. */
    keptCutFor,
    /** A cut for a seller that has since lost the customer, and so cannot ask for the reconnection. */
    leftCut: keptCutFor
      ? undefined
      : connection?.data.sellerCuts.find((cut) => cut.contractId === contractId && !cut.reconnectedOn),
    /** Whether any of the debt that the notice was for is still overdue and undisputed. */
    isStillOwed: overdue.some(({ claim }) => known?.notice?.claimIds.includes(claim.id)),
    isPaid: !settlement.open.some(({ id }) => known?.notice?.claimIds.includes(id)),
    firstDayFor: (measure: 'cut' | 'limit', warned: Omit<Warned, 'isHeatedHome'>, from: Day) =>
      firstAllowedDay(measure, { ...warned, isHeatedHome: isHeatedHome(customer!, contract) }, from, rules),
    /** While a seller's cut stands, the point stays cut off whatever the operator's own case says. */
    switchTo(state: 'cut' | 'limited' | 'connected', on: Day): void {
      const change = { contractId, eic: contract.meteringPointEic, state, day: on };
      const { write, event } = connectionStep(connection, keptCutFor ? { ...change, state: 'cut' } : change);
      books.add(write);
      if (!keptCutFor) books.announce(event);
    },
    async record(next: Case): Promise<Case> {
      books.add(replace(cases.key(contractId), stored, next));
      await books.change(contract.customerId, ({ caseIds = [] }) => ({
        caseIds: [...caseIds.filter((id) => id !== contractId), ...(isOpen(next.status) ? [contractId] : [])],
      }));
      return next;
    },
  };
}

export type CaseFile = Awaited<ReturnType<typeof caseFile>>;

export const heading = ({ contract }: CaseFile) => ({
  id: contract.id,
  customerId: contract.customerId,
  meteringPointEic: contract.meteringPointEic,
});
