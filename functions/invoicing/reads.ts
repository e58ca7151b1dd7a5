import { invoiceNumber } from '../../domain/accounts/invoices/invoice.ts';
import type { Invoice } from '../../domain/accounts/invoices/invoice.ts';
import type { Month } from '../../domain/values/time/days.ts';
import { accounts } from '../ledger/accounts.ts';
import { dataIn } from '../platform/erasing.ts';
import { getFile } from '../platform/files.ts';
import type { Storage } from '../platform/scope.ts';
import type { Stored } from '../platform/table/collection.ts';
import { priceData, publishedPrices } from './general-service/items.ts';
import { billedMonthsKey, invoiceKey, pdfFileName } from './items.ts';

export const findBilledMonths = ({ table }: Storage) => table.find(billedMonthsKey);

/** The tenant's first month. Before any run has issued, the given one would be. */
export const firstMonthOr = async (storage: Storage, month: Month) =>
  (await findBilledMonths(storage))?.first ?? month;

export const findInvoice = async ({ table }: Storage, number: string) =>
  (await table.find(invoiceKey(number)))?.invoice;

export const isCancelled = async ({ table }: Storage, { customerId, number }: Invoice) =>
  Boolean((await table.find(accounts.key(customerId)))?.cancelled?.includes(number));

export const findInvoices = async ({ table }: Storage, numbers: readonly string[]) =>
  (await table.getMany(numbers.map(invoiceKey))).flatMap((record) => record?.data.invoice ?? []);

/** In the order of the numbers, which must all have been issued. */
export async function numberedInvoices({ table }: Storage, numbers: readonly string[]) {
  return (await table.getMany(numbers.map(invoiceKey))).map((record) => record!.data.invoice);
}

/** Those that some items of `invoiceNumbers` name. */
export const listedInvoices = (storage: Storage, listings: readonly Stored<string>[]) =>
  numberedInvoices(storage, dataIn(listings));

export const findPdf = (storage: Storage, invoice: Invoice) =>
  getFile(storage, 'invoicing', pdfFileName(invoice));

/** The invoices that were issued next after the first so many. The series has no gaps, so a missing number is its end. */
export async function invoicesAfter({ table }: Storage, count: number, limit: number) {
  const keys = Array.from({ length: limit }, (_, index) => invoiceKey(invoiceNumber(count + index + 1)));
  const stored = await table.getMany(keys);
  const end = stored.indexOf(undefined);
  return stored.slice(0, end < 0 ? limit : end).map((item) => item!.data);
}

export const generalServicePrices = ({ table }: Storage) => table.all(publishedPrices);
export const findGeneralServiceData = ({ table }: Storage, month: Month) => table.find(priceData.key(month));
