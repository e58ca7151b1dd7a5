import type { Invoice } from '../../../../domain/accounts/invoices/invoice.ts';
import { getFile } from '../../../platform/files.ts';
import type { Storage } from '../../../platform/scope.ts';
import { pdfFileName } from '../../items.ts';

export const findPdf = (storage: Storage, invoice: Invoice) =>
  getFile(storage, 'invoicing', pdfFileName(invoice));

/** As it was stored, or else drawn again. The library is loaded only then, and the function needs the fonts. */
export async function pdfOf(storage: Storage, invoice: Invoice): Promise<Uint8Array> {
  const stored = await findPdf(storage, invoice);
  return stored ?? (await import('../render.ts')).renderInvoice(invoice, invoice.language);
}
