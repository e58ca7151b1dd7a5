import { TooLarge } from '../../domain/values/errors.ts';
import { say } from '../../domain/values/messages/message.ts';
import { translatedOf } from '../../domain/values/messages/words.ts';
import type { Instant } from '../../domain/values/time/days.ts';
import { DAY_MS, MINUTE_MS } from '../../domain/values/time/days.ts';
import { dayAt } from '../../domain/values/time/local-time.ts';
import { removeFiles } from '../platform/files.ts';
import { fileOf } from '../platform/http/sheets.ts';
import type { JobScope } from '../platform/jobs/job.ts';
import { done, dueAt, job } from '../platform/jobs/job.ts';
import { putLargeFile } from '../platform/large-files.ts';
import { put, removeIfUnchanged } from '../platform/table/collection.ts';
import { OutOfTime, withReserve } from '../platform/time-budget.ts';
import type { Result, Waiting } from './items.ts';
import { REPORT_JOB, built, waiting } from './items.ts';
import { getJson, putJson } from './json-files.ts';
import type { Progress } from './passes.ts';
import { sheetOf } from './report.ts';
import { REPORTS } from './reports/all.ts';

interface Checkpoint {
  askedAt: number;
  /** All of a report's steps take the same moment for now. */
  now: Instant;
  progress: Progress;
}

const SMALL_JSON_BYTES = 1024 * 1024;

/** Reading stops with this much of the function's time left, as writing a file cannot be paused. */
const WRITING_MS = 6 * MINUTE_MS;

const checkpointOf = ({ key }: JobScope) => `progress/${key}.json.gz`;

export const reportJob = job({
  ...REPORT_JOB,
  title: translatedOf(say('job.reports')),
  priority: 'normal',
  keys: async ({ table }) => (await table.page(waiting)).items.map(({ key }) => key.id),
  lease: true,
  async step(scope) {
    const ask = await scope.table.get(waiting.key(scope.key));
    if (!ask) return done();
    const writes = [removeIfUnchanged(ask)];
    // One that fails is not tried for ever.
    if (Date.now() <= ask.data.askedAt + DAY_MS) {
      const result = await build(scope, ask.data);
      if (!result) return dueAt(scope.now);
      writes.push(put(built.key(scope.key), { ...result, builtAt: Date.now() }));
    }
    await removeFiles(scope, checkpointOf(scope));
    return done({ writes });
  },
});

/** Undefined if the time ran out. The next call goes on from its checkpoint. */
async function build(scope: JobScope, { report, query, askedAt }: Waiting): Promise<Result | undefined> {
  const kept = await getJson<Checkpoint>(scope, checkpointOf(scope));
  const checkpoint = kept?.askedAt === askedAt ? kept : { askedAt, now: scope.now, progress: {} };
  const { now, progress } = checkpoint;
  const reading = withReserve({ ...scope, now, today: dayAt(now), progress }, WRITING_MS);
  try {
    const asked = REPORTS.find(({ name }) => name === report)!;
    const { sheet, json } = await sheetOf(reading, asked, query);
    const { fileName, bytes } = await fileOf(sheet, query, json);
    const file = `reports/${scope.key}/${fileName}`;
    await putLargeFile(scope, file, bytes);
    return { file, isSmallJson: query.format === 'json' && bytes.length <= SMALL_JSON_BYTES };
  } catch (error) {
    if (error instanceof TooLarge) return { tooLarge: error.reason };
    if (!(error instanceof OutOfTime)) throw error;
    await putJson(scope, checkpointOf(scope), checkpoint);
    return undefined;
  }
}
