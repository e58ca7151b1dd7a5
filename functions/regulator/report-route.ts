import { randomUUID } from 'node:crypto';
import * as z from 'zod';
import { TooLarge } from '../../domain/values/errors.ts';
import { asMessage, say, wording } from '../../domain/values/messages/message.ts';
import type { Reader } from '../../domain/values/messages/words.ts';
import { MINUTE_MS } from '../../domain/values/time/days.ts';
import { instantText } from '../../domain/values/time/local-time.ts';
import { getFile } from '../platform/files.ts';
import { sha256 } from '../platform/hash.ts';
import { jsonFor, readerOf } from '../platform/http/language.ts';
import { listOf } from '../platform/http/lists.ts';
import { HttpRefusal } from '../platform/http/problem.ts';
import type { Route } from '../platform/http/route.ts';
import { ReadyAnswer, STAFF, route } from '../platform/http/route.ts';
import {
  AS_SHEET,
  MAX_ANSWER_BYTES,
  fileAnswer,
  fileOf,
  formatQuery,
  linkAnswer,
} from '../platform/http/sheets.ts';
import { wake } from '../platform/jobs/records.ts';
import type { Scope } from '../platform/scope.ts';
import { put } from '../platform/table/collection.ts';
import { unlessOutOfTime } from '../platform/time-budget.ts';
import type { Ask, Read } from './items.ts';
import { DIGEST_JOB, REPORT_JOB, built, reads, reversed, waiting } from './items.ts';
import type { Report } from './report.ts';
import { sheetOf } from './report.ts';

/** By real time. After that, asking again reads the figures anew. */
const FILE_SERVES_MS = 30 * MINUTE_MS;
/** More would take too long to write within an answer. */
const MAX_ANSWER_ROWS = 10_000;
const MAX_WAITING = 20;

const stillWaiting = z.object({ status: z.literal('building'), detail: wording });
const comeBack = (reader: Reader) =>
  new ReadyAnswer({
    statusCode: 202,
    headers: { 'content-type': 'application/json', 'retry-after': '60' },
    body: jsonFor(reader, { status: 'building', detail: say('report.beingBuilt') }),
  });

export function reportRoute(report: Report): Route {
  const query: z.ZodObject = report.query.extend(formatQuery.shape);
  return route({
    method: 'GET',
    path: `/regulator/${report.name}`,
    summary: report.summary,
    callers: ['regulator', ...STAFF],
    query: query as z.ZodObject & z.ZodType<Ask['query']>,
    response: report.json ?? listOf(report.row),
    alsoAs: AS_SHEET.alsoAs,
    otherAnswers: {
      202: { description: 'It is being built: ask the same again after `Retry-After`', body: stillWaiting },
      303: { description: 'It has been built, and `Location` has it for up to an hour' },
    },
    async handle(scope, input) {
      const ask = { report: report.name, query: input.query };
      const [outcome, answer] = await answerTo(scope, report, ask);
      // A read that cannot be logged is not answered.
      await log(scope, ask, outcome);
      return answer ?? comeBack(readerOf(input.request));
    },
  });
}

async function answerTo(scope: Scope, report: Report, ask: Ask): Promise<[Read['outcome'], ReadyAnswer?]> {
  const { table } = scope;
  const id = sha256(JSON.stringify(ask)).slice(0, 32);
  // Read first, as the builder removes it in the same write that says the report is built.
  if (await table.find(waiting.key(id))) return ['waiting'];
  const made = await table.find(built.key(id));
  if (made && Date.now() < made.builtAt + FILE_SERVES_MS) {
    if ('tooLarge' in made) throw new TooLarge(asMessage(made.tooLarge));
    // It was only slow. A page can show these figures, as it could not follow a link to the bucket.
    const bytes = made.isSmallJson && (await getFile(scope, 'exports', made.file));
    if (bytes) return ['answered', fileAnswer({ fileName: made.file, format: 'json', bytes })];
    return ['linked', await linkAnswer(scope, made.file)];
  }

  const file = await unlessOutOfTime(smallFile(scope, report, ask));
  if (file) return ['answered', fileAnswer(file)];
  if ((await table.all(waiting)).length >= MAX_WAITING)
    throw new HttpRefusal(429, say('report.tooManyWaiting', { count: MAX_WAITING }), 5 * MINUTE_MS);
  await table.commitRetrying([
    put(waiting.key(id), { ...ask, askedAt: Date.now() }),
    wake(DIGEST_JOB),
    wake(REPORT_JOB, { key: id }),
  ]);
  return ['waiting'];
}

async function smallFile(scope: Scope, report: Report, { query }: Ask) {
  const { sheet, json } = await sheetOf({ ...scope, progress: {} }, report, query);
  if (sheet.rows.length > MAX_ANSWER_ROWS) return undefined;
  const file = await fileOf(sheet, query, json);
  return file.bytes.length > MAX_ANSWER_BYTES ? undefined : file;
}

function log({ table, caller, now }: Scope, ask: Ask, outcome: Read['outcome']): Promise<void> {
  const { keyId, role, name } = caller!;
  const key = reads.key(String(reversed(Date.now())), randomUUID());
  return table.commit([put(key, { at: instantText(now), keyId, role, name, ...ask, outcome })]);
}
