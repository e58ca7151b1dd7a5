import type { Invoice } from '../../domain/accounts/invoices/invoice.ts';

/** As it was stored, or else drawn again. The library is loaded only then, and the function needs the fonts. */
export async function pdfOf(invoice: Invoice, stored: Uint8Array | undefined): Promise<Uint8Array> {
  return stored ?? (await import('./render.ts')).renderInvoice(invoice, invoice.language);
}
