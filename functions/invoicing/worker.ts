import {
  buildingChanged,
  contractChanged,
  meteringPointChanged,
  sellerAgreementChanged,
  supplyChanged,
} from '../../events/contracts.ts';
import { meterDataImported } from '../../events/metering.ts';
import { pointOutagesChanged } from '../../events/outages.ts';
import { gasQualityChanged, readingsChanged } from '../../events/readings.ts';
import { autoBillingChanged } from '../../events/tenancy.ts';
import { collectionsWork } from '../collections/work.ts';
import { wake } from '../platform/jobs/records.ts';
import { migrating } from '../platform/migrating.ts';
import { on, worker } from '../platform/worker.ts';
import { receivablesWork } from '../receivables/work.ts';
import { generalServiceJob } from './general-service/calculate.ts';
import { eraseInvoices } from './personal/erase.ts';
import { autoBillingJob } from './runs/auto-billing.ts';
import {
  changesFrom,
  noteBuildingChange,
  noteCustomerChanges,
  noteGasQuality,
  noteImport,
  notePointChanges,
  noteSellerChange,
} from './runs/changes.ts';
import { billingRunJob } from './runs/work-run.ts';
import { priceFetchJob } from './spot-prices/fetch-prices.ts';
import { whatIfJob } from './what-if/work.ts';

export default worker('invoicing', [
  generalServiceJob,
  billingRunJob,
  autoBillingJob,
  on(autoBillingChanged, ({ table }) => table.commit([wake(autoBillingJob)])),
  on(contractChanged, async (scope, { customerIds, meteringPoints, fromDay }) => {
    await noteCustomerChanges(scope, changesFrom(customerIds, fromDay));
    await notePointChanges(scope, changesFrom(meteringPoints, fromDay));
  }),
  on(supplyChanged, (scope, { meteringPoints, fromDay }) =>
    notePointChanges(scope, changesFrom(meteringPoints, fromDay)),
  ),
  on(meteringPointChanged, (scope, { eic, fromDay }) => notePointChanges(scope, changesFrom([eic], fromDay))),
  on(readingsChanged, (scope, { eic, fromDay }) => notePointChanges(scope, changesFrom([eic], fromDay))),
  on(pointOutagesChanged, (scope, { eic, fromMonth }) =>
    notePointChanges(scope, changesFrom([eic], fromMonth)),
  ),
  on(sellerAgreementChanged, noteSellerChange),
  ...receivablesWork,
  ...collectionsWork,
  eraseInvoices,
  migrating,
  on(buildingChanged, noteBuildingChange),
  on(meterDataImported, (scope, { importId }) => noteImport(scope, importId)),
  on(gasQualityChanged, (scope, { month }) => noteGasQuality(scope, month)),
  whatIfJob,
  priceFetchJob,
]);
