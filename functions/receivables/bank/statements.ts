import * as z from 'zod';
import { readStatement } from '../../../domain/formats/bank/read-statement.ts';
import { columnsParameter } from '../../../domain/formats/tables/kinds.ts';
import { understood } from '../../../domain/formats/tables/understood.ts';
import { invalidField } from '../../../domain/values/errors.ts';
import { say } from '../../../domain/values/messages/message.ts';
import { translatedOf } from '../../../domain/values/messages/words.ts';
import { statementReceived } from '../../../events/invoicing.ts';
import { allSellers } from '../../contracts/queries.ts';
import { routesFor } from '../../ledger/booked-routes.ts';
import { inBooks } from '../../ledger/books.ts';
import { sha256 } from '../../platform/hash.ts';
import { STAFF, route } from '../../platform/http/route.ts';
import { done, job, more, when } from '../../platform/jobs/job.ts';
import { wake } from '../../platform/jobs/records.ts';
import { fileName, noteFile } from '../../platform/recent-files.ts';
import type { Scope } from '../../platform/scope.ts';
import { create, put, remove, update } from '../../platform/table/collection.ts';
import { getLarge, putLarge } from '../../platform/table/large.ts';
import { finishInTime } from '../../platform/time-budget.ts';
import { columnChoices } from '../../tenancy/queries.ts';
import type { StatementRecord } from '../payments/items.ts';
import { statementEntries, statementView, statements, unbookedStatements } from '../payments/items.ts';
import { daysOf } from './bank-day.ts';
import { bookEntry } from './bank-entry.ts';
import { previewOf, statementPreview } from './statement-preview.ts';

const MAX_WARNINGS = 100;

async function checkedStatement(scope: Scope, bytes: Uint8Array, columns?: string[]) {
  const { tenant, today } = scope;
  const choices = await columnChoices(scope, 'bank-statement', columns);
  const statement = await readStatement(bytes, { iban: tenant.iban, choices });
  const early = statement.entries.find(({ bookedOn }) => bookedOn > today);
  if (early) throw invalidField('body', say('statement.entryInFuture', { bookedOn: early.bookedOn, today }));
  return statement;
}

const idOf = ({ tenant }: Scope, bytes: Uint8Array) => sha256(tenant.iban, bytes).slice(0, 24);

/** One that was cut short still has something to book. */
const bookedBeforeOf = (earlier?: StatementRecord) =>
  earlier?.status === 'booked' ? earlier.receivedOn : undefined;

/** The file is read whole before anything is booked. From then on it will be booked whole, here or by a worker. */
async function takeStatement(
  scope: Scope,
  bytes: Uint8Array,
  { fileName: name, columns }: { fileName?: string; columns?: string[] },
): Promise<{ id: string; bookedBefore?: string }> {
  const { table, today } = scope;
  const { entries, skipped, warnings } = await checkedStatement(scope, bytes, columns);
  const id = idOf(scope, bytes);
  const large = await putLarge(table, statementEntries, entries);
  return inBooks(scope, async (books) => {
    const earlier = await table.find(statements.key(id));
    if (earlier) return { id, bookedBefore: bookedBeforeOf(earlier) };
    const status = entries.length > 0 ? 'booking' : 'booked';
    books.add(
      create(statements.key(id), {
        id,
        receivedOn: today,
        status,
        entries: entries.length,
        done: 0,
        counts: skipped,
        warnings,
        large,
      }),
      noteFile(scope, { kind: 'bank-statement', id, fileName: name, rows: entries.length }),
    );
    if (status === 'booked') return { id };
    books.add(put(unbookedStatements.key(id), id), wake(statementJob, { key: id }));
    books.announce(statementReceived.of({ statementId: id }));
    return { id };
  });
}

/** Each entry is one transaction with the statement's place, so two workers on one statement book nothing twice. */
async function bookStatement(scope: Scope, id: string): Promise<StatementRecord> {
  const { table } = scope;
  let record = (await table.find(statements.key(id)))!;
  if (record.status === 'booked') return record;
  const [entries, sellers] = await Promise.all([
    getLarge(table, statementEntries, record.large),
    allSellers(scope),
  ]);
  const days = daysOf(scope, entries, id);
  await finishInTime(scope, async () => {
    record = await inBooks(scope, async (books) => {
      const stored = (await table.get(statements.key(id)))!;
      const { done: at, counts, warnings } = stored.data;
      if (at === entries.length) return stored.data;
      const booking = await bookEntry(books, entries[at]!, days.get(entries[at]!.bookedOn), sellers);
      if (!booking) return stored.data;
      const { fate, warning } = booking;
      const isLast = at + 1 === entries.length;
      const next: StatementRecord = {
        ...stored.data,
        done: at + 1,
        status: isLast ? 'booked' : 'booking',
        counts: { ...counts, [fate]: (counts[fate] ?? 0) + 1 },
        warnings: warning && warnings.length < MAX_WARNINGS ? [...warnings, warning] : warnings,
      };
      books.add(update(stored, next), ...(isLast ? [remove(unbookedStatements.key(id))] : []));
      return next;
    });
    return record.status === 'booking';
  });
  return record;
}

export const statementJob = job({
  context: 'invoicing',
  name: 'bank-statements',
  title: translatedOf(say('job.bankStatements')),
  priority: 'normal',
  triggers: [when(statementReceived, ({ statementId }) => statementId)],
  keys: ({ table }) => table.all(unbookedStatements),
  step: async (scope) => ((await bookStatement(scope, scope.key)).status === 'booked' ? done() : more()),
});

/** A longer one is left to the worker, rather than have the two contend for each entry. */
const MAX_ENTRIES_IN_REQUEST = 50;

const routes = routesFor('/bank-statements', statements, statementView);

export const statementRoutes = [
  route({
    method: 'POST',
    path: '/bank-statements',
    summary: 'Book the payments of a bank statement. Overlapping statements book each once.',
    callers: STAFF,
    query: z.strictObject({ fileName, columns: columnsParameter }),
    takesFile: true,
    response: statementView,
    async handle(scope, { file, query }) {
      const { id, bookedBefore } = await takeStatement(scope, file, query);
      const record = (await scope.table.find(statements.key(id)))!;
      const booked = record.entries > MAX_ENTRIES_IN_REQUEST ? record : await bookStatement(scope, id);
      return { ...statementView.parse(booked), bookedBefore };
    },
  }),
  route({
    method: 'POST',
    path: '/bank-statements/dry-run',
    summary:
      'Check a bank statement, and see which of its payments would find their payer. Nothing is booked.',
    callers: STAFF,
    query: z.strictObject({ columns: columnsParameter }),
    takesFile: true,
    response: statementPreview.extend({ understood }).meta({ id: 'StatementPreview' }),
    async handle(scope, { file, query }) {
      const statement = await checkedStatement(scope, file, query.columns);
      const bookedBefore = bookedBeforeOf(await scope.table.find(statements.key(idOf(scope, file))));
      return { ...(await previewOf(scope, statement, bookedBefore)), understood: statement.understood };
    },
  }),
  routes.read,
  routes.list({ needsPerson: ({ warnings }) => warnings.length > 0 }),
];
