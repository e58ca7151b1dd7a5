import * as z from 'zod';
import { disputedAmount, foundedPart } from '../../../domain/accounts/debt/disputes.ts';
import { oneOffOf } from '../../../domain/accounts/invoices/one-off.ts';
import type { LedgerEntry } from '../../../domain/accounts/ledger/entry.ts';
import { termsOn } from '../../../domain/terms/rates.ts';
import { Conflict, invalidField } from '../../../domain/values/errors.ts';
import { day, euros, id, line, sumOfMoney } from '../../../domain/values/fields.ts';
import { dayText } from '../../../domain/values/format.ts';
import { joined, say } from '../../../domain/values/messages/message.ts';
import { translatedOf } from '../../../domain/values/messages/words.ts';
import { amountText, decimal, isPositive } from '../../../domain/values/money.ts';
import type { Day } from '../../../domain/values/time/days.ts';
import { addDays } from '../../../domain/values/time/days.ts';
import { findInvoice } from '../../invoicing/queries.ts';
import { bookedFields, customerOf, routesFor } from '../../ledger/booked-routes.ts';
import type { Books } from '../../ledger/books.ts';
import { addCharge } from '../../ledger/charges.ts';
import { checkStatus } from '../../ledger/statuses.ts';
import { collection, put, remove } from '../../platform/table/collection.ts';
import { debtNotice } from './notices.ts';

const fields = z.strictObject({
  kind: z.enum(['dispute', 'complaint', 'damage-claim']),
  customerId: id,
  text: line(2000),
  receivedOn: day.optional().describe('Today, if not given'),
  invoiceNumber: id.optional().describe('Required for a dispute'),
  amount: sumOfMoney
    .optional()
    .describe('What is claimed, or the part of the invoice that is disputed: by default all of it'),
});

const answerFields = z.strictObject({
  text: line(2000).describe('Sent to the customer'),
  founded: z.boolean(),
  foundedAmount: sumOfMoney.optional().describe('For a dispute that is founded in part'),
  newDueOn: day.optional().describe('For the disputed part that stays owed'),
  checkCostEur: sumOfMoney
    .optional()
    .describe('For an unfounded dispute, where the terms have the customer pay for the check'),
});

const view = z
  .object({
    id: z.string(),
    ...fields.shape,
    receivedOn: day,
    answerBy: day.optional(),
    late: z
      .boolean()
      .optional()
      .describe('The dispute came later than the terms allow. It is taken all the same.'),
    status: z.enum(['open', 'answered']),
    answer: z.object({ ...answerFields.shape, foundedAmount: euros.optional(), on: day }).optional(),
  })
  .meta({ id: 'Complaint' });
const storedComplaint = view.extend(bookedFields);
export type Complaint = z.infer<typeof storedComplaint>;

export const complaints = collection('invoicing', 'complaint', storedComplaint);
/** Copies of those that wait for an answer. */
export const openComplaints = collection('invoicing', 'open-complaint', storedComplaint);

export async function takeComplaint(
  books: Books,
  name: string,
  body: z.infer<typeof fields>,
): Promise<Complaint> {
  const { scope } = books;
  const { receivedOn = scope.today } = body;
  await customerOf(scope, body.customerId);
  if (receivedOn > scope.today)
    throw invalidField('receivedOn', say('input.afterToday', { today: scope.today }));
  const terms = termsOn(scope.pack, receivedOn);
  const rule = { dispute: terms.disputes, complaint: terms.complaints, 'damage-claim': terms.damageClaims }[
    body.kind
  ];
  const taken: Complaint = {
    id: name,
    ...body,
    receivedOn,
    answerBy: rule && addDays(receivedOn, rule.answerDays),
    status: 'open',
  };
  const complaint = body.kind === 'dispute' ? await withhold(books, taken) : taken;
  books.add(put(openComplaints.key(name), complaint));
  return complaint;
}

/** It moves no money, but tells the payments after it what to leave for last. */
const disputeEntry = ({ id: name, customerId, invoiceNumber }: Complaint, bookedOn: Day): LedgerEntry => ({
  id: `dispute-${name}`,
  kind: 'dispute',
  payer: { kind: 'customer', id: customerId },
  bookedOn,
  postings: [],
  invoiceNumber,
});

/** The disputed part is not overdue and bears no interest until the answer. The accepted part stays due. */
async function withhold(books: Books, complaint: Complaint): Promise<Complaint> {
  const { id: name, customerId, invoiceNumber, receivedOn } = complaint;
  const invoice = invoiceNumber ? await findInvoice(books.scope, invoiceNumber) : undefined;
  if (invoice?.customerId !== customerId || !isPositive(invoice.total))
    throw invalidField('invoiceNumber', say('dispute.notCustomersInvoice'));
  if (receivedOn < invoice.issuedOn)
    throw invalidField('receivedOn', say('dispute.beforeInvoice', { issuedOn: invoice.issuedOn }));
  const { disputes = [], cancelled } = await books.account(customerId);
  if (invoice.cancels || cancelled?.includes(invoice.number))
    throw invalidField('invoiceNumber', say('dispute.invoiceCancelled'));
  const amount = disputedAmount(invoice, disputes, complaint.amount);
  await books.change(customerId, () => ({
    disputes: [...disputes, { id: name, invoiceNumber: invoice.number, amount }],
  }));
  await books.post({ ...disputeEntry(complaint, books.scope.today), valueOn: receivedOn, disputed: amount });
  const within = termsOn(books.scope.pack, receivedOn).disputes?.withinDays;
  return {
    ...complaint,
    amount,
    late: within === undefined ? undefined : receivedOn > addDays(invoice.issuedOn, within),
  };
}

function outcomeOf({ founded, newDueOn }: z.infer<typeof answerFields>, amount = '0') {
  const granted = isPositive(amount)
    ? say('complaintOutcome.foundedFor', { amount })
    : say('complaintOutcome.founded');
  const due = newDueOn ? [say('complaintOutcome.newDueDay', { day: newDueOn })] : [];
  return translatedOf(joined([founded ? granted : say('complaintOutcome.unfounded'), ...due], ' '));
}

async function answer(
  books: Books,
  complaint: Complaint,
  body: z.infer<typeof answerFields>,
): Promise<Complaint> {
  const { scope } = books;
  checkStatus(complaint, 'open');
  const isDispute = complaint.kind === 'dispute';
  if (!isDispute && (body.foundedAmount ?? body.newDueOn ?? body.checkCostEur))
    throw new Conflict(say('complaint.sumsOnlyForDispute'));
  const foundedAmount = isDispute ? await release(books, complaint, body) : undefined;
  const outcome = outcomeOf(body, foundedAmount);
  const values = { receivedOn: dayText(complaint.receivedOn), answer: body.text, outcome };
  books.announce(
    debtNotice(
      scope,
      await customerOf(scope, complaint.customerId),
      'complaint-answered',
      [complaint.id],
      values,
    ),
  );
  books.add(remove(openComplaints.key(complaint.id)));
  return { ...complaint, status: 'answered', answer: { ...body, foundedAmount, on: scope.today } };
}

/** What was unfounded is owed again, with its interest. Answers with the founded part. */
async function release(
  books: Books,
  complaint: Complaint,
  body: z.infer<typeof answerFields>,
): Promise<string> {
  const { today, pack } = books.scope;
  const { id: name, customerId, amount } = complaint;
  const { founded, newDueOn, checkCostEur } = body;
  const foundedAmount = foundedPart(amount!, body, today);
  await books.change(customerId, ({ disputes }) => ({
    disputes: disputes?.map((one) =>
      one.id === name ? { ...one, answer: { on: today, foundedAmount, newDueOn } } : one,
    ),
  }));
  const disputed = amountText(decimal(foundedAmount).minus(amount!));
  await books.post({ ...disputeEntry(complaint, today), id: `answered-dispute-${name}`, disputed });
  if (!checkCostEur) return foundedAmount;
  const code = termsOn(pack, today).disputes?.checkCharge;
  if (!code || founded) throw invalidField('checkCostEur', say('dispute.checkCostNotAllowed'));
  await addCharge(
    books,
    customerId,
    oneOffOf({ id: `dispute:${name}`, customerId, code, amount: checkCostEur }, today, pack),
  );
  return foundedAmount;
}

const routes = routesFor('/complaints', complaints, view);

export const complaintRoutes = [
  routes.booking({
    summary:
      'Record a dispute over an invoice, a complaint or a damage claim, with the day by which it is to be answered',
    body: fields,
    book: takeComplaint,
  }),
  routes.step({
    action: 'answer',
    summary:
      'Answer it, and tell the customer. A founded dispute is then put right by correcting the facts or cancelling the invoice.',
    body: answerFields,
    step: answer,
  }),
  routes.read,
  routes.list({ waiting: { status: 'open', copies: openComplaints } }),
];
