import { contractChanged, meteringPointChanged } from '../../events/contracts.ts';
import { connectionChanged } from '../../events/invoicing.ts';
import { meterDataImported } from '../../events/metering.ts';
import { outageRecorded } from '../../events/outages.ts';
import { runNow } from '../platform/jobs/run.ts';
import { migrating } from '../platform/migrating.ts';
import { on, worker } from '../platform/worker.ts';
import { stepWarningsJob } from './alerts.ts';
import { askForConsent, askNewcomers } from './consents/ask.ts';
import { consentWarningsJob } from './consents/valid.ts';
import { outageLogJob } from './log/apply.ts';
import { checkImport, meterCheckJob } from './meters/checks.ts';
import { eraseNotes } from './personal/erase.ts';
import { areaSurveyJob } from './recording/areas.ts';
import { calculationJob } from './reductions/calculator.ts';
import { recalculatePoints } from './reductions/recalculate.ts';
import { recalculatePeaks, sweepJob } from './reductions/sweep.ts';
import { serviceSubscriptions } from './service/subscriptions.ts';
import { noteSwitching } from './switchings.ts';
import { noteSending } from './telling.ts';

export default worker('outages', [
  stepWarningsJob,
  consentWarningsJob,
  outageLogJob,
  calculationJob,
  sweepJob,
  meterCheckJob,
  areaSurveyJob,
  // Before the asking, as a newcomer is asked only about outages that have reached their point.
  on(outageRecorded, (scope, { outageId }) => runNow(scope, calculationJob, outageId)),
  on(outageRecorded, (scope, { outageId }) => askForConsent(scope, outageId)),
  on(meterDataImported, (scope, { importId }) => recalculatePeaks(scope, importId)),
  on(meteringPointChanged, (scope, { eic }) => recalculatePoints(scope, [{ eic }])),
  on(contractChanged, (scope, { meteringPoints }) =>
    recalculatePoints(
      scope,
      meteringPoints.map((eic) => ({ eic })),
    ),
  ),
  on(contractChanged, (scope, { meteringPoints }) => askNewcomers(scope, meteringPoints)),
  on(connectionChanged, (scope, { eic, state, ...change }) =>
    noteSwitching(scope, eic, { ...change, isCut: state === 'cut' }),
  ),
  ...serviceSubscriptions,
  noteSending,
  eraseNotes,
  on(meterDataImported, (scope, { importId }) => checkImport(scope, importId)),
  migrating,
]);
