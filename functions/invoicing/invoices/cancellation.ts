import * as z from 'zod';
import { cancellationOf } from '../../../domain/accounts/invoices/cancel.ts';
import { isRated } from '../../../domain/accounts/invoices/difference.ts';
import { oneOffBehind } from '../../../domain/accounts/invoices/one-off.ts';
import { ERASED } from '../../../domain/formats/personal-data/erased.ts';
import { Conflict } from '../../../domain/values/errors.ts';
import { id, line } from '../../../domain/values/fields.ts';
import { say } from '../../../domain/values/messages/message.ts';
import { addMonths, earlier } from '../../../domain/values/time/days.ts';
import type { Books } from '../../ledger/books.ts';
import { inBooks } from '../../ledger/books.ts';
import { STAFF, route } from '../../platform/http/route.ts';
import { put } from '../../platform/table/collection.ts';
import { unbilledCustomers } from '../items.ts';
import { outdating } from '../month/outdated.ts';
import { invoiceRecordOf } from './access.ts';
import { issue } from './issue.ts';
import { issuerOf } from './issuer.ts';
import { invoiceView, issuedViews } from './routes.ts';

/** The account then stands as if the invoice had never been, so the next run, or this month's again, bills what is right. */
async function cancel(books: Books, number: string, reason: string) {
  const { scope } = books;
  const { invoice, inputs } = await invoiceRecordOf(scope, number);
  if (invoice.cancels)
    throw new Conflict(say('invoice.isCancellation', { number, cancels: invoice.cancels }));
  if (invoice.buyer.code === ERASED) throw new Conflict(say('invoice.erased', { number }));
  const { settlement } = await books.settled(invoice.customerId);
  if (settlement.claims.get(number)?.writtenOff)
    throw new Conflict(say('invoice.writtenOffBeforeCancel', { number }));
  const firstMonth = invoice.lines
    .filter(isRated)
    .reduce((first, { month }) => earlier(first, month), invoice.month);
  await books.change(invoice.customerId, (account) => {
    const { cancelled = [], unbilled = [], billedThrough, changedFrom, charges = [] } = account;
    if (cancelled.includes(number)) throw new Conflict(say('invoice.alreadyCancelled', { number }));
    return {
      cancelled: [...cancelled, number],
      unbilled: [...unbilled, { number, month: invoice.month }],
      billedThrough: billedThrough === invoice.month ? addMonths(invoice.month, -1) : billedThrough,
      changedFrom: earlier(firstMonth, changedFrom),
      charges: [...charges, ...invoice.lines.flatMap(oneOffBehind)],
    };
  });
  books.add(put(unbilledCustomers.key(invoice.customerId), {}), ...(await outdating(scope, firstMonth)));
  return issue(books, [{ draft: cancellationOf(invoice, reason, issuerOf(scope)), inputs }]);
}

export const cancellationRoute = route({
  method: 'POST',
  path: '/invoices/{number}/cancellation',
  summary: 'Issue a credit note that takes a wrong invoice back whole. Its month is then unbilled again.',
  callers: STAFF,
  params: z.object({ number: id }),
  body: z.strictObject({ reason: line(200) }),
  status: 201,
  response: invoiceView,
  handle: async (scope, { params, body }) =>
    (
      await issuedViews(scope, await inBooks(scope, (books) => cancel(books, params.number, body.reason)))
    )[0]!,
});
