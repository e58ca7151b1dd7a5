import { Faults, fitting } from '../../../domain/formats/data-migration/faults.ts';
import type { Entry } from '../../../domain/formats/data-migration/records.ts';
import { invariant } from '../../../domain/values/errors.ts';
import { say } from '../../../domain/values/messages/message.ts';
import { translatedOf } from '../../../domain/values/messages/words.ts';
import { dataMigrationAccepted } from '../../../events/data-migration.ts';
import { getFile, removeFiles } from '../../platform/files.ts';
import { done, job, more, when } from '../../platform/jobs/job.ts';
import type { JobScope } from '../../platform/jobs/job.ts';
import { keptForPass } from '../../platform/jobs/kept.ts';
import type { Stored } from '../../platform/table/collection.ts';
import { put, update } from '../../platform/table/collection.ts';
import { MAX_TRANSACTION_ITEMS } from '../../platform/table/layout.ts';
import { StagedTable } from '../../platform/table/staged-table.ts';
import type { DataMigration } from './items.ts';
import { ROWS_A_PLAN_FILE, currentMigrationKey, dataMigrations, planFileName } from './items.ts';
import { mergedEvents } from './merged-events.ts';
import { keysRead, saveEntry } from './save-entry.ts';

const MAX_BATCH_ROWS = 25;
/** The data migration, the mark of the current one and the job's own items go in the same transaction. */
const MAX_BATCH_ITEMS = MAX_TRANSACTION_ITEMS - 4;
const MAX_KEPT_ERRORS = 100;
/** They are all in the data migration's one item. */
const MAX_KEPT_BYTES = 100_000;

const keptPlanFile = keptForPass<Entry[]>();

/** Each batch of rows commits with the cursor, so a second worker needs no lock: it leaves when it sees the cursor move. */
export const dataMigrationJob = job<{ rowsDone: number; spentPlan?: string }>({
  context: 'contracts',
  name: 'data-migration',
  title: translatedOf(say('job.dataMigration')),
  priority: 'normal',
  triggers: [when(dataMigrationAccepted)],
  async step(scope, cursor) {
    if (cursor?.spentPlan) await removeFiles(scope, cursor.spentPlan);
    const id = await scope.table.find(currentMigrationKey);
    const stored = id ? await scope.table.get(dataMigrations.key(id)) : undefined;
    if (stored?.data.view.status !== 'saving') return done();
    const { view, ...change } = await nextBatch(scope, stored);
    const spentPlan = view.status === 'done' ? stored.data.plan : undefined;
    return more({ rowsDone: view.rowsDone, spentPlan }, change);
  },
});

async function nextRows(scope: JobScope, { plan, view }: DataMigration): Promise<Entry[]> {
  const name = planFileName(plan, view.rowsDone);
  const entries = await keptPlanFile(scope, name, async () => {
    const bytes = await getFile(scope, 'contracts', name);
    invariant(bytes, 'a data migration that is being saved has its rows');
    return JSON.parse(Buffer.from(bytes).toString()) as Entry[];
  });
  const first = view.rowsDone % ROWS_A_PLAN_FILE;
  return entries.slice(first, first + MAX_BATCH_ROWS);
}

/** As many rows as one transaction holds, each whole or not at all. */
async function nextBatch(scope: JobScope, stored: Stored<DataMigration>) {
  const entries = await nextRows(scope, stored.data);
  const table = new StagedTable(scope);
  await table.getMany(entries.flatMap(keysRead));
  const view = { ...stored.data.view };
  for (const entry of entries) {
    const takeBack = table.checkpoint();
    const faults = new Faults(stored.data.sheets);
    await saveEntry({ ...scope, table }, entry, { faults, refused: new Set(), counts: {} });
    if (faults.count > 0) {
      takeBack();
      view.skippedRows++;
      view.errors = fitting([...view.errors, ...faults.listed].slice(0, MAX_KEPT_ERRORS), MAX_KEPT_BYTES);
    } else if (table.size > MAX_BATCH_ITEMS) {
      takeBack();
      break;
    }
    view.rowsDone++;
  }
  invariant(view.rowsDone > stored.data.view.rowsDone, 'a row fits in one transaction');

  if (view.rowsDone === view.rows) view.status = 'done';
  const release = view.status === 'done' ? [put(currentMigrationKey, null)] : [];
  const writes = [...table.writes, update(stored, { ...stored.data, view }), ...release];
  return { view, writes, events: mergedEvents(table.events) };
}
