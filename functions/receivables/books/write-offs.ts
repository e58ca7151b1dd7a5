import * as z from 'zod';
import type { LedgerEntry } from '../../../domain/accounts/ledger/entry.ts';
import { transfer, undoing } from '../../../domain/accounts/ledger/entry.ts';
import { outstandingOf } from '../../../domain/accounts/ledger/settle.ts';
import { Conflict, invalidField } from '../../../domain/values/errors.ts';
import { day, euros, id, line, sumOfMoney } from '../../../domain/values/fields.ts';
import { amountText, decimal, isPositive } from '../../../domain/values/money.ts';
import {
  advance,
  bookOnce,
  bookedFields,
  checkStatus,
  customerOf,
  idInPath,
  readRoutes,
} from '../../ledger/booked-routes.ts';
import { STAFF, route } from '../../platform/http/route.ts';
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

const entryOf = ({
  id: name,
  customerId,
  amount,
  bookedOn,
  invoiceNumber,
  reason,
}: WriteOff): LedgerEntry => ({
  id: `write-off-${name}`,
  kind: 'write-off',
  payer: { kind: 'customer', id: customerId },
  bookedOn,
  postings: transfer(amount, { debit: 'bad-debts', credit: 'receivables' }),
  invoiceNumber,
  note: reason,
});

export const writeOffRoutes = [
  route({
    method: 'PUT',
    path: '/write-offs/{id}',
    summary: 'Write off a debt that will not be paid. It bears no more interest.',
    callers: STAFF,
    params: idInPath,
    body: fields,
    response: view,
    async handle(scope, { params, body }) {
      await customerOf(scope, body.customerId);
      const record = await bookOnce(
        scope,
        { collection: writeOffs, id: params.id, request: body },
        async (books) => {
          const { account, settlement } = await books.settled(body.customerId);
          const owed = body.invoiceNumber
            ? outstandingOf(settlement, body.invoiceNumber)
            : decimal(account.balance);
          if (!isPositive(owed))
            throw new Conflict(
              `customer ${body.customerId} owes nothing${body.invoiceNumber ? ' on that invoice' : ''}`,
            );
          if (owed.lessThan(body.amount ?? 0))
            throw invalidField('amount', `is more than the ${amountText(owed)} € that is owed`);
          const writeOff: WriteOff = {
            id: params.id,
            ...body,
            amount: body.amount ?? amountText(owed),
            bookedOn: scope.today,
            status: 'booked',
          };
          await books.post(entryOf(writeOff));
          return writeOff;
        },
      );
      return view.parse(record);
    },
  }),
  route({
    method: 'POST',
    path: '/write-offs/{id}/reversal',
    summary: 'Make a debt that was written off owed again, as when it is paid after all',
    callers: STAFF,
    params: idInPath,
    response: view,
    handle: async (scope, { params }) =>
      view.parse(
        await advance(scope, writeOffs, params.id, async (books, writeOff) => {
          checkStatus(writeOff, 'booked');
          await books.post(undoing(entryOf(writeOff), scope.today));
          return { ...writeOff, status: 'reversed' as const };
        }),
      ),
  }),
  ...readRoutes('/write-offs', writeOffs, view),
];
