import type { Case, CaseFacts } from '../../../domain/accounts/debt/case.ts';
import { caseView, isOpen } from '../../../domain/accounts/debt/case.ts';
import type { State } from '../../../domain/accounts/debt/connection.ts';
import { sellerHolding, unendedCuts } from '../../../domain/accounts/debt/connection.ts';
import { overdueOn } from '../../../domain/accounts/debt/overdue.ts';
import type { Contract } from '../../../domain/facts/contracts/contract.ts';
import { commodityOf } from '../../../domain/facts/contracts/metering-point.ts';
import { Conflict } from '../../../domain/values/errors.ts';
import { say } from '../../../domain/values/messages/message.ts';
import type { Day } from '../../../domain/values/time/days.ts';
import { findCustomer, findPoint, requireContract } from '../../contracts/queries.ts';
import type { Books } from '../../ledger/books.ts';
import type { Scope } from '../../platform/scope.ts';
import { collection, replace } from '../../platform/table/collection.ts';
import { connectionStep, connections } from './connection.ts';

/** By contract: its latest. */
export const cases = collection('invoicing', 'disconnection', caseView);

/** Whose supply a contract is, where, and under which act it may be cut. */
export async function holderOf(scope: Scope, contract: Contract) {
  const [customer, point] = await Promise.all([
    findCustomer(scope, contract.customerId),
    findPoint(scope, contract.meteringPointEic),
  ]);
  const rules = scope.pack.disconnection?.[commodityOf(point!)];
  if (!rules) throw new Conflict(say('disconnection.noRules'));
  return { contract, customer: customer!, point: point!, rules };
}

/** A case's facts, and the way to record a step in it. */
export async function caseFile(books: Books, contractId: string) {
  const { scope } = books;
  const contract = await requireContract(scope, contractId);
  const { account, settlement } = await books.settled(contract.customerId);
  const [holder, stored, connection] = await Promise.all([
    holderOf(scope, contract),
    scope.table.get(cases.key(contractId)),
    scope.table.get(connections.key(contract.meteringPointEic)),
  ]);
  const keptCutFor = sellerHolding(connection?.data, holder.point, contractId, scope.today);

  const facts: CaseFacts = {
    today: scope.today,
    pack: scope.pack,
    ...holder,
    known: stored?.data,
    overdue: overdueOn(scope.today, settlement, account),
    unpaidIds: settlement.open.map(({ id }) => id),
    keptCutFor,
    leftCutOn: keptCutFor ? undefined : unendedCuts(connection?.data, contractId)[0]?.cutOn,
  };

  return {
    ...facts,
    point: holder.point,
    revision: stored?.revision,
    /** While a seller's cut stands, the point stays cut off whatever the operator's own case says. */
    switchTo(state: State, on: Day): void {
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
