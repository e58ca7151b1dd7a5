import type { Storage } from '../platform/scope.ts';
import { billedMonthsKey, invoiceKey } from './items.ts';

export const findBilledMonths = ({ table }: Storage) => table.find(billedMonthsKey);

export const findInvoice = async ({ table }: Storage, number: string) =>
  (await table.find(invoiceKey(number)))?.invoice;

export const findInvoices = async ({ table }: Storage, numbers: readonly string[]) =>
  (await table.getMany(numbers.map(invoiceKey))).flatMap((record) => record?.data.invoice ?? []);

/** In the order of the numbers, which must all have been issued. */
export async function numberedInvoices({ table }: Storage, numbers: readonly string[]) {
  return (await table.getMany(numbers.map(invoiceKey))).map((record) => record!.data.invoice);
}

/** Those that some items of `invoiceNumbers` name. */
export const listedInvoices = (storage: Storage, listings: readonly { data: string }[]) =>
  numberedInvoices(
    storage,
    listings.map(({ data }) => data),
  );
