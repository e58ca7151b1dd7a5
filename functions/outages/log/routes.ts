import * as z from 'zod';
import { readLog } from '../../../domain/formats/outage-logs/read-log.ts';
import { columnsParameter } from '../../../domain/formats/tables/kinds.ts';
import { namingSheets, placeOf } from '../../../domain/formats/tables/sheet-lines.ts';
import { withoutExamples } from '../../../domain/formats/tables/understood.ts';
import { Conflict } from '../../../domain/values/errors.ts';
import { id } from '../../../domain/values/fields.ts';
import { say } from '../../../domain/values/messages/message.ts';
import { outageLogAccepted } from '../../../events/outages.ts';
import { areaDirectory } from '../../contracts/queries.ts';
import { sha256 } from '../../platform/hash.ts';
import { found } from '../../platform/http/problem.ts';
import { STAFF, route } from '../../platform/http/route.ts';
import type { Scope } from '../../platform/scope.ts';
import { create, replace } from '../../platform/table/collection.ts';
import { putLarge } from '../../platform/table/large.ts';
import { retryOnConflict } from '../../platform/table/retry.ts';
import { columnChoices } from '../../tenancy/queries.ts';
import { checkLog, leftOut } from './check.ts';
import type { LogReport } from './items.ts';
import { decisionsParameter, lastLogKey, logOutages, logReport, logs, pendingLogKey } from './items.ts';

const flag = z.stringbool().optional();
const logQuery = z.strictObject({
  dryRun: flag.describe('Checks the log and says what it would do'),
  again: flag.describe('Takes a file that has been taken before'),
  columns: columnsParameter,
  decisions: decisionsParameter,
  idPrefix: id.optional().describe("Goes before the log's own ids, where those start anew each year"),
});

const logView = logReport
  .extend({
    status: z.enum(['checked', 'recording', 'done']),
    repeated: z.boolean().optional().describe('The same file was taken before, and nothing has changed now'),
  })
  .meta({ id: 'OutageLog' });
type LogView = z.infer<typeof logView>;

async function viewOf({ table }: Scope, report: LogReport): Promise<LogView> {
  return { ...report, status: (await table.find(pendingLogKey))?.id === report.id ? 'recording' : 'done' };
}

/** Nothing is written until all of the log is checked. One commit then accepts it, and the worker records its outages. */
async function takeLog(scope: Scope, file: Uint8Array, query: z.infer<typeof logQuery>): Promise<LogView> {
  const { table } = scope;
  const name = sha256(`${query.idPrefix ?? ''} ${query.columns?.join() ?? ''}`, file).slice(0, 24);
  const last = await table.get(lastLogKey);
  const earlier = await table.get(logs.key(name));
  if (earlier && !query.again && !query.decisions)
    return { ...(await viewOf(scope, earlier.data)), repeated: true };

  const [directory, choices] = await Promise.all([
    areaDirectory(scope),
    columnChoices(scope, 'outage-log', query.columns),
  ]);
  const {
    outages: logged,
    sheetNames,
    understood,
    ...counts
  } = await readLog(file, query.idPrefix, directory, choices);
  const pending = await table.find(pendingLogKey);
  if (pending) throw new Conflict(say('outageLog.anotherUnderWay', { id: pending.id }));
  const asked = { decisions: new Map(query.decisions), isDryRun: query.dryRun === true };
  const outcomes = await namingSheets({ sheetNames }, () => checkLog(scope, logged, asked));
  const report = {
    id: name,
    ...counts,
    warnings: [...counts.warnings, ...leftOut(outcomes)],
    understood: withoutExamples(understood),
    outages: outcomes.map(({ change: _, changes: shown, ...outcome }) => ({
      ...outcome,
      changes: query.dryRun ? shown : undefined,
      ...placeOf(sheetNames, outcome.line),
    })),
  };
  if (query.dryRun) return { ...report, status: 'checked', understood };

  const changes = outcomes.flatMap(({ change }) => change ?? []);
  const writes = [replace(lastLogKey, last, name), replace(logs.key(name), earlier, report)];
  if (changes.length === 0) {
    await table.commit(writes);
    return { ...report, status: 'done' };
  }
  const large = await putLarge(table, logOutages, changes);
  const work = create(pendingLogKey, { id: name, large, outagesDone: 0, recordedBy: scope.caller?.keyId });
  await table.commit([...writes, work], [outageLogAccepted.of({ logId: name })]);
  return { ...report, status: 'recording' };
}

export const logRoutes = [
  route({
    method: 'POST',
    path: '/outage-logs',
    summary: "Record and amend outages from a dispatcher's log, as CSV or xlsx: all of them or none",
    callers: STAFF,
    query: logQuery,
    takesFile: true,
    response: logView,
    handle: (scope, { file, query }) => retryOnConflict(() => takeLog(scope, file, query)),
  }),
  route({
    method: 'GET',
    path: '/outage-logs/{id}',
    summary: 'What a log changed, and whether all of it is recorded yet',
    callers: STAFF,
    params: z.object({ id }),
    response: logView,
    handle: async (scope, { params }) =>
      viewOf(
        scope,
        found(await scope.table.find(logs.key(params.id)), say('outageLog.unknown', { id: params.id })),
      ),
  }),
];
