import * as z from 'zod';
import type { LedgerEntry } from '../../../domain/accounts/ledger/entry.ts';
import { transfer, undoing } from '../../../domain/accounts/ledger/entry.ts';
import { outstandingOf } from '../../../domain/accounts/ledger/settle.ts';
import { Conflict, invalidField } from '../../../domain/values/errors.ts';
import { day, euros, id, line, sumOfMoney } from '../../../domain/values/fields.ts';
import { say } from '../../../domain/values/messages/message.ts';
import { amountText, decimal, isPositive } from '../../../domain/values/money.ts';
import { bookedFields, customerOf, routesFor } from '../../ledger/booked-routes.ts';
import { Books } from '../../ledger/books.ts';
import { checkStatus } from '../../ledger/statuses.ts';
import { collection } from '../../platform/table/collection.ts';

const fields = z.strictObject({
  customerId: id,
  invoiceNumber: id.optional().describe('Without it, the whole account'),
  amount: sumOfMoney.optional().describe('All that is owed, if not given'),
  reason: line(300),
});

const view = z
  .object({
    id: z.string(),
    ...fields.shape,
    amount: euros,
    bookedOn: day,
    status: z.enum(['booked', 'reversed']),
  })
  .meta({ id: 'WriteOff' });
const storedWriteOff = view.extend(bookedFields);
type WriteOff = z.infer<typeof storedWriteOff>;

export const writeOffs = collection('invoicing', 'write-off', storedWriteOff);

const entryOf = (writeOff: WriteOff): LedgerEntry => ({
  id: `write-off-${writeOff.id}`,
  kind: 'write-off',
  payer: { kind: 'customer', id: writeOff.customerId },
  bookedOn: writeOff.bookedOn,
  postings: transfer(writeOff.amount, { debit: 'bad-debts', credit: 'receivables' }),
  invoiceNumber: writeOff.invoiceNumber,
  note: writeOff.reason,
});

async function book(books: Books, name: string, body: z.infer<typeof fields>): Promise<WriteOff> {
  const { customerId, invoiceNumber } = body;
  const { account, settlement } = await books.settled(customerId);
  const owed = invoiceNumber ? outstandingOf(settlement, invoiceNumber) : decimal(account.balance);
  if (!isPositive(owed))
    throw new Conflict(
      say('writeOff.nothingOwed', { customerId, on: invoiceNumber ? 'invoice' : 'account' }),
    );
  const { amount = amountText(owed) } = body;
  if (owed.lessThan(amount))
    throw invalidField('amount', say('writeOff.moreThanOwed', { owed: amountText(owed) }));
  const writeOff: WriteOff = { id: name, ...body, amount, bookedOn: books.scope.today, status: 'booked' };
  await books.post(entryOf(writeOff));
  return writeOff;
}

const routes = routesFor('/write-offs', writeOffs, view);

export const writeOffRoutes = [
  routes.booking({
    summary: 'Write off a debt that will not be paid. It bears no more interest.',
    body: fields,
    check: (scope, { customerId }) => customerOf(scope, customerId),
    book,
  }),
  routes.step({
    action: 'reversal',
    summary: 'Make a debt that was written off owed again, as when it is paid after all',
    async step(books, writeOff) {
      checkStatus(writeOff, 'booked');
      await books.post(undoing(entryOf(writeOff), books.scope.today));
      return { ...writeOff, status: 'reversed' };
    },
  }),
  routes.read,
  routes.list(),
];
