import { randomUUID } from 'node:crypto';
import { oneOffOf } from '../../../domain/accounts/invoices/one-off.ts';
import type { Contract } from '../../../domain/facts/contracts/contract.ts';
import { InvalidInput } from '../../../domain/values/errors.ts';
import { sumOfMoney } from '../../../domain/values/fields.ts';
import type { Day } from '../../../domain/values/time/days.ts';
import { customerOf } from '../../ledger/booked-routes.ts';
import type { Books } from '../../ledger/books.ts';
import { addCharge, charges } from '../../ledger/charges.ts';
import { create } from '../../platform/table/collection.ts';

export const feeEur = sumOfMoney
  .optional()
  .describe("For a reconnection, without VAT: the pack's `switching` charge, on the customer's next invoice");

/** A charge like any that a clerk makes, so it can be withdrawn like one. */
export async function chargeReconnection(books: Books, contract: Contract, amount: string, day: Day) {
  const { today, pack } = books.scope;
  const { customerId, meteringPointEic } = contract;
  const fields = {
    id: `reconnection-${randomUUID()}`,
    customerId,
    code: 'switching',
    amount,
    day,
    meteringPointEic,
  };
  try {
    await customerOf(books.scope, customerId);
    const charge = oneOffOf(fields, today, pack);
    await addCharge(books, customerId, charge);
    books.add(create(charges.key(fields.id), { ...fields, amount: charge.amount, status: 'charged' }));
  } catch (error) {
    if (!(error instanceof InvalidInput)) throw error;
    throw new InvalidInput(...error.faults.map(({ detail }) => ({ field: 'feeEur', detail })));
  }
}
