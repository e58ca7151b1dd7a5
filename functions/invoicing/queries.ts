export { invoiceOf } from './invoices/access.ts';
export { invoiceEntries } from './invoices/migration.ts';
export { invoicingRecord } from './personal/record.ts';
export { invoicingTies } from './personal/unsettled.ts';
export { PointData } from './pricing/point-data.ts';
export * from './reads.ts';
export { billingFigures, runsUnderWay } from './runs/figures.ts';
