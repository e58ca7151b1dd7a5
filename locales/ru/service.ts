import bank from './codes/bank.ts';
import basis from './codes/basis.ts';
import billing from './codes/billing.ts';
import collections from './codes/collections.ts';
import contracts from './codes/contracts.ts';
import dataMigration from './codes/data-migration.ts';
import datahub from './codes/datahub.ts';
import fields from './codes/fields.ts';
import input from './codes/input.ts';
import meterFiles from './codes/meter-files.ts';
import metering from './codes/metering.ts';
import notifications from './codes/notifications.ts';
import outages from './codes/outages.ts';
import packs from './codes/packs.ts';
import platform from './codes/platform.ts';
import priceFiles from './codes/price-files.ts';
import receivables from './codes/receivables.ts';
import records from './codes/records.ts';
import regulator from './codes/regulator.ts';
import tables from './codes/tables.ts';
import tenancy from './codes/tenancy.ts';
import charges from './documents/charges.ts';
import customerSheet from './documents/customer-sheet.ts';
import eInvoices from './documents/e-invoices.ts';
import formats from './documents/formats.ts';
import headings from './documents/headings.ts';
import invoice from './documents/invoice.ts';
import jobs from './documents/jobs.ts';
import mail from './documents/mail.ts';
import names from './documents/names.ts';
import notices from './documents/notices.ts';
import personalData from './documents/personal-data.ts';
import actions from './shared/actions.ts';

export const codes = {
  ...bank,
  ...basis,
  ...billing,
  ...collections,
  ...contracts,
  ...dataMigration,
  ...datahub,
  ...fields,
  ...input,
  ...meterFiles,
  ...metering,
  ...notifications,
  ...outages,
  ...packs,
  ...platform,
  ...priceFiles,
  ...receivables,
  ...records,
  ...regulator,
  ...tables,
  ...tenancy,
};

export default {
  ...codes,
  ...customerSheet,
  ...eInvoices,
  ...formats,
  ...headings,
  ...invoice,
  ...jobs,
  ...mail,
  ...names,
  ...notices,
  ...personalData,
  ...actions,
  ...charges,
};
