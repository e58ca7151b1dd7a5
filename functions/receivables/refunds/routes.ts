import * as z from 'zod';
import { undoing } from '../../../domain/accounts/ledger/entry.ts';
import { iban } from '../../../domain/facts/contracts/parties.ts';
import { refundOrder } from '../../../domain/formats/bank/refund-order.ts';
import { addWorkingDays, workingDayFrom } from '../../../domain/terms/calendar.ts';
import { termsOn } from '../../../domain/terms/rates.ts';
import { Conflict, invalidField } from '../../../domain/values/errors.ts';
import { day, euros, id, line, sumOfMoney } from '../../../domain/values/fields.ts';
import { say } from '../../../domain/values/messages/message.ts';
import { amountText, decimal, isPositive, negated, sumOfAmounts } from '../../../domain/values/money.ts';
import { customerOf, idInPath, routesFor } from '../../ledger/booked-routes.ts';
import type { Books } from '../../ledger/books.ts';
import { inBooks } from '../../ledger/books.ts';
import { checkStatus } from '../../ledger/statuses.ts';
import { sha256 } from '../../platform/hash.ts';
import { found } from '../../platform/http/problem.ts';
import { STAFF, route } from '../../platform/http/route.ts';
import { create, put, remove, update } from '../../platform/table/collection.ts';
import { companyOf } from '../../tenancy/queries.ts';
import { listIfWaiting } from '../payments/book.ts';
import { payments } from '../payments/items.ts';
import { unlist } from '../payments/reversals.ts';
import { paymentRefundRoutes } from './payment-routes.ts';
import { tieReturn } from './returns.ts';
import { checkNotSentBack, waitAgain } from './send-back.ts';
import type { Refund } from './steps.ts';
import {
  isUnresolved,
  markPaid,
  refundOrders,
  refundTransfers,
  refundView,
  refunds,
  requestEntry,
  requestedRefunds,
} from './steps.ts';

/** So that an order is one transaction. */
const REFUNDS_AN_ORDER = 30;

const fields = z.strictObject({
  customerId: id,
  iban,
  amount: sumOfMoney.optional().describe('All of the prepayment, if not given'),
  name: line(70).optional().describe("The account's holder, if not the customer"),
  replaces: id.optional().describe('The refund that came back, and that this sends again'),
});

/** A refund that came back is sent again once, however many clerks see it. Answers with its sum. */
async function markSentAgain(books: Books, name: string, { replaces, customerId }: z.infer<typeof fields>) {
  if (!replaces) return undefined;
  const stored = await books.scope.table.get(refunds.key(replaces));
  const returned = stored?.data.customerId === customerId && stored.data.returned;
  if (!returned) throw invalidField('replaces', say('refund.notReturned'));
  if (returned.sentAgainAs) throw new Conflict(say('refund.alreadySentAgain'));
  books.add(update(stored, { ...stored.data, returned: { ...returned, sentAgainAs: name } }));
  return stored.data.amount;
}

async function request(books: Books, name: string, asked: z.infer<typeof fields>): Promise<Refund> {
  const { pack, today } = books.scope;
  const { replaces: _, ...body } = asked;
  const cameBack = await markSentAgain(books, name, asked);
  const customer = await customerOf(books.scope, body.customerId);
  const { account, settlement } = await books.settled(customer.id);
  const prepaid = negated(account.balance);
  if (!isPositive(prepaid))
    throw new Conflict(say('refund.noPrepayment', { customerId: customer.id, balance: account.balance }));
  if (settlement.entries.some(({ kind }) => kind === 'write-off')) {
    throw new Conflict(say('refund.debtWrittenOff', { customerId: customer.id }));
  }
  if (decimal(prepaid).lessThan(body.amount ?? 0))
    throw invalidField('amount', say('refund.moreThanPrepaid', { prepaid }));
  const rule = termsOn(pack, today).refunds;
  const dueOn = rule && addWorkingDays(today, rule.workingDays, pack.holidays);
  const refund: Refund = {
    id: name,
    name: customer.name,
    amount: cameBack && decimal(cameBack).lessThan(prepaid) ? cameBack : prepaid,
    ...body,
    requestedOn: today,
    dueOn,
    status: 'requested',
  };
  await books.post(requestEntry(refund));
  books.add(put(requestedRefunds.key(name), refund));
  return refund;
}

async function order(books: Books) {
  const { table, today, now, pack, tenant } = books.scope;
  const company = companyOf(tenant, pack);
  if (!company) throw new Conflict(say('refundOrder.noCompany'));
  const { items, next } = await table.page(requestedRefunds, { limit: REFUNDS_AN_ORDER });
  const waiting = (await table.getMany(items.map(({ key }) => refunds.key(key.id)))).filter(
    (one) => one?.data.status === 'requested',
  );
  if (waiting.length === 0) throw new Conflict(say('refundOrder.nothingWaiting'));
  const idOf = (...parts: string[]) => sha256(tenant.id, ...parts).slice(0, 24);
  const orderId = idOf(...waiting.map((one) => one!.revision));
  const transfers = waiting.map((stored) => {
    const { id: name, amount, iban: account, name: holder, paymentId } = stored!.data;
    books.add(
      update(stored!, { ...stored!.data, status: 'ordered', orderId }),
      remove(requestedRefunds.key(name)),
      put(refundTransfers.key(idOf(name)), name),
    );
    const text = paymentId ? 'Tagastus: ekslik makse' : 'Ettemaksu tagastus';
    return { id: idOf(name), amount, name: holder, iban: account, text };
  });
  const executeOn = workingDayFrom(today, pack.holidays);
  const file = {
    messageId: orderId,
    createdAt: now,
    executeOn,
    debtor: { name: company.name, iban: tenant.iban },
    transfers,
  };
  // Written here once, so that an order that cannot be a file is never recorded.
  refundOrder(file);
  books.add(create(refundOrders.key(orderId), file));
  return {
    id: orderId,
    executeOn,
    refunds: transfers.length,
    total: amountText(sumOfAmounts(transfers)),
    more: next !== undefined,
  };
}

const routes = routesFor('/refunds', refunds, refundView);

export const refundRoutes = [
  ...paymentRefundRoutes,
  routes.booking({
    summary: "Record a customer's request to have a prepayment back",
    body: fields,
    book: request,
  }),
  routes.step({
    action: 'payment',
    summary: 'Record that a refund has left the bank today, where no statement shows it by its id',
    step(books, refund) {
      checkStatus(refund, 'requested', 'ordered');
      return markPaid(books, refund, books.scope.today);
    },
  }),
  routes.step({
    action: 'cancellation',
    summary:
      "Put a refund that will not be paid back on the customer's account, or leave one there that came back",
    async step(books, refund) {
      if (refund.returned && isUnresolved(refund))
        return { ...refund, returned: { ...refund.returned, staysOnAccount: true } };
      checkStatus(refund, 'requested', 'ordered');
      await books.post(undoing(requestEntry(refund), books.scope.today));
      books.add(remove(requestedRefunds.key(refund.id)));
      await waitAgain(books, refund, { hasLeft: false });
      return { ...refund, status: 'cancelled' };
    },
  }),
  routes.step({
    action: 'return',
    summary:
      "Say that money on a statement is this refund come back. The sum goes back on the customer's account.",
    body: z.strictObject({ paymentId: id }),
    async step(books, refund, { paymentId }) {
      const { table, today } = books.scope;
      if (refund.returned?.paymentId === paymentId) return refund;
      const stored = found(
        await table.get(payments.key(paymentId)),
        say('booking.unknown', { kind: payments.name, id: paymentId }),
      );
      checkStatus(stored.data, 'unmatched', 'matched', 'other');
      checkNotSentBack(stored.data);
      const tied = await tieReturn(books, stored.data, refund, today);
      await unlist(books, stored.data);
      books.add(update(stored, listIfWaiting(books, tied.payment)));
      return tied.refund;
    },
  }),
  routes.read,
  routes.list({
    waiting: { status: 'requested', copies: requestedRefunds },
    isOpen: (refund) => refund.status === 'requested' || refund.status === 'ordered' || isUnresolved(refund),
  }),
  route({
    method: 'POST',
    path: '/refund-orders',
    summary: 'Put the refunds that wait, 30 at most, into one order for the bank',
    callers: STAFF,
    status: 201,
    response: z.object({
      id: z.string(),
      executeOn: day,
      refunds: z.int(),
      total: euros,
      more: z.boolean().describe('Others still wait'),
    }),
    handle: (scope) => inBooks(scope, order),
  }),
  route({
    method: 'GET',
    path: '/refund-orders/{id}',
    summary: 'Download an order as pain.001',
    callers: STAFF,
    params: idInPath,
    response: 'application/xml',
    async handle({ table }, { params }) {
      const file = found(
        await table.find(refundOrders.key(params.id)),
        say('refundOrder.unknown', { id: params.id }),
      );
      return { fileName: `refunds-${params.id}.xml`, bytes: Buffer.from(refundOrder(file)) };
    },
  }),
];
