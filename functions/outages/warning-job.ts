import type { Instant } from '../../domain/values/time/days.ts';
import type { Job, JobInfo } from '../platform/jobs/job.ts';
import { dueAt, job, more } from '../platform/jobs/job.ts';
import { earliest } from '../platform/jobs/records.ts';
import type { Scope } from '../platform/scope.ts';
import type { Collection, Stored } from '../platform/table/collection.ts';

const WARNINGS_A_STEP = 25;

interface Warnings<Data> extends JobInfo {
  items: Collection<Data>;
  /** The hourly look meets a midnight. For any other time, whoever writes an item wakes the job. */
  timeOf(data: Data): Instant;
  /** It must also remove the item, or put its time off. */
  warn(scope: Scope, item: Stored<Data>): Promise<unknown>;
}

/** Warns of each item at its own time. After missed ticks the warning comes late, but it comes. */
export const warningJob = <Data>(warnings: Warnings<Data>): Job =>
  job({
    context: warnings.context,
    name: warnings.name,
    title: warnings.title,
    priority: 'urgent',
    async step(scope) {
      const { items } = await scope.table.page(warnings.items);
      const due = items.filter(({ data }) => warnings.timeOf(data) <= scope.now);
      for (const item of due.slice(0, WARNINGS_A_STEP)) await warnings.warn(scope, item);
      return due.length > 0 ? more() : dueAt(earliest(...items.map(({ data }) => warnings.timeOf(data))));
    },
  });
