import { charges } from '../../ledger/charges.ts';
import { itemsWhere } from '../../platform/erasing.ts';
import type { Storage } from '../../platform/scope.ts';
import { invoiceKey, invoiceNumbers } from '../items.ts';

export async function invoicesOf({ table }: Storage, customerId: string) {
  const numbers = await table.all(invoiceNumbers.of(customerId));
  return (await table.getMany(numbers.map(invoiceKey))).filter((record) => record !== undefined);
}

export const chargesOf = (storage: Storage, customerId: string) =>
  itemsWhere(storage, charges, (charge) => charge.customerId === customerId);
