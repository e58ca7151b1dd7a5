import {
  buildingChanged,
  contractChanged,
  meteringPointChanged,
  sellerAgreementChanged,
  supplyChanged,
} from '../../events/contracts.ts';
import { billingRunRequested, generalServicePriceRequested } from '../../events/invoicing.ts';
import { meterDataImported } from '../../events/metering.ts';
import { pointOutagesChanged } from '../../events/outages.ts';
import { gasQualityChanged, readingsChanged } from '../../events/readings.ts';
import { clockTicked } from '../../events/tenancy.ts';
import { whatIfRequested } from '../../events/what-if.ts';
import { collectionsWork } from '../collections/work.ts';
import { migrating } from '../platform/migrating.ts';
import { on, worker } from '../platform/worker.ts';
import { receivablesWork } from '../receivables/work.ts';
import { calculatePrice, resumeCalculations } from './general-service/calculate.ts';
import { eraseBooks } from './personal/erase.ts';
import { runWhatIsDue } from './runs/auto-billing.ts';
import {
  changesFrom,
  noteBuildingChange,
  noteCustomerChanges,
  noteGasQuality,
  noteImport,
  notePointChanges,
  noteSellerChange,
} from './runs/changes.ts';
import { resumeRuns, workRun } from './runs/work-run.ts';
import { priceFetchJob } from './spot-prices/fetch-prices.ts';
import { resumeWhatIfs, workWhatIf } from './what-if/work.ts';

export default worker('invoicing', [
  on(billingRunRequested, (scope, { month }) => workRun(scope, month)),
  on(generalServicePriceRequested, (scope, { month }) => calculatePrice(scope, month)),
  on(clockTicked, resumeCalculations),
  on(clockTicked, resumeRuns),
  on(clockTicked, runWhatIsDue),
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
  eraseBooks,
  migrating,
  on(buildingChanged, noteBuildingChange),
  on(meterDataImported, (scope, { importId }) => noteImport(scope, importId)),
  on(gasQualityChanged, (scope, { month }) => noteGasQuality(scope, month)),
  on(whatIfRequested, (scope, { id }) => workWhatIf(scope, id)),
  on(clockTicked, resumeWhatIfs),
  priceFetchJob,
]);
