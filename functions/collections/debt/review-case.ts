import { earliestForBreach } from '../../../domain/accounts/debt/breach-notice.ts';
import { idsOf } from '../../../domain/values/lists.ts';
import { covers } from '../../../domain/values/time/periods.ts';
import { contractsOf } from '../../contracts/queries.ts';
import { Books, inBooks } from '../../ledger/books.ts';
import { isSame } from '../../platform/hash.ts';
import type { Scope } from '../../platform/scope.ts';
import { put } from '../../platform/table/collection.ts';
import { breachNotices } from '../breaches/items.ts';
import { caseFile, cases } from './case.ts';
import { taskBegun, taskEnded } from './tasks.ts';

async function reviewCase(books: Books, contractId: string): Promise<void> {
  const file = await caseFile(books, contractId);
  const { known, recorded, task, contract, today } = file;
  if (known && !isSame(known, recorded)) await file.record(known);
  // This one comes with time and goes with the contract's end, neither of which is a step.
  else if (task?.kind === 'long-cut')
    books.announce(
      ...(contract.ending || !covers(contract, today) ? taskEnded(task, today) : taskBegun(task, today)),
    );
}

async function reviewBreach(books: Books, customerId: string, id: string): Promise<void> {
  if (!(await books.account(customerId)).breachIds?.includes(id)) return;
  const notice = (await books.scope.table.find(breachNotices.key(id)))!;
  const earliestDay = earliestForBreach(notice, await caseFile(books, notice.contractId));
  if (earliestDay === notice.earliestDay) return;
  books.add(put(breachNotices.key(id), { ...notice, earliestDay }));
  await books.change(customerId, () => ({}));
}

/** Brings what is listed of a customer's cases and notices up to their facts. A paid case is among them, as it can stand again. */
export async function reviewCases(scope: Scope, customerId: string): Promise<void> {
  const { caseIds, breachIds = [] } = await new Books(scope).account(customerId);
  const ids = new Set(caseIds && [...caseIds, ...idsOf(await contractsOf(scope, customerId))]);
  for (const { id, status } of (await scope.table.findMany(cases, [...ids])).values())
    if (status !== 'reconnected') await inBooks(scope, (books) => reviewCase(books, id));
  for (const id of breachIds) await inBooks(scope, (books) => reviewBreach(books, customerId, id));
}
