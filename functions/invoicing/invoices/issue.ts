import { invoiceEntry } from '../../../domain/accounts/invoices/invoice-entry.ts';
import type { Draft, Invoice } from '../../../domain/accounts/invoices/invoice.ts';
import { invoiceNumber } from '../../../domain/accounts/invoices/invoice.ts';
import { accountIdOf } from '../../../domain/accounts/ledger/entry.ts';
import { invariant } from '../../../domain/values/errors.ts';
import { invoiceIssued } from '../../../events/invoicing.ts';
import type { Books } from '../../ledger/books.ts';
import { unique } from '../../platform/batches.ts';
import { create, put, replace } from '../../platform/table/collection.ts';
import type { Inputs } from '../items.ts';
import { invoiceKey, invoiceNumbers, lastNumberKey } from '../items.ts';

export interface Bill {
  draft: Draft;
  inputs: Inputs;
}

/** The invoice, two listings, two copies of its entry and its event; for a seller also its listing and its account. */
export const itemsToIssue = ({ draft }: Bill) => (draft.payer.kind === 'seller' ? 8 : 6);

/** Numbers and books invoices. The counter moves with them, so no gap can arise. Call it once in a transaction. */
export async function issue(books: Books, bills: readonly Bill[]): Promise<Invoice[]> {
  if (bills.length === 0) return [];
  const counter = await books.scope.table.get(lastNumberKey);
  const last = counter?.data ?? 0;
  books.add(replace(lastNumberKey, counter, last + bills.length));
  const invoices = [];
  for (const [index, { draft, inputs }] of bills.entries()) {
    const { month, operator, customerId, payer } = draft;
    invariant(operator, 'an invoice names its operator');
    const number = invoiceNumber(last + index + 1);
    const invoice = { number, ...draft, operator };
    const lists = [
      invoiceNumbers,
      ...unique([customerId, accountIdOf(payer)]).map((accountId) => invoiceNumbers.of(accountId)),
    ];
    books.add(
      create(invoiceKey(number), { invoice, inputs }),
      ...lists.map((list) => put(list.key(month, sortable(number)), number)),
    );
    books.announce(invoiceIssued.of({ number }));
    await books.post(invoiceEntry(invoice, inputs.contracts));
    invoices.push(invoice);
  }
  return invoices;
}

/** A number that has outgrown its six digits must still sort after those that have not. */
const sortable = (number: string) => 'z'.repeat(number.length - invoiceNumber(1).length) + number;
