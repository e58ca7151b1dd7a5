import { invoiceNumber } from '../../../domain/accounts/invoices/invoice.ts';
import type { Month } from '../../../domain/values/time/days.ts';
import type { Storage } from '../../platform/scope.ts';
import { priceData, publishedPrices } from '../general-service/items.ts';
import { invoiceKey } from '../items.ts';

/** The invoices that were issued next after the first so many. The series has no gaps, so a missing number is its end. */
export async function invoicesAfter({ table }: Storage, count: number, limit: number) {
  const keys = Array.from({ length: limit }, (_, index) => invoiceKey(invoiceNumber(count + index + 1)));
  const stored = await table.getMany(keys);
  const end = stored.indexOf(undefined);
  return stored.slice(0, end < 0 ? limit : end).map((item) => item!.data);
}

export const generalServicePrices = ({ table }: Storage) => table.all(publishedPrices);
export const findGeneralServiceData = ({ table }: Storage, month: Month) => table.find(priceData.key(month));
