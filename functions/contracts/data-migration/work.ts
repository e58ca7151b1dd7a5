import { Faults } from '../../../domain/formats/data-migration/faults.ts';
import type { Entry } from '../../../domain/formats/data-migration/records.ts';
import { invariant } from '../../../domain/values/errors.ts';
import { getFile, removeFiles } from '../../platform/files.ts';
import type { Scope } from '../../platform/scope.ts';
import type { Stored } from '../../platform/table/collection.ts';
import { put, update } from '../../platform/table/collection.ts';
import { MAX_TRANSACTION_ITEMS } from '../../platform/table/layout.ts';
import { retryOnConflict } from '../../platform/table/retry.ts';
import { StagedTable } from '../../platform/table/staged-table.ts';
import type { Move } from './items.ts';
import { ROWS_A_PLAN_FILE, currentMoveKey, moves, planFileName } from './items.ts';
import { mergedEvents } from './merged-events.ts';
import { keysRead, saveEntry } from './save-entry.ts';

const MAX_BATCH_ROWS = 25;
/** The move and the mark of the current one go in the same transaction. */
const MAX_BATCH_ITEMS = MAX_TRANSACTION_ITEMS - 2;
const MAX_KEPT_ERRORS = 100;

export async function resumeMove(scope: Scope): Promise<void> {
  const id = await scope.table.find(currentMoveKey);
  if (id) await workMove(scope, id);
}

/** Each batch of rows commits with the cursor, so a second worker needs no lock: it leaves when it sees the cursor move. */
export async function workMove(scope: Scope, id: string): Promise<void> {
  const rowsAt = planReader(scope);
  let cursor: number | undefined;
  const step = async () => {
    const stored = await scope.table.get(moves.key(id));
    if (stored?.data.view.status !== 'saving') return false;
    const { plan, view } = stored.data;
    cursor ??= view.rowsDone;
    if (view.rowsDone !== cursor) return false;
    cursor = await saveBatch(scope, stored, await rowsAt(plan, cursor));
    if (cursor === view.rows) await removeFiles(scope, plan);
    return true;
  };
  let goesOn = true;
  while (goesOn && scope.hasTime()) goesOn = await retryOnConflict(step);
}

function planReader(scope: Scope) {
  let held = { name: '', entries: [] as Entry[] };
  return async (plan: string, row: number) => {
    const name = planFileName(plan, row);
    if (held.name !== name) {
      const bytes = await getFile(scope, 'contracts', name);
      invariant(bytes, 'a move that is being saved has its rows');
      held = { name, entries: JSON.parse(Buffer.from(bytes).toString()) as Entry[] };
    }
    const first = row % ROWS_A_PLAN_FILE;
    return held.entries.slice(first, first + MAX_BATCH_ROWS);
  };
}

/** Saves as many of the rows as one transaction holds, each whole or not at all. Answers with the new cursor. */
async function saveBatch(scope: Scope, stored: Stored<Move>, entries: Entry[]): Promise<number> {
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
      view.errors = [...view.errors, ...faults.listed].slice(0, MAX_KEPT_ERRORS);
    } else if (table.size > MAX_BATCH_ITEMS) {
      takeBack();
      break;
    }
    view.rowsDone++;
  }
  invariant(view.rowsDone > stored.data.view.rowsDone, 'a row fits in one transaction');

  if (view.rowsDone === view.rows) view.status = 'done';
  const release = view.status === 'done' ? [put(currentMoveKey, null)] : [];
  await scope.table.commit(
    [...table.writes, update(stored, { ...stored.data, view }), ...release],
    mergedEvents(table.events),
  );
  return view.rowsDone;
}
