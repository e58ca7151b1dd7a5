import type { Instant } from '../../../domain/values/time/days.ts';
import type { Scope } from '../scope.ts';
import type { Collection, Stored } from '../table/collection.ts';
import type { Job, JobInfo } from './job.ts';
import { dueAt, job, more } from './job.ts';
import { earliest } from './records.ts';

const ITEMS_A_STEP = 10;

interface Timed<Data> extends JobInfo, Partial<Pick<Job, 'priority'>> {
  items: Collection<Data>;
  /** The hourly look meets a midnight. For any other time, whoever writes an item wakes the job. */
  timeOf: (data: Data) => Instant;
  /** It must also remove the item, or put its time off. */
  handle: (scope: Scope, item: Stored<Data>) => Promise<unknown>;
}

/** Handles each item at its own time. After missed ticks that comes late, but it comes. */
export const timedJob = <Data>({ items, timeOf, handle, ...info }: Timed<Data>): Job =>
  job({
    priority: 'urgent',
    ...info,
    async step(scope) {
      const all = (await scope.table.page(items)).items;
      const due = all.filter(({ data }) => timeOf(data) <= scope.now);
      for (const item of due.slice(0, ITEMS_A_STEP)) await handle(scope, item);
      return due.length > 0 ? more() : dueAt(earliest(...all.map(({ data }) => timeOf(data))));
    },
  });
