import * as z from 'zod';
import { invalidField } from '../../../domain/values/errors.ts';
import { id, line, month } from '../../../domain/values/fields.ts';
import { say } from '../../../domain/values/messages/message.ts';
import type { Month } from '../../../domain/values/time/days.ts';
import { addDays, earlier, lastDayOf, monthOf } from '../../../domain/values/time/days.ts';
import { daysOf, periodOf } from '../../../domain/values/time/periods.ts';
import { entriesOf, journal } from '../../ledger/items.ts';
import { unique } from '../../platform/batches.ts';
import { gathered, listOf, pageQuery } from '../../platform/http/lists.ts';
import { STAFF, route } from '../../platform/http/route.ts';
import type { Scope } from '../../platform/scope.ts';
import type { Paging } from '../../platform/table/tenant-table.ts';
import { startingWith } from '../../platform/table/tenant-table.ts';
import { paymentIdOf, receiptId } from './book.ts';
import type { Payment } from './items.ts';
import { paymentView, payments, unmatchedPayments } from './items.ts';

const MAX_A_STEP = 100;

const listQuery = pageQuery.extend({
  status: paymentView.shape.status.optional(),
  customerId: id.optional().describe('Its shares of payments too'),
  month: month.optional().describe('In which they came. By itself it lists the latest day first.'),
  q: line(100)
    .optional()
    .describe("A part of the payer's name, code or account, the text, the reference or the amount"),
});
type ListQuery = z.infer<typeof listQuery>;

/** The account's entries name its payments. */
async function ofCustomer(scope: Scope, customerId: string, { after = '', limit }: Paging) {
  const named = unique((await entriesOf(scope, customerId)).flatMap((entry) => paymentIdOf(entry) ?? []));
  const left = named.filter((one) => one > after).toSorted();
  const ids = left.slice(0, limit);
  return {
    items: await scope.table.findEach(payments, ids),
    next: left.length > ids.length ? ids.at(-1) : undefined,
  };
}

/** The journal has them by day. A cursor starts with its day. */
async function ofMonth(scope: Scope, wanted: Month, { after, limit }: Paging) {
  const day = after?.slice(0, 10) ?? earlier(lastDayOf(wanted), scope.today);
  if (after && !daysOf(periodOf(wanted)).includes(day))
    throw invalidField('cursor', say('payment.cursorOfOtherMonth'));
  const range = { ...startingWith(`${day}#${receiptId('')}`), after, limit };
  const { items, next } = await scope.table.page(journal.of(wanted), range);
  const dayBefore = addDays(day, -1);
  const ids = items.flatMap(({ data }) => paymentIdOf(data) ?? []);
  return {
    items: await scope.table.findEach(payments, ids),
    next: next ?? (monthOf(dayBefore) === wanted ? dayBefore : undefined),
  };
}

/** From the smallest list that can hold what is asked for. */
async function candidates(scope: Scope, query: ListQuery, after: string | undefined) {
  const paging = { after, limit: Math.min(query.limit, MAX_A_STEP) };
  const isWaiting = query.status === 'unmatched';
  if (!isWaiting && query.customerId) return ofCustomer(scope, query.customerId, paging);
  if (!isWaiting && query.month) return ofMonth(scope, query.month, paging);
  const { items, next } = await scope.table.page(isWaiting ? unmatchedPayments : payments, paging);
  return { items: items.map(({ data }) => data), next };
}

function mentions({ amount, note, invoiceNumber, bank }: Payment, text: string): boolean {
  const { kind: _, remitted: _items, ...details } = bank ?? {};
  const fields = [amount, amount.replace('.', ','), note, invoiceNumber, ...Object.values<string>(details)];
  return fields.some((field) => field?.toLowerCase().includes(text.toLowerCase()));
}

const fits = (payment: Payment, { status, customerId, month: wanted, q }: ListQuery) =>
  (!status || payment.status === status) &&
  (!customerId || [payment, ...(payment.shares ?? [])].some((owner) => owner.customerId === customerId)) &&
  (!wanted || monthOf(payment.receivedOn) === wanted) &&
  (!q || mentions(payment, q));

export const paymentListRoute = route({
  method: 'GET',
  path: '/payments',
  summary: 'List each payment. With a filter, go on until `next` is null.',
  callers: STAFF,
  query: listQuery,
  response: listOf(paymentView),
  handle: (scope, { query }) =>
    gathered(scope, query, async (after) => {
      const { items, next } = await candidates(scope, query, after);
      return { items: items.filter((one) => fits(one, query)).map((one) => paymentView.parse(one)), next };
    }),
});
