import * as z from 'zod';
import type { Posting } from '../../../domain/accounts/ledger/entry.ts';
import { accountIdOf, invoiceEntryId } from '../../../domain/accounts/ledger/entry.ts';
import { outstandingOf, settle } from '../../../domain/accounts/ledger/settle.ts';
import { estonianEInvoice } from '../../../domain/formats/e-invoices/estonian.ts';
import { NotFound } from '../../../domain/values/errors.ts';
import { eic, euros, month } from '../../../domain/values/fields.ts';
import { say } from '../../../domain/values/messages/message.ts';
import { amountText, negated, sum, sumOfAmounts } from '../../../domain/values/money.ts';
import { requireSeller } from '../../contracts/queries.ts';
import { entriesOf } from '../../ledger/items.ts';
import { batchesOf } from '../../platform/batches.ts';
import { checkOwnSeller } from '../../platform/http/authenticate.ts';
import { STAFF, route } from '../../platform/http/route.ts';
import { AS_SHEET, MAX_ANSWER_BYTES, linkAnswer } from '../../platform/http/sheets.ts';
import { putLargeFile } from '../../platform/large-files.ts';
import type { Scope } from '../../platform/scope.ts';
import { startingWith } from '../../platform/table/tenant-table.ts';
import { invoiceNumbers } from '../items.ts';
import { numberedInvoices } from '../reads.ts';

/** So that a file is written well within the API's 30 seconds. */
const INVOICES_A_FILE = 500;

const params = z.object({ eic, month });
type Batch = z.infer<typeof params>;

const summaryView = z
  .object({
    month,
    invoices: z.int(),
    creditNotes: z.int(),
    files: z.int().describe(`How many parts its e-invoices come in, with ${INVOICES_A_FILE} in each`),
    netByCode: z.record(z.string(), euros),
    net: euros,
    vat: euros,
    total: euros.describe("What the month's invoices and credit notes added to the account"),
    outstanding: euros,
  })
  .meta({ id: 'JointInvoices' });

/** In order of issue, so that a later invoice changes only the last file. */
async function numbersOf(scope: Scope, batch: Batch) {
  checkOwnSeller(scope, batch.eic);
  await requireSeller(scope, batch.eic);
  const accountId = accountIdOf({ kind: 'seller', id: batch.eic });
  return {
    accountId,
    numbers: await scope.table.all(invoiceNumbers.of(accountId), startingWith(batch.month)),
  };
}

const totalOf = (postings: readonly Posting[] = []) => amountText(sumOfAmounts(postings));

/** From the account's own entries. */
async function summaryOf(scope: Scope, batch: Batch): Promise<z.infer<typeof summaryView>> {
  const { accountId, numbers } = await numbersOf(scope, batch);
  const all = await entriesOf(scope, accountId);
  const ids = new Set(numbers.map(invoiceEntryId));
  const entries = all.filter(({ id }) => ids.has(id));
  const {
    receivables,
    revenue = [],
    vat,
  } = Object.groupBy(
    entries.flatMap(({ postings }) => postings),
    ({ account }) => account,
  );
  const settlement = settle(all, scope.pack);
  return {
    month: batch.month,
    invoices: entries.filter(({ kind }) => kind === 'invoice').length,
    creditNotes: entries.filter(({ kind }) => kind === 'credit-note').length,
    files: Math.ceil(numbers.length / INVOICES_A_FILE),
    netByCode: Object.fromEntries(
      [...Map.groupBy(revenue, ({ code }) => code!)].map(([code, same]) => [code, negated(totalOf(same))]),
    ),
    net: negated(totalOf(revenue)),
    vat: negated(totalOf(vat)),
    total: totalOf(receivables),
    outstanding: amountText(sum(numbers.map((number) => amountText(outstandingOf(settlement, number))))),
  };
}

async function fileOf(scope: Scope, batch: Batch, part: number) {
  const parts = batchesOf((await numbersOf(scope, batch)).numbers, INVOICES_A_FILE);
  const numbers = parts[part - 1];
  if (!numbers)
    throw new NotFound(say('jointInvoices.unknownPart', { part, month: batch.month, count: parts.length }));
  const bytes = Buffer.from(estonianEInvoice(await numberedInvoices(scope, numbers)));
  const fileName = `${batch.eic}-${batch.month}-${part}.xml`;
  if (bytes.length <= MAX_ANSWER_BYTES) return { fileName, bytes };
  const name = `sheets/joint-invoices/${fileName}`;
  await putLargeFile(scope, name, bytes);
  return linkAnswer(scope, name);
}

const common = { method: 'GET', callers: [...STAFF, 'seller'], params } as const;

export const jointInvoiceRoutes = [
  route({
    ...common,
    path: '/sellers/{eic}/joint-invoices/{month}',
    summary: 'Sum up the invoices and credit notes that a seller pays for a month',
    response: summaryView,
    handle: (scope, input) => summaryOf(scope, input.params),
  }),
  route({
    ...common,
    path: '/sellers/{eic}/joint-invoices/{month}/e-invoices',
    summary: "Download a month's joint invoices as one Estonian e-invoice file, or a part of many",
    query: z.strictObject({ part: z.coerce.number().int().min(1).default(1) }),
    response: 'application/xml',
    otherAnswers: AS_SHEET.otherAnswers,
    handle: (scope, input) => fileOf(scope, input.params, input.query.part),
  }),
];
