import type { CellFault } from '../../domain/formats/data-migration/faults.ts';
import { faultText } from '../../domain/formats/data-migration/faults.ts';
import { MAX_FILE_MB } from '../../domain/formats/data-migration/rows.ts';
import { CommandError } from '../../domain/values/errors.ts';
import { worded } from '../../domain/values/messages/words.ts';
import type {
  Check,
  Counts,
  DataMigrationView,
  Report,
} from '../../functions/contracts/data-migration/views.ts';
import { MAX_FILE_BYTES } from '../../functions/platform/http/request.ts';
import type { Client } from '../client.ts';
import { patiently } from '../client.ts';
import { columns } from '../print.ts';
import { followed, progressOf } from './progress.ts';

export async function moveIn(client: Client, file: Blob, { dryRun }: { dryRun: boolean }): Promise<void> {
  if (file.size > MAX_FILE_MB * 2 ** 20)
    throw new CommandError(`a file to move in may be ${MAX_FILE_MB} MB at most`);
  const request = { parts: await sendParts(client, file), save: !dryRun };
  const check = await client.call<Check>('POST', '/moving-in/checks', request);
  console.error('Checking');
  const { report, move, refusal } = await followed(
    check,
    ({ status }) => status === 'checking',
    () => client.get<Check>(`/moving-in/checks/${check.id}`),
  );
  showWarnings(report ?? move ?? {});
  if (report) showReport(report);
  else if (!move) throw new CommandError(worded(refusal!));
  else if (move.repeated && move.status === 'done')
    console.log('This file has moved in before. Nothing changed.');
  else await follow(client, move);
}

function showWarnings({
  warnings = [],
  warningCount = 0,
  remarks = [],
}: Pick<Report, 'warnings' | 'warningCount' | 'remarks'>): void {
  for (const remark of remarks) console.error(`Warning: ${worded(remark)}`);
  for (const warning of warnings) console.error(`Warning: ${faultText(warning)}`);
  if (warningCount > warnings.length) console.error(`More warnings: ${warningCount - warnings.length}`);
}

function showReport({ rows, counts, errors, errorCount }: Report): void {
  if (errorCount > 0) refuse(errors, `nothing was changed. Errors in the file: ${errorCount}`);
  console.log(
    `${countsText(counts)}\nRows: ${rows}, with no errors. This was a dry run: nothing was changed.`,
  );
}

async function sendParts(client: Client, file: Blob): Promise<string[]> {
  const show = progressOf('Sending');
  const ids = [];
  for (let offset = 0; offset < file.size; offset += MAX_FILE_BYTES) {
    const part = await file.slice(offset, offset + MAX_FILE_BYTES).bytes();
    ids.push((await patiently(() => client.call<{ id: string }>('POST', '/moving-in/parts', part))).id);
    show(offset + part.length, file.size);
  }
  return ids;
}

async function follow(client: Client, accepted: DataMigrationView): Promise<void> {
  const show = progressOf('Saving');
  const { id, rows, counts, errors, skippedRows } = await followed(
    accepted,
    (move) => {
      show(move.rowsDone, move.rows);
      return move.status === 'saving';
    },
    () => client.get<DataMigrationView>(`/moving-in/${accepted.id}`),
  );
  if (skippedRows > 0) {
    refuse(
      errors,
      `Rows skipped, as the records changed after the check: ${skippedRows}. The others were saved.`,
    );
  }
  console.log(`${countsText(counts)}\nMove ${id} is done. Rows: ${rows}.`);
}

function refuse(errors: CellFault[], summary: string): never {
  console.log(errors.map(faultText).join('\n'));
  throw new CommandError(summary);
}

function countsText(counts: Counts): string {
  const rows = Object.entries(counts).map(([name, count]) => [name, count.new, count.known].map(String));
  return columns([['', 'New', 'Known'], ...rows]).join('\n');
}
