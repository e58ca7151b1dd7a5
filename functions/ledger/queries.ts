export { invoiceEntries } from './migration.ts';
