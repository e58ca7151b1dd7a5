import * as z from 'zod';
import type { DebtFacts } from '../../domain/accounts/debt/overdue.ts';
import { Conflict } from '../../domain/values/errors.ts';
import { day, euros, id, line, sumOfMoney } from '../../domain/values/fields.ts';
import { idsOf } from '../../domain/values/lists.ts';
import { say } from '../../domain/values/messages/message.ts';
import { alertRaised, saying } from '../../events/notices.ts';
import { invoiceOf } from '../invoicing/queries.ts';
import { inBooks } from '../ledger/books.ts';
import { CUSTOMER } from '../platform/http/customer.ts';
import { route } from '../platform/http/route.ts';
import type { Scope } from '../platform/scope.ts';
import { create } from '../platform/table/collection.ts';
import type { Complaint } from './debt/complaints.ts';
import { complaints, takeComplaint } from './debt/complaints.ts';

const MAX_OPEN = 3;

export const ownDispute = z
  .object({
    invoiceNumber: z.string(),
    amount: euros,
    text: z.string().optional().describe('Only what the customer wrote'),
    receivedOn: day,
    answerBy: day.optional(),
    answer: z
      .object({
        on: day,
        text: z.string(),
        founded: z.boolean(),
        foundedAmount: euros.optional(),
        newDueOn: day.optional(),
      })
      .optional(),
  })
  .meta({ id: 'OwnDispute' });

const idFor = (invoiceNumber: string) => `self-service-${invoiceNumber}`;

/** Where a clerk recorded it, the text is the clerk's note. */
export const isOwnDispute = (complaint: Omit<Complaint, 'text'>) =>
  complaint.id === idFor(complaint.invoiceNumber!);

const viewOf = ({ text, ...dispute }: Complaint) =>
  ownDispute.parse({ ...dispute, text: isOwnDispute(dispute) ? text : undefined });

export async function disputesOf({ table }: Scope, { disputes = [] }: DebtFacts) {
  return (await table.findEach(complaints, idsOf(disputes))).map(viewOf);
}

function alertOf({ id: name, invoiceNumber, amount, answerBy }: Complaint, who: string) {
  const about = { who, number: invoiceNumber!, amount: amount! };
  const said = answerBy
    ? say('alert.invoiceDisputedWithDeadline', { ...about, by: answerBy })
    : say('alert.invoiceDisputed', about);
  return alertRaised.of({ id: name, kind: 'customer-dispute', path: `/complaints/${name}`, ...saying(said) });
}

export const ownDisputeRoute = route({
  method: 'PUT',
  path: '/me/disputes/{number}',
  summary:
    'Dispute one of your invoices, once. The operator is told, and the disputed part waits for its answer.',
  callers: CUSTOMER,
  params: z.object({ number: id }),
  body: z.strictObject({ text: line(2000), amount: sumOfMoney.optional().describe('By default all of it') }),
  response: ownDispute,
  async handle(scope, { params, body }) {
    const { number, customerId, buyer } = await invoiceOf(scope, params.number);
    const key = complaints.key(idFor(number));
    const dispute = await inBooks(scope, async (books) => {
      const { disputes = [] } = await books.account(customerId);
      const earlier = await scope.table.find(key);
      if (earlier?.text === body.text && earlier.amount === (body.amount ?? earlier.amount)) return earlier;
      // Or else disputing anew after each answer would put a debt off for ever.
      if (disputes.some(({ invoiceNumber }) => invoiceNumber === number))
        throw new Conflict(say('dispute.alreadyMade', { number }));
      if (disputes.filter(({ answer }) => !answer).length >= MAX_OPEN)
        throw new Conflict(say('dispute.tooManyOpen', { most: MAX_OPEN }));
      const taken = await takeComplaint(books, key.id, {
        ...body,
        kind: 'dispute',
        customerId,
        invoiceNumber: number,
      });
      books.add(create(key, taken));
      books.announce(alertOf(taken, buyer.name));
      return taken;
    });
    return viewOf(dispute);
  },
});
