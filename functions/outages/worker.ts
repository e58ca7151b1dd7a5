import { contractChanged, meteringPointChanged } from '../../events/contracts.ts';
import { connectionChanged } from '../../events/invoicing.ts';
import { meterDataImported } from '../../events/metering.ts';
import { outageLogAccepted, outageRecorded } from '../../events/outages.ts';
import { clockTicked, packActivated } from '../../events/tenancy.ts';
import { migrating } from '../platform/migrating.ts';
import { on, worker } from '../platform/worker.ts';
import { warnOfAllSteps } from './alerts.ts';
import { surveyAreas } from './areas.ts';
import { calculate, calculateDue } from './calculator.ts';
import { askForConsent, askNewcomers } from './consents/ask.ts';
import { warnOfLackingConsent } from './consents/valid.ts';
import { applyLog } from './log/apply.ts';
import { checkImport, checkMeters } from './meters/checks.ts';
import { eraseNotes } from './personal/erase.ts';
import { recalculatePoints } from './recalculate.ts';
import { serviceSubscriptions } from './service/subscriptions.ts';
import { recalculatePeaks, sweepIfDue } from './sweep.ts';
import { noteSwitching } from './switchings.ts';

export default worker('outages', [
  on(clockTicked, warnOfAllSteps),
  on(clockTicked, applyLog),
  on(clockTicked, calculateDue),
  on(clockTicked, sweepIfDue),
  on(outageRecorded, (scope, { outageId }) => calculate(scope, outageId)),
  on(outageRecorded, (scope, { outageId }) => askForConsent(scope, outageId)),
  on(clockTicked, warnOfLackingConsent),
  on(outageLogAccepted, applyLog),
  on(packActivated, calculateDue),
  on(packActivated, sweepIfDue),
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
  eraseNotes,
  // Last, as an event's jobs run in this order and these can wait.
  on(meterDataImported, (scope, { importId }) => checkImport(scope, importId)),
  on(outageRecorded, checkMeters),
  on(clockTicked, checkMeters),
  migrating,
  on(clockTicked, surveyAreas),
]);
