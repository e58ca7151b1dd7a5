import * as z from 'zod';
import { Conflict, invalidField } from '../../../domain/values/errors.ts';
import { day, euros, line, sumOfMoney } from '../../../domain/values/fields.ts';
import { say } from '../../../domain/values/messages/message.ts';
import { allSellers } from '../../contracts/queries.ts';
import { NEW_ACCOUNT, accounts } from '../../ledger/accounts.ts';
import { advance, bookOnce, idInPath, routesFor } from '../../ledger/booked-routes.ts';
import { checkStatus } from '../../ledger/statuses.ts';
import { isSame } from '../../platform/hash.ts';
import { listOf } from '../../platform/http/lists.ts';
import { found } from '../../platform/http/problem.ts';
import { STAFF, route } from '../../platform/http/route.ts';
import { untieReturn } from '../refunds/returns.ts';
import { checkNotSentBack } from '../refunds/send-back.ts';
import { listIfWaiting, matchIn, place, receive, reverse, unplace } from './book.ts';
import { checkShares, matchFields, matchFrom, owner } from './clerk-match.ts';
import { paymentView, payments } from './items.ts';
import { paymentListRoute } from './list.ts';
import { confirmAsNew, withdrawRepeat } from './repeats.ts';
import { suggestionReason, suggestionsFor } from './suggestions.ts';

/** These are in every answer, so a request may have them too. They are not read from it. */
const shownOnly = { status: z.string().optional(), matchedBy: z.string().optional() };

const routes = routesFor('/payments', payments, paymentView);
const common = { callers: STAFF, params: idInPath, response: paymentView } as const;

export const paymentRoutes = [
  route({
    ...common,
    method: 'PUT',
    path: '/payments/{id}',
    summary: 'Book a payment by hand. It is never replaced: a reversal undoes it.',
    body: owner.extend({ amount: sumOfMoney, receivedOn: day, note: line(300).optional(), ...shownOnly }),
    async handle(scope, { params, body: { status: _status, matchedBy: _by, ...request } }) {
      const { amount, receivedOn, note } = request;
      if (receivedOn > scope.today)
        throw invalidField('receivedOn', say('input.afterToday', { today: scope.today }));
      const match = await matchFrom(scope, owner.strip().parse(request));
      const book = { collection: payments, id: params.id, request };
      return paymentView.parse(
        await bookOnce(scope, book, (books) =>
          receive(books, { id: params.id, amount, receivedOn, note }, match),
        ),
      );
    },
  }),
  route({
    ...common,
    method: 'POST',
    path: '/payments/{id}/match',
    summary: 'Say whose a payment is, share it among payers, or put a wrong match right',
    body: matchFields,
    async handle(scope, { params, body }) {
      const match = await matchFrom(scope, body);
      const matched = await advance(scope, payments, params.id, async (books, payment) => {
        checkStatus(payment, 'unmatched', 'matched', 'other');
        checkNotSentBack(payment);
        checkShares(match, payment.amount);
        if (isSame({ ...matchIn(payment), by: payment.matchedBy && 'clerk' }, match)) return payment;
        if (payment.mayRepeat && (await confirmAsNew(books, payment, await allSellers(scope))))
          return listIfWaiting(books, await reverse(books, payment, scope.today, { byBank: true }));
        return listIfWaiting(books, await place(books, payment, match, scope.today));
      });
      return paymentView.parse(matched);
    },
  }),
  routes.undoing({
    action: 'match',
    summary: 'Take a payment off the account that it was matched to, so that it waits again',
    async step(books, payment) {
      checkStatus(payment, 'matched', 'other', ...(payment.refundId ? (['returned'] as const) : []));
      checkNotSentBack(payment);
      if (payment.refundId) await untieReturn(books, payment);
      return listIfWaiting(books, await unplace(books, payment, books.scope.today));
    },
  }),
  routes.step({
    action: 'reversal',
    summary: 'Undo a payment that was booked by hand, or a copy of one that an earlier statement brought',
    body: z.strictObject({ note: line(300).optional() }),
    async step(books, payment, body) {
      if (payment.bank && !payment.mayRepeat) throw new Conflict(say('payment.onlyBankReverses'));
      checkStatus(payment, 'matched', 'unmatched', 'other');
      checkNotSentBack(payment);
      const reversed = payment.mayRepeat
        ? await withdrawRepeat(books, payment)
        : await reverse(books, payment, books.scope.today, { byBank: false });
      return listIfWaiting(books, { ...reversed, ...body });
    },
  }),
  route({
    ...common,
    method: 'GET',
    path: '/payments/{id}/suggestions',
    summary: 'List the customers whom a payment may be from, the likeliest first',
    response: listOf(
      z.object({
        customerId: z.string(),
        name: z.string(),
        balance: euros,
        invoiceNumber: z.string().optional().describe('Theirs, that the payment names'),
        reasons: z.array(suggestionReason),
      }),
    ),
    async handle(scope, { params }) {
      const { bank = {}, amount } = found(
        await scope.table.find(payments.key(params.id)),
        say('booking.unknown', { kind: payments.name, id: params.id }),
      );
      const suggestions = await suggestionsFor(scope, bank);
      const known = await scope.table.findMany(
        accounts,
        suggestions.map(({ customerId }) => customerId),
      );
      const items = suggestions.map(({ reasons, ...customer }) => {
        const { balance } = known.get(customer.customerId) ?? NEW_ACCOUNT;
        return {
          ...customer,
          balance,
          reasons: balance === amount ? [...reasons, 'it is just what they owe' as const] : reasons,
        };
      });
      return { items: items.toSorted((one, other) => other.reasons.length - one.reasons.length), next: null };
    },
  }),
  routes.read,
  paymentListRoute,
];
