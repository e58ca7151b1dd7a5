import { commodityOf } from '../../../domain/contracts/metering-point.ts';
import type { Case } from '../../../domain/debt/case.ts';
import { isOpen } from '../../../domain/debt/case.ts';
import { sellerHolding } from '../../../domain/debt/connection.ts';
import type { Warned } from '../../../domain/debt/disconnection.ts';
import { firstAllowedDay, isHeatedHome } from '../../../domain/debt/disconnection.ts';
import { overdueOn } from '../../../domain/debt/overdue.ts';
import { Conflict } from '../../../domain/errors.ts';
import type { Day } from '../../../domain/time/days.ts';
import { findContract, findCustomer, findPoint } from '../../contracts/queries.ts';
import { found } from '../../platform/http/problem.ts';
import { Collection, replace } from '../../platform/table/collection.ts';
import type { Books } from '../ledger/books.ts';
import { connectionStep, connections } from './connection.ts';

/** By contract: its latest. */
export const cases = new Collection<Case>('invoicing', 'disconnection');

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
