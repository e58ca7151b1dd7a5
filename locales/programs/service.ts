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

/** The English that programs know, where people are told otherwise. It names fields, ids and formats as the API does. */
export default {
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
