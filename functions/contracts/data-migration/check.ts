import { gatherDrafts } from '../../../domain/formats/data-migration/drafts.ts';
import { Faults } from '../../../domain/formats/data-migration/faults.ts';
import { entriesOf } from '../../../domain/formats/data-migration/records.ts';
import { readRows } from '../../../domain/formats/data-migration/rows.ts';
import { customerCodesIn, warningsOf } from '../../../domain/formats/data-migration/warnings.ts';
import { readTables } from '../../../domain/formats/tables/read-tables.ts';
import { invariant } from '../../../domain/values/errors.ts';
import type { Scope } from '../../platform/scope.ts';
import { StagedTable } from '../../platform/table/staged-table.ts';
import { columnChoices } from '../../tenancy/queries.ts';
import { customersWithCodes } from '../customers/lookups.ts';
import { COLLECTIONS_READ, keysRead, saveEntry } from './save-entry.ts';
import type { Counts, Report } from './views.ts';

const MANY_ROWS = 2000;

/** Saves the whole file to a table in memory, so that it meets every rule, the records and its own earlier rows. */
export async function checkFile(scope: Scope, bytes: Uint8Array, columns?: string[]) {
  const faults = new Faults();
  const choices = await columnChoices(scope, 'moving-in', columns);
  const { rows: read, remarks, understood } = await readRows(await readTables(bytes), faults, choices);
  const rows = gatherDrafts(read, faults);
  const entries = entriesOf(rows, scope.pack, faults);

  const table = new StagedTable(scope);
  if (entries.length >= MANY_ROWS)
    await Promise.all(COLLECTIONS_READ.map((collection) => table.load(collection)));
  await table.getMany(entries.flatMap(keysRead));
  const counts: Counts = {};
  const contracts = new Map(
    entries.flat().flatMap((one) => (one.part === 'contract' ? [[one.id, one]] : [])),
  );
  const [staged, findings] = [
    { ...scope, table },
    { faults, refused: new Set<string>(), counts, contracts },
  ];
  for (const entry of entries) await saveEntry(staged, entry, findings);
  invariant(findings.refused.size === 0 || faults.count > 0, 'no record is left out without a fault');

  const report: Report = {
    rows: entries.length,
    counts,
    errorCount: faults.count,
    errors: faults.listed,
    ...warningsOf(
      { rows, entries, sheets: faults.sheets },
      await customersWithCodes(scope, customerCodesIn(rows)),
      scope.pack,
    ),
    remarks,
    understood,
  };
  return { report, entries, sheets: faults.sheets };
}
