import type { Invoice } from '../../../domain/accounts/invoices/invoice.ts';
import { getFile } from '../../platform/files.ts';
import type { Storage } from '../../platform/scope.ts';
import { pdfFileName } from '../items.ts';

export const findPdf = (storage: Storage, invoice: Invoice) =>
  getFile(storage, 'invoicing', pdfFileName(invoice));
