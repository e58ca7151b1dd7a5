import * as z from 'zod';
import { iban } from '../../../domain/facts/contracts/parties.ts';
import { day, euros, line } from '../../../domain/values/fields.ts';
import { say } from '../../../domain/values/messages/message.ts';
import { requireCustomer } from '../../contracts/queries.ts';
import { idInPath, routesFor } from '../../ledger/booked-routes.ts';
import { listOf } from '../../platform/http/lists.ts';
import { found } from '../../platform/http/problem.ts';
import { STAFF, route } from '../../platform/http/route.ts';
import { standingPayments } from '../payments/bank-accounts.ts';
import { paymentView, payments } from '../payments/items.ts';
import { refundedOf } from './refunded.ts';
import { sendBack } from './send-back.ts';

const reading = { method: 'GET', callers: STAFF, params: idInPath } as const;

/** Where refunds and payments meet. */
export const paymentRefundRoutes = [
  routesFor('/payments', payments, paymentView).step({
    action: 'refund',
    summary: "Send money that is no customer's back to its payer, with the next order of refunds",
    body: z.strictObject({
      iban: iban.optional().describe('The one that it came from, if not given'),
      name: line(70).optional().describe("The payer's, if not given"),
    }),
    step: sendBack,
  }),
  route({
    ...reading,
    path: '/payments/{id}/refunded',
    summary:
      'List what has been refunded thanks to a payment. Taking it off that customer leaves the sum owed.',
    response: listOf(z.object({ customerId: z.string(), amount: euros })),
    async handle(scope, { params: { id } }) {
      const payment = found(
        await scope.table.find(payments.key(id)),
        say('booking.unknown', { kind: payments.name, id }),
      );
      return { items: await refundedOf(scope, payment), next: null };
    },
  }),
  route({
    ...reading,
    path: '/customers/{id}/bank-accounts',
    summary: "List the accounts that a customer's latest payments came from, the latest first",
    response: listOf(z.object({ iban: z.string(), name: z.string().optional(), lastPaidOn: day })),
    async handle(scope, { params: { id } }) {
      await requireCustomer(scope, id);
      const all = (await standingPayments(scope, id)).flatMap(({ bank, receivedOn }) =>
        bank?.payerIban ? { iban: bank.payerIban, name: bank.payerName, lastPaidOn: receivedOn } : [],
      );
      return { items: [...Map.groupBy(all, (one) => one.iban).values()].map((same) => same[0]!), next: null };
    },
  }),
];
