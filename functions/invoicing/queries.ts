export { invoiceEntries } from './invoices/migration.ts';
export { findGeneralServiceData, generalServicePrices, invoicesAfter } from './invoices/sales.ts';
export { findPdf } from './invoices/stored-pdf.ts';
export { moneyRecord, moneyStanding } from './personal/record.ts';
export { PointData } from './pricing/point-data.ts';
export { findBilledMonths, findConnectionRequest, findInvoice } from './reads.ts';
export { billingFigures, runsUnderWay } from './runs/figures.ts';
