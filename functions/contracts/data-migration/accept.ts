import { randomUUID } from 'node:crypto';
import pMap from 'p-map';
import { placedFault } from '../../../domain/formats/data-migration/faults.ts';
import type { Entry } from '../../../domain/formats/data-migration/records.ts';
import { Conflict, InvalidInput } from '../../../domain/values/errors.ts';
import type { Fault } from '../../../domain/values/errors.ts';
import type { Message } from '../../../domain/values/messages/message.ts';
import { asMessage, say } from '../../../domain/values/messages/message.ts';
import { worded } from '../../../domain/values/messages/words.ts';
import { instantText } from '../../../domain/values/time/local-time.ts';
import { dataMigrationAccepted } from '../../../events/data-migration.ts';
import { CONCURRENCY, batchesOf } from '../../platform/batches.ts';
import { putFile, removeFiles } from '../../platform/files.ts';
import { sha256 } from '../../platform/hash.ts';
import type { Scope } from '../../platform/scope.ts';
import { replace } from '../../platform/table/collection.ts';
import { retryOnConflict, undoOnConflict } from '../../platform/table/retry.ts';
import { checkFile } from './check.ts';
import { ROWS_A_PLAN_FILE, currentMigrationKey, dataMigrations, planFileName } from './items.ts';
import type { DataMigrationView, Report } from './views.ts';

/** Its message names only the first fault, as there may be thousands. */
export class FaultyFile extends InvalidInput {
  override readonly reason: Message;
  override readonly faults: Fault[];
  readonly report: Report;

  constructor(report: Report) {
    super();
    const { errors, errorCount: count } = report;
    this.report = report;
    this.faults = errors.map((fault) => ({ ...fault, label: fault.field, detail: asMessage(fault.detail) }));
    this.reason = say('customerSheet.hasErrors', { count, first: placedFault(errors[0]!) });
    this.message = worded(this.reason);
  }
}

/** Checks the whole file, and only then hands its rows to the job. A file that was saved whole is not taken again. */
export function acceptFile(scope: Scope, bytes: Uint8Array, columns?: string[]) {
  const { table } = scope;
  const id = sha256(bytes).slice(0, 24);
  return retryOnConflict(async () => {
    const current = await table.get(currentMigrationKey);
    const earlier = await table.get(dataMigrations.key(id));
    if (earlier && (earlier.data.view.status === 'saving' || earlier.data.view.skippedRows === 0)) {
      return { ...earlier.data.view, repeated: true };
    }
    if (current?.data) throw new Conflict(say('dataMigration.anotherBeingSaved', { id: current.data }));

    const { report, entries, sheets } = await checkFile(scope, bytes, columns);
    if (report.errorCount > 0) throw new FaultyFile(report);
    const plan = await storePlan(scope, entries);
    const view: DataMigrationView = {
      id,
      acceptedAt: instantText(scope.now),
      status: 'saving',
      rows: report.rows,
      rowsDone: 0,
      counts: report.counts,
      skippedRows: 0,
      errors: [],
    };
    const writes = [
      replace(currentMigrationKey, current, id),
      replace(dataMigrations.key(id), earlier, { view, plan, sheets }),
    ];
    await undoOnConflict(table.commit(writes, [dataMigrationAccepted.of({ moveId: id })]), () =>
      removeFiles(scope, plan),
    );
    const { warningCount, warnings, remarks } = report;
    return { ...view, repeated: false, warningCount, warnings, remarks };
  });
}

async function storePlan(scope: Scope, entries: Entry[]): Promise<string> {
  const plan = `moving-in/plans/${randomUUID()}/`;
  const store = (batch: Entry[], index: number) =>
    putFile(scope, planFileName(plan, index * ROWS_A_PLAN_FILE), Buffer.from(JSON.stringify(batch)));
  await pMap(batchesOf(entries, ROWS_A_PLAN_FILE), store, CONCURRENCY);
  return plan;
}
