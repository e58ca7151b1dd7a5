import { deadlinesNear } from '../../../domain/formats/datahub/deadlines.ts';
import type { Write } from '../../platform/table/collection.ts';
import { put } from '../../platform/table/collection.ts';
import type { Feed, Progress, Task } from '../items.ts';
import { itemsOf } from '../items.ts';
import type { Run } from '../run.ts';

/** The short and the urgent go before the long. */
const TURNS: Task['kind'][] = [
  'deadline',
  'request',
  'resend',
  'points',
  'import',
  'resend-refused',
  'sweep',
];

/** In place of any of the same kind and name, which so starts over. */
export const taskWrite = (feed: Feed, task: Task, name: string): Write =>
  put(itemsOf(feed).tasks.key(String(TURNS.indexOf(task.kind)), name), task);

/** The tasks that no event brings: those of new settings, of a new day, and of a deadline that is near. */
export async function planTasks(run: Run): Promise<void> {
  const { feed, progress, scope } = run;
  const change: Progress = {};
  const writes: Write[] = [];
  if (progress.catchUps !== feed.catchUps) {
    Object.assign(change, { catchUps: feed.catchUps, invoicesSeen: 0, sweptOn: scope.today });
    writes.push(taskWrite(feed, { kind: 'sweep', data: {} }, 'catch-up'));
  } else if (progress.sweptOn !== scope.today) {
    // A customer's details and a new point come with no event, and dated facts take effect with none.
    change.sweptOn = scope.today;
    writes.push(taskWrite(feed, { kind: 'sweep' }, 'daily'));
  }
  if (progress.edition !== feed.edition) {
    Object.assign(change, { edition: feed.edition, pausedUntil: undefined, pollAt: undefined });
    writes.push(taskWrite(feed, { kind: 'resend-refused' }, 'settings'));
  }
  const near = scope.pack.commodities.flatMap((one) => deadlinesNear(scope.now, one, scope.pack.holidays));
  for (const deadline of near) {
    const name = `${deadline.kind}-${deadline.commodity}`;
    if (deadline.warnAt <= feed.onSince || progress.deadlines?.[name] === deadline.dueOn) continue;
    change.deadlines = { ...progress.deadlines, ...change.deadlines, [name]: deadline.dueOn };
    writes.push(taskWrite(feed, { kind: 'deadline', deadline }, name));
  }
  if (writes.length > 0) await run.advance(change, writes);
}
