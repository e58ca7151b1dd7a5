import { dataMigrationCheckRequested } from '../../events/data-migration.ts';
import { sellerAgreementReported, supplyReported } from '../../events/hub.ts';
import { migrating } from '../platform/migrating.ts';
import { on, worker } from '../platform/worker.ts';
import { workCheck } from './data-migration/background-check.ts';
import { heldFilesJob } from './data-migration/held-files.ts';
import { dataMigrationJob } from './data-migration/work.ts';
import { takeReport, waitingReportsJob } from './hub/reports.ts';
import { countEndFromSending } from './network-contracts/life/operator-notice.ts';
import { erasingCustomers } from './personal/erase.ts';

export default worker('contracts', [
  on(dataMigrationCheckRequested, (scope, { checkId }) => workCheck(scope, checkId)),
  dataMigrationJob,
  heldFilesJob,
  on(supplyReported, (scope, report) => takeReport(scope, { kind: 'supply', ...report })),
  on(sellerAgreementReported, (scope, report) => takeReport(scope, { kind: 'joint-invoice', ...report })),
  waitingReportsJob,
  migrating,
  countEndFromSending,
  ...erasingCustomers,
]);
