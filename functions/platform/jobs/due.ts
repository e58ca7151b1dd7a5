import { findTenant } from '../../tenancy/queries.ts';
import { unique } from '../batches.ts';
import type { Storage } from '../scope.ts';
import { clockOf } from '../scope.ts';
import { hasEventsToRelease, isHeld } from '../suspension.ts';
import type { JobName } from './job.ts';
import { agendaOf, isDue } from './records.ts';

/** The names of the tenant's due jobs, for a query of each context. Undefined if every worker should look. */
export async function dueJobs(storage: Storage, jobs: readonly JobName[]): Promise<string[] | undefined> {
  const tenant = await findTenant(storage);
  if (!tenant) return [];
  const contexts = unique(jobs.map(({ context }) => context)).filter((one) => !isHeld(tenant, one));
  if (await hasEventsToRelease(storage, tenant, contexts)) return undefined;
  const now = clockOf(tenant);
  const due = contexts.map(async (context) => {
    const agenda = await agendaOf(storage.table, context, now);
    return jobs.filter((job) => job.context === context && agenda(job.name).some((one) => isDue(one, now)));
  });
  return (await Promise.all(due)).flat().map(({ name }) => name);
}
