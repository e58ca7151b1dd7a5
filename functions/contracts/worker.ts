import { movingInAccepted, movingInCheckRequested } from '../../events/data-migration.ts';
import { sellerAgreementReported, supplyReported } from '../../events/hub.ts';
import { clockTicked } from '../../events/tenancy.ts';
import { migrating } from '../platform/migrating.ts';
import { on, worker } from '../platform/worker.ts';
import { workCheck } from './data-migration/background-check.ts';
import { removeOldFiles } from './data-migration/held-files.ts';
import { resumeMove, workMove } from './data-migration/work.ts';
import { retryReports, takeReport } from './hub/reports.ts';
import { countEndFromSending } from './life/operator-notice.ts';
import { erasingCustomers } from './personal/erase.ts';

export default worker('contracts', [
  on(movingInCheckRequested, (scope, { checkId }) => workCheck(scope, checkId)),
  on(movingInAccepted, (scope, { moveId }) => workMove(scope, moveId)),
  on(clockTicked, async (scope) => {
    await removeOldFiles(scope);
    await resumeMove(scope);
  }),
  on(supplyReported, (scope, report) => takeReport(scope, { kind: 'supply', ...report })),
  on(sellerAgreementReported, (scope, report) => takeReport(scope, { kind: 'joint-invoice', ...report })),
  on(clockTicked, retryReports),
  migrating,
  countEndFromSending,
  ...erasingCustomers,
]);
