import type { Context as LambdaContext } from 'aws-lambda';
import { NotFound } from '../../../domain/values/errors.ts';
import { say } from '../../../domain/values/messages/message.ts';
import type { Storage } from '../scope.ts';
import { GuardedTable } from '../table/guarded-table.ts';
import { RecallingTable } from '../table/recalling-table.ts';
import { readerOf } from './language.ts';
import type { HttpAnswer } from './problem.ts';
import { HttpRefusal } from './problem.ts';
import type { TaggedRecord } from './records.ts';
import { recordOf, tagOf, writablePart } from './records.ts';
import type { RawRequest } from './request.ts';
import type { Route } from './route.ts';
import { ReadyAnswer, answerOf } from './route.ts';

const listed = (header: string | undefined) => header?.split(',').map((one) => one.trim());

/** RFC 9110, 13.1.1 and 13.1.2. A record that does not exist has no tag. */
function checkPreconditions({ headers }: RawRequest, tag: string | undefined): void {
  const isAmong = (tags: string[] = []) => tag !== undefined && (tags.includes('*') || tags.includes(tag));
  const [wanted, unwanted] = [listed(headers['if-match']), listed(headers['if-none-match'])];
  if (wanted && !isAmong(wanted))
    throw new HttpRefusal(412, tag ? say('record.changedMeanwhile') : say('record.goneMeanwhile'));
  if (isAmong(unwanted?.map((one) => one.replace(/^W\//, ''))))
    throw new HttpRefusal(412, say('record.madeMeanwhile'));
}

const withTag = (answer: HttpAnswer, etag: string | undefined): HttpAnswer =>
  etag ? { ...answer, headers: { ...answer.headers, etag } } : answer;

/** The answer and its tag come from the same reading of each item. */
async function readTagged(
  record: TaggedRecord<Route>,
  request: RawRequest,
  storage: Storage & { table: RecallingTable },
  invocation: LambdaContext,
) {
  const { read } = record;
  const shown = await read.run(request, storage, invocation);
  if (shown instanceof ReadyAnswer) return { shown };
  const content = read.tagged
    ? await read.tagged(shown, storage, request.pathParameters)
    : writablePart(record, shown);
  return { shown, tag: tagOf(content) };
}

const reading =
  (record: TaggedRecord<Route>): Route['serve'] =>
  async (request, storage, invocation) => {
    const [table, reader] = [new RecallingTable(storage), readerOf(request)];
    const { shown, tag } = await readTagged(record, request, { ...storage, table, reader }, invocation);
    return withTag(answerOf(record.read, shown, reader), tag);
  };

const writing =
  (route: Route, record: TaggedRecord<Route>): Route['serve'] =>
  async (request, storage, invocation) => {
    const isConditional = 'if-match' in request.headers || 'if-none-match' in request.headers;
    // The tag of a 201 would be taken for that of what it made.
    const tellsTag = route.status !== 201 && (isConditional || record.put || record.read.tagged);
    if (!isConditional && !tellsTag) return route.serve(request, storage, invocation);

    const asRead = { ...request, queryStringParameters: undefined };
    const tagIn = async (table: RecallingTable) =>
      (await readTagged(record, asRead, { ...storage, table }, invocation)).tag;
    async function check(): Promise<RecallingTable> {
      const table = new RecallingTable(storage);
      const tag = await tagIn(table).catch((error: unknown) => {
        if (error instanceof NotFound) return undefined;
        throw error;
      });
      checkPreconditions(request, tag);
      return table;
    }

    // Here too, as a handler may refuse, find nothing to change, or act outside the table before it commits.
    if (isConditional) await check();
    const table = new GuardedTable(storage, isConditional ? check : undefined);
    const answer = await route.serve(request, { ...storage, table }, invocation);
    // The change is made, so its answer stands even if no tag can be had, as after a DELETE.
    return tellsTag ? withTag(answer, await tagIn(table.left).catch(() => undefined)) : answer;
  };

/** A condition that cannot be checked is not passed over in silence. */
const unconditional =
  (route: Route): Route['serve'] =>
  (request, storage, invocation) =>
    (request.headers['if-match'] ?? '*') === '*'
      ? route.serve(request, storage, invocation)
      : Promise.reject(new HttpRefusal(412, say('record.takesNoTag')));

/** Gives each record's GET an `ETag`, and has its writes heed `If-Match` and `If-None-Match`. */
export const withPreconditions = (routes: readonly Route[]): Route[] =>
  routes.map((route) => {
    const record = recordOf(route, routes);
    if (route.method === 'GET') return record ? { ...route, serve: reading(record) } : route;
    return { ...route, serve: record ? writing(route, record) : unconditional(route) };
  });
