import middy from '@middy/core';
import pMap from 'p-map';
import { NO_JOB, clockTicked } from '../../events/tenancy.ts';
import { CONCURRENCY } from '../platform/batches.ts';
import { publish } from '../platform/bus.ts';
import { dueJobs } from '../platform/jobs/due.ts';
import type { Lambda } from '../platform/lambda.ts';
import { logOf } from '../platform/log.ts';
import { emitMetrics } from '../platform/metrics.ts';
import { envelopeOf } from '../platform/outbox.ts';
import type { Settings } from '../platform/settings.ts';
import { TenantTable } from '../platform/table/tenant-table.ts';
import { tenantIds } from './tenant-ids.ts';

/** If the records cannot be read, the tick names no jobs, and each worker looks for itself. */
async function tickOf(settings: Settings, tenant: string) {
  const storage = { settings, table: new TenantTable(settings, tenant, 'tenancy') };
  const due = await dueJobs(storage, settings.jobs!).catch((error: unknown) => {
    logOf(settings).error("A tenant's jobs cannot be read", { tenant, error });
    return undefined;
  });
  return envelopeOf(tenant, clockTicked.of({ dueJobs: due?.length === 0 ? [NO_JOB] : due }));
}

/** Gives every tenant a tick that names its due jobs. It needs no outbox, since the next tick does whatever a lost one would have. */
const scheduler: Lambda<unknown, void> = {
  context: 'tenancy',
  createHandler: (settings) =>
    middy(async () => {
      for await (const ids of tenantIds(settings)) {
        const ticks = await pMap(ids, (id) => tickOf(settings, id), CONCURRENCY);
        const lost = (await publish(settings, ticks)).filter((accepted) => !accepted).length;
        if (lost > 0) logOf(settings).warn('EventBridge refused ticks', { lost });
        // The heartbeat of the alarm `no-ticks`.
        emitMetrics(settings, { TenantsTicked: ticks.length - lost }, {});
      }
    }),
};
export default scheduler;
