import { TooLarge } from '../../domain/values/errors.ts';
import type { Instant } from '../../domain/values/time/days.ts';
import { DAY_MS } from '../../domain/values/time/days.ts';
import { dayAt } from '../../domain/values/time/local-time.ts';
import { removeFiles } from '../platform/files.ts';
import { fileOf } from '../platform/http/sheets.ts';
import { putLargeFile } from '../platform/large-files.ts';
import type { Scope } from '../platform/scope.ts';
import type { Stored, Write } from '../platform/table/collection.ts';
import { put, removeIfUnchanged } from '../platform/table/collection.ts';
import { WriteConflict } from '../platform/table/retry.ts';
import { keepDigest } from './digest.ts';
import type { Result, Waiting } from './items.ts';
import { built, waiting } from './items.ts';
import { getJson, putJson } from './json-files.ts';
import type { Progress } from './passes.ts';
import { OutOfTime } from './passes.ts';
import { sheetOf } from './report.ts';
import { REPORTS } from './reports/all.ts';

interface Checkpoint {
  askedAt: number;
  /** All of a report's steps take the same moment for now. */
  now: Instant;
  progress: Progress;
}

const SMALL_JSON_BYTES = 1024 * 1024;

const checkpointOf = ({ key }: Stored<Waiting>) => `progress/${key.id}.json.gz`;

/** Digests new invoices and builds what is waiting, oldest first. The next tick goes on from where the time ran out. */
export async function buildWaiting(scope: Scope): Promise<void> {
  const errors: unknown[] = [];
  await keepDigest(scope).catch((error: unknown) => errors.push(error));
  const { items } = await scope.table.page(waiting);
  for (const ask of items.toSorted((one, other) => one.data.askedAt - other.data.askedAt)) {
    // One that fails must not hold up the others, nor be tried for ever.
    const work = ask.data.askedAt + DAY_MS < Date.now() ? close(scope, ask, []) : build(scope, ask);
    await work.catch((error: unknown) => errors.push(error));
  }
  if (errors.length > 0) throw errors[0];
}

async function build(scope: Scope, ask: Stored<Waiting>): Promise<void> {
  if (!scope.hasTime()) return;
  const { report, query, askedAt } = ask.data;
  const kept = await getJson<Checkpoint>(scope, checkpointOf(ask));
  const checkpoint = kept?.askedAt === askedAt ? kept : { askedAt, now: scope.now, progress: {} };
  const { now, progress } = checkpoint;
  const finish = (result: Result) =>
    close(scope, ask, [put(built.key(ask.key.id), { ...result, builtAt: Date.now() })]);
  try {
    const asked = REPORTS.find(({ name }) => name === report)!;
    const { sheet, json } = await sheetOf({ ...scope, now, today: dayAt(now), progress }, asked, query);
    const { fileName, bytes } = await fileOf(sheet, query.format, json);
    const file = `reports/${ask.key.id}/${fileName}`;
    await putLargeFile(scope, file, bytes);
    await finish({ file, isSmallJson: query.format === 'json' && bytes.length <= SMALL_JSON_BYTES });
  } catch (error) {
    if (error instanceof OutOfTime) await putJson(scope, checkpointOf(ask), checkpoint);
    else if (error instanceof TooLarge) await finish({ tooLarge: error.message });
    else throw error;
  }
}

async function close(scope: Scope, ask: Stored<Waiting>, writes: Write[]): Promise<void> {
  try {
    await scope.table.commit([removeIfUnchanged(ask), ...writes]);
    await removeFiles(scope, checkpointOf(ask));
  } catch (error) {
    // Another builder was ahead.
    if (!(error instanceof WriteConflict)) throw error;
  }
}
