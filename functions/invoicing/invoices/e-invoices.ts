import * as z from 'zod';
import type { Invoice } from '../../../domain/accounts/invoices/invoice.ts';
import { estonianEInvoice } from '../../../domain/formats/e-invoices/estonian.ts';
import { ublInvoice } from '../../../domain/formats/e-invoices/ubl.ts';
import { id } from '../../../domain/values/fields.ts';
import { STAFF, route } from '../../platform/http/route.ts';
import { invoiceOf } from './access.ts';

function download(format: string, standard: string, write: (invoice: Invoice) => string) {
  return route({
    method: 'GET',
    path: `/invoices/{number}/${format}`,
    summary: `Download an invoice or a credit note as ${standard}`,
    callers: [...STAFF, 'seller', 'customer'],
    params: z.object({ number: id }),
    response: 'application/xml',
    async handle(scope, { params: { number } }) {
      const invoice = await invoiceOf(scope, number);
      return { fileName: `${number}.${format}.xml`, bytes: Buffer.from(write(invoice)) };
    },
  });
}

export const eInvoiceRoutes = [
  download('e-invoice', 'an Estonian e-invoice 1.2', (invoice) => estonianEInvoice([invoice])),
  download('ubl', 'UBL under Peppol BIS Billing 3.0', ublInvoice),
];
