import { onTestFinished } from 'vitest';
import { clockTicked } from '../../events/tenancy.ts';
import { dueJobs } from '../../functions/platform/jobs/due.ts';
import { job } from '../../functions/platform/jobs/job.ts';
import { envelopeOf } from '../../functions/platform/outbox.ts';
import { TenantTable } from '../../functions/platform/table/tenant-table.ts';
import { worker } from '../../functions/platform/worker.ts';

export const testJob = (fields) =>
  job({
    context: 'metering',
    name: 'counting',
    title: { et: 'Loendamine', en: 'Counting' },
    priority: 'normal',
    ...fields,
  });

/** A worker of these jobs, which the service lists until the test ends. Only the test delivers to it. */
export function workerOf(tenant, ...jobs) {
  const { settings } = tenant.service;
  const known = settings.jobs;
  settings.jobs = [...known, ...jobs];
  onTestFinished(() => void (settings.jobs = known));
  const handler = worker('metering', jobs).createHandler({ ...settings, logLevel: 'SILENT' });
  const table = new TenantTable(settings, tenant.id, 'metering');

  /** Answers whether the message was taken. */
  async function deliver(event, hasTime = () => true) {
    const body = JSON.stringify({ detail: envelopeOf(tenant.id, event) });
    const invocation = { getRemainingTimeInMillis: () => (hasTime() ? 300_000 : 19_000) };
    const answer = await handler({ Records: [{ messageId: '1', body }] }, invocation);
    return answer.batchItemFailures.length === 0;
  }
  const due = () => dueJobs({ settings, table }, jobs);
  return {
    table,
    deliver,
    due,
    tick: async (hasTime) => deliver(clockTicked.of({ dueJobs: await due() }), hasTime),
    view: async () => (await tenant.list('/jobs')).find(({ name }) => name === jobs[0].name),
  };
}
