import { firstDayAfter } from '../../../domain/accounts/debt/breach-notice.ts';
import { afterSending } from '../../../domain/accounts/debt/case-steps.ts';
import type { Day } from '../../../domain/values/time/days.ts';
import type { Books } from '../../ledger/books.ts';
import { inBooks } from '../../ledger/books.ts';
import type { Scope } from '../../platform/scope.ts';
import { put } from '../../platform/table/collection.ts';
import { BREACH_NOTICE_KIND, breachNotices, openBreaches } from '../breaches/items.ts';
import { caseFile, cases } from './case.ts';

export const NOTICE_KIND = 'disconnection-notice';

interface Sending {
  id: string;
  customerId: string;
  sentOn: Day;
  receivedOn: Day;
}

/** One that a later notice has replaced counts for nothing. */
async function debtNoticeSent(books: Books, { id, customerId, ...days }: Sending): Promise<void> {
  const { caseIds = [] } = await books.account(customerId);
  const open = await books.scope.table.findEach(cases, caseIds);
  const waiting = open.find(({ notice }) => notice?.id === id && notice.unsent);
  if (!waiting) return;
  const file = await caseFile(books, waiting.id);
  await file.record(afterSending(file, waiting, days));
}

async function breachNoticeSent(books: Books, { id, customerId, ...days }: Sending): Promise<void> {
  const open = await openBreaches(books.scope, await books.account(customerId));
  const waiting = open.find(({ noticeId, unsent }) => noticeId === id && unsent);
  if (!waiting) return;
  const sent = { ...waiting, ...days, unsent: undefined };
  const earliestDay = firstDayAfter(sent, await caseFile(books, sent.contractId));
  books.add(put(breachNotices.key(sent.id), { ...sent, earliestDay }));
  await books.change(customerId, () => ({}));
}

/** Every step changes the account, on which this is conditional. */
export async function countFromSending(
  scope: Scope,
  { kind, ...sending }: Sending & { kind: string },
): Promise<void> {
  if (kind === NOTICE_KIND) await inBooks(scope, (books) => debtNoticeSent(books, sending));
  if (kind === BREACH_NOTICE_KIND) await inBooks(scope, (books) => breachNoticeSent(books, sending));
}
