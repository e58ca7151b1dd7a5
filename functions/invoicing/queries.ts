export { invoiceOf } from './invoices/access.ts';
export { invoiceEntries } from './invoices/migration.ts';
export { findGeneralServiceData, generalServicePrices, invoicesAfter } from './invoices/sales.ts';
export { findPdf } from './invoices/stored-pdf.ts';
export { invoicingRecord } from './personal/record.ts';
export { invoicingTies } from './personal/unsettled.ts';
export { PointData } from './pricing/point-data.ts';
export { findBilledMonths, findInvoice, findInvoices } from './reads.ts';
export { billingFigures, runsUnderWay } from './runs/figures.ts';
