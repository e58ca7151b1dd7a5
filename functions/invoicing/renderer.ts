import { invoiceIssued, invoiceRendered } from '../../events/invoicing.ts';
import { renderInvoice } from '../documents/render.ts';
import { putFile } from '../platform/files.ts';
import { on, worker } from '../platform/worker.ts';
import { pdfFileName } from './items.ts';
import { eraseFiles } from './personal/erase-files.ts';
import { findInvoice, findPdf } from './reads.ts';

/** Apart from the billing worker, so that a run neither waits for PDFs nor loads their library. */
export default worker('invoicing', [
  on(invoiceIssued, async (scope, { number }) => {
    const invoice = (await findInvoice(scope, number))!;
    if (!(await findPdf(scope, invoice)))
      await putFile(scope, pdfFileName(invoice), await renderInvoice(invoice, invoice.language));
    await scope.table.commit([], [invoiceRendered.of({ number })]);
  }),
  eraseFiles,
]);
