import type { Invoice } from '../../../domain/accounts/invoices/invoice.ts';
import { say } from '../../../domain/values/messages/message.ts';
import { found } from '../../platform/http/problem.ts';
import type { Storage } from '../../platform/scope.ts';
import type { InvoiceRecord } from '../items.ts';
import { invoiceKey } from '../items.ts';

/** A seller or a customer sees only what they pay, as an invoice tells of its payer's account. */
export function isShownTo({ caller }: Storage, { payer }: Pick<Invoice, 'payer'>): boolean {
  if (caller?.role !== 'seller' && caller?.role !== 'customer') return true;
  return payer.kind === caller.role && payer.id === (caller.sellerEic ?? caller.customerId);
}

/** One that the caller may not see does not exist to them. */
export async function invoiceRecordOf(storage: Storage, number: string): Promise<InvoiceRecord> {
  const record = await storage.table.find(invoiceKey(number));
  return found(
    record && isShownTo(storage, record.invoice) ? record : undefined,
    say('invoice.unknown', { number }),
  );
}

export const invoiceOf = async (storage: Storage, number: string) =>
  (await invoiceRecordOf(storage, number)).invoice;
