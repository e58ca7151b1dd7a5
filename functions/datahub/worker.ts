import { randomUUID } from 'node:crypto';
import { isLater } from '../../domain/facts/contracts/cut-off.ts';
import { monthOf } from '../../domain/values/time/days.ts';
import { connectionRequestChanged } from '../../events/connection-requests.ts';
import { contractChanged, meteringPointChanged } from '../../events/contracts.ts';
import { connectionChanged } from '../../events/invoicing.ts';
import { meterDataImported } from '../../events/metering.ts';
import { gasQualityChanged, readingsChanged } from '../../events/readings.ts';
import { runNow } from '../platform/jobs/run.ts';
import type { Scope } from '../platform/scope.ts';
import { on, worker } from '../platform/worker.ts';
import { liveFeed } from './hub/access.ts';
import type { Task } from './items.ts';
import { switchings } from './items.ts';
import { eraseMessages } from './personal/erase.ts';
import { taskWrite } from './review/plan.ts';
import { feedJob } from './work.ts';

/** With the feed off this is one read, and in a deployment with no hub none. Turning it on looks at everything. */
async function review(scope: Scope, task: Task): Promise<void> {
  const feed = await liveFeed(scope);
  if (!feed) return;
  await scope.table.commit([taskWrite(feed, task, randomUUID())]);
  await runNow(scope, feedJob);
}

const reachFrom = (fromDay?: string) => ({ fromMonth: fromDay && monthOf(fromDay) });

export default worker('datahub', [
  feedJob,
  eraseMessages,
  on(contractChanged, (scope, { meteringPoints }) => review(scope, { kind: 'points', eics: meteringPoints })),
  on(meteringPointChanged, (scope, { eic, fromDay }) =>
    review(scope, { kind: 'points', eics: [eic], data: { ...reachFrom(fromDay), onlyGas: true } }),
  ),
  on(readingsChanged, (scope, { eic, fromDay }) =>
    review(scope, { kind: 'points', eics: [eic], data: reachFrom(fromDay) }),
  ),
  on(meterDataImported, (scope, { importId }) => review(scope, { kind: 'import', importId })),
  on(gasQualityChanged, (scope, { month }) =>
    review(scope, { kind: 'sweep', data: { fromMonth: month, onlyGas: true } }),
  ),
  on(connectionRequestChanged, (scope, { id }) => review(scope, { kind: 'request', id })),
  on(connectionChanged, async (scope, { eic, state, ...change }) => {
    const switching = { ...change, isCut: state === 'cut' };
    await scope.table.amend(switchings.key(eic), (known) => isLater(switching, known) && { data: switching });
    await review(scope, { kind: 'points', eics: [eic] });
  }),
]);
