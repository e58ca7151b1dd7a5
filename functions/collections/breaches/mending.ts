import { afterMending } from '../../../domain/accounts/debt/case-endings.ts';
import type { Case } from '../../../domain/accounts/debt/case.ts';
import type { Day } from '../../../domain/values/time/days.ts';
import type { Books } from '../../ledger/books.ts';
import { put } from '../../platform/table/collection.ts';
import type { CaseFile } from '../debt/case.ts';
import type { BreachNotice } from './items.ts';
import { breachNotices, openBreaches } from './items.ts';

/** The caller stores it. */
export async function closed(books: Books, notice: BreachNotice, mendedOn: Day): Promise<BreachNotice> {
  await books.change(notice.customerId, ({ breachIds }) => ({
    breachIds: breachIds?.filter((one) => one !== notice.id),
  }));
  return { ...notice, status: 'mended', mendedOn };
}

/** A notice allows one cut, so a case that is over takes its notices along. */
export async function closeNoticesOf(books: Books, over: Case, when: Day): Promise<void> {
  const grounds = new Set([over, ...(over.earlierLimits ?? [])].map(({ breach }) => breach?.ground));
  for (const notice of await openBreaches(books.scope, await books.account(over.customerId))) {
    if (notice.contractId === over.id && grounds.has(notice.ground))
      books.add(put(breachNotices.key(notice.id), await closed(books, notice, when)));
  }
}

/** Where the point is cut off for this very breach, mending it starts the time for reconnecting. */
export async function mendCase(file: CaseFile, ground: string, when: Day): Promise<Case | undefined> {
  const next = afterMending(file, ground, when);
  return next ? file.record(next) : file.known;
}
