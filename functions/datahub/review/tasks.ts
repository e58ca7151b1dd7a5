import { dueAgain } from '../../../domain/formats/datahub/message.ts';
import { eicsOf } from '../../../domain/values/lists.ts';
import type { PointRecord } from '../../contracts/queries.ts';
import { findPoints, pointPages } from '../../contracts/queries.ts';
import { importedPoints } from '../../metering/queries.ts';
import { batchesOf } from '../../platform/batches.ts';
import { dataIn } from '../../platform/erasing.ts';
import type { Stored } from '../../platform/table/collection.ts';
import { put, remove } from '../../platform/table/collection.ts';
import { startingWith } from '../../platform/table/tenant-table.ts';
import { finishInTime, requireTime, whileTime } from '../../platform/time-budget.ts';
import type { DataReach, Task } from '../items.ts';
import type { Run } from '../run.ts';
import { reviewAnswer } from '../send/answers.ts';
import { checkDeadline } from './deadlines.ts';
import { reviewData, reviewImported } from './metering-data.ts';
import { reviewRegister } from './register.ts';

const STEP = 100;

type Of<Kind> = Extract<Task, { kind: Kind }>;
/** After each step but the last, what is left of the task. */
type Steps = AsyncGenerator<Task>;

/** Finds what the hub should be told, and makes those messages due. A step done twice changes nothing more. */
export async function doTasks(run: Run): Promise<void> {
  await finishInTime(run.scope, async () => {
    const { items } = await run.scope.table.page(run.items.tasks, { limit: STEP });
    for await (const task of whileTime(run.scope, items)) await doTask(run, task);
    return items.length === STEP;
  });
}

async function doTask(run: Run, { key, data }: Stored<Task>): Promise<void> {
  for await (const left of stepsOf(run, data)) {
    await run.commit([put(key, left)]);
    requireTime(run.scope);
  }
  await run.commit([remove(key)]);
}

async function* stepsOf(run: Run, task: Task): Steps {
  if (task.kind === 'deadline') yield* checkDeadline(run, task);
  else if (task.kind === 'import') yield* reviewImport(run, task);
  else if (task.kind === 'sweep') yield* sweep(run, task);
  else if (task.kind === 'resend-refused') yield* resendRefused(run, task);
  else if (task.kind === 'resend') await resend(run, task.ids);
  else if (task.kind === 'request') await reviewAnswer(run, task.id);
  else await reviewPoints(run, [...(await findPoints(run.scope, task.eics)).values()], task.data);
}

async function reviewPoints(run: Run, points: PointRecord[], reach?: DataReach): Promise<void> {
  await reviewRegister(run, points);
  if (reach) await reviewData(run, points, reach);
}

async function* sweep(run: Run, task: Of<'sweep'>): Steps {
  for await (const { items, next } of pointPages(run.scope, { after: task.after, pageSize: STEP })) {
    await reviewPoints(run, dataIn(items), task.data);
    if (next) yield { ...task, after: next };
  }
}

async function* reviewImport(run: Run, task: Of<'import'>): Steps {
  let reached = 0;
  for await (const page of importedPoints(run.scope, task.importId)) {
    for (const batch of batchesOf(page, STEP)) {
      reached += batch.length;
      if (reached <= (task.done ?? 0)) continue;
      const points = await findPoints(run.scope, eicsOf(batch));
      await reviewRegister(run, [...points.values()]);
      await reviewImported(run, batch, points);
      yield { ...task, done: reached };
    }
  }
}

async function* resendRefused(run: Run, task: Of<'resend-refused'>): Steps {
  const walk = { ...startingWith('refused#'), after: task.after, pageSize: STEP };
  for await (const { items, next } of run.scope.table.pages(run.items.unconfirmed, walk)) {
    await resend(
      run,
      items.map(({ data }) => data.id),
    );
    if (next) yield { ...task, after: next };
  }
}

async function resend(run: Run, ids: string[]): Promise<void> {
  const messages = await run.messages(ids);
  await run.save([...messages.values()].map((message) => dueAgain(message, run.scope.now)));
}
