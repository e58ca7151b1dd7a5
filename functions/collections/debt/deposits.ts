import * as z from 'zod';
import { checkCap, checkGround } from '../../../domain/accounts/debt/deposits.ts';
import { transfer } from '../../../domain/accounts/ledger/entry.ts';
import { workingDayFrom } from '../../../domain/terms/calendar.ts';
import { citeTerms } from '../../../domain/terms/citations.ts';
import { termsOn } from '../../../domain/terms/rates.ts';
import { Conflict } from '../../../domain/values/errors.ts';
import { day, id, sumOfMoney } from '../../../domain/values/fields.ts';
import { dayText, eurosText } from '../../../domain/values/format.ts';
import { say } from '../../../domain/values/messages/message.ts';
import { addDays, addMonthsToDay } from '../../../domain/values/time/days.ts';
import { bookedFields, customerOf, routesFor } from '../../ledger/booked-routes.ts';
import type { Books } from '../../ledger/books.ts';
import { checkStatus } from '../../ledger/statuses.ts';
import { collection } from '../../platform/table/collection.ts';
import { debtNotice } from './notices.ts';

const fields = z.strictObject({
  customerId: id,
  amount: sumOfMoney,
  ground: id.describe("One of the pack's grounds"),
});

const view = z
  .object({
    id: z.string(),
    ...fields.shape,
    askedOn: day,
    dueOn: day,
    returnFrom: day
      .optional()
      .describe('From this day, or the end of the last contract, it is returned once nothing is overdue'),
    status: z.enum(['held', 'returned']),
  })
  .meta({ id: 'Deposit' });
const storedDeposit = view.extend(bookedFields);
type Deposit = z.infer<typeof storedDeposit>;

export const deposits = collection('invoicing', 'deposit', storedDeposit);

/** It is a claim like an invoice, but bears no interest. */
async function ask(books: Books, name: string, body: z.infer<typeof fields>): Promise<Deposit> {
  const { scope } = books;
  const { pack, today, table } = scope;
  const { deposits: rule, payment } = termsOn(pack, today);
  if (!rule) throw new Conflict(say('deposit.notAllowed'));
  const customer = await customerOf(scope, body.customerId);
  const { account, settlement } = await books.settled(customer.id);
  checkGround(body.ground, rule, settlement, today);
  const held = await table.findEach(deposits, account.depositIds ?? []);
  checkCap([body, ...held], rule, settlement, today);

  const dueOn = workingDayFrom(addDays(today, rule.dueDays ?? payment.dueDays), pack.holidays);
  const postings = transfer(body.amount, { debit: 'receivables', credit: 'deposits' });
  await books.post({
    id: `deposit-${name}`,
    kind: 'deposit',
    payer: { kind: 'customer', id: customer.id },
    bookedOn: today,
    postings,
    claim: { dueOn, costs: '0.00' },
  });
  await books.change(customer.id, ({ depositIds = [] }) => ({ depositIds: [...depositIds, name] }));
  const values = {
    amount: eurosText(body.amount),
    dueOn: dayText(dueOn),
    ground: rule.grounds[body.ground]!.name,
    clause: citeTerms(rule.clause),
  };
  books.announce(debtNotice(scope, customer, 'deposit', [name], values));
  const returnFrom = rule.returnAfterMonths ? addMonthsToDay(today, rule.returnAfterMonths) : undefined;
  return { id: name, ...body, askedOn: today, dueOn, returnFrom, status: 'held' };
}

/** It goes to the customer's account, where it pays any debt, and can be refunded. What was never paid is no longer owed. */
export async function returnDeposit(books: Books, deposit: Deposit): Promise<Deposit> {
  const { id: name, customerId, amount } = deposit;
  checkStatus(deposit, 'held');
  await books.post({
    id: `returned-deposit-${name}`,
    kind: 'deposit-return',
    payer: { kind: 'customer', id: customerId },
    bookedOn: books.scope.today,
    postings: transfer(amount, { debit: 'deposits', credit: 'receivables' }),
    invoiceNumber: `deposit-${name}`,
  });
  await books.change(customerId, ({ depositIds }) => ({
    depositIds: depositIds?.filter((held) => held !== name),
  }));
  return { ...deposit, status: 'returned' };
}

const routes = routesFor('/deposits', deposits, view);

export const depositRoutes = [
  routes.booking({
    summary: 'Ask a customer for a deposit, on a ground and within the cap of the terms',
    body: fields,
    book: ask,
  }),
  routes.step({
    action: 'return',
    summary: "Return a deposit to the customer's account",
    step: returnDeposit,
  }),
  routes.read,
  routes.list(),
];
