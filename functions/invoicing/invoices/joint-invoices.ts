import * as z from 'zod';
import { sellerReference } from '../../../domain/accounts/invoices/invoice.ts';
import { sellerStatementOf } from '../../../domain/accounts/invoices/seller-statement.ts';
import type { Posting } from '../../../domain/accounts/ledger/entry.ts';
import { accountIdOf, invoiceEntryId } from '../../../domain/accounts/ledger/entry.ts';
import { outstandingOf, settle } from '../../../domain/accounts/ledger/settle.ts';
import { estonianEInvoice } from '../../../domain/formats/e-invoices/estonian.ts';
import { NotFound } from '../../../domain/values/errors.ts';
import { day, eic, euros, month } from '../../../domain/values/fields.ts';
import type { Language } from '../../../domain/values/messages/languages.ts';
import { language } from '../../../domain/values/messages/languages.ts';
import { say } from '../../../domain/values/messages/message.ts';
import { amountText, negated, sum, sumOfAmounts } from '../../../domain/values/money.ts';
import { requireSeller } from '../../contracts/queries.ts';
import { renderSellerStatement } from '../../documents/seller-statement.ts';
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
    toPay: euros.describe("The one sum that the month's statement asks for, and that its files add up to"),
    referenceNumber: z.string(),
    iban: z.string(),
    issuedOn: day.optional().describe("The statement's day: that of the month's latest invoice"),
    dueOn: day.optional().describe('Absent if there is nothing to pay'),
    prepaid: euros.describe('What earlier credit and payments covered of the total on that day'),
    credit: euros.describe("What was left in the seller's favour, for the next statement"),
    earlierDebt: euros.describe('What else the seller owed. It is not part of `toPay`.'),
  })
  .meta({ id: 'JointInvoices' });

/** In order of issue, so that a later invoice changes only the last file. */
async function statementOf(scope: Scope, batch: Batch) {
  checkOwnSeller(scope, batch.eic);
  const seller = await requireSeller(scope, batch.eic);
  const accountId = accountIdOf({ kind: 'seller', id: batch.eic });
  const all = await entriesOf(scope, accountId);
  const numbers = await scope.table.all(invoiceNumbers.of(accountId), startingWith(batch.month));
  return { seller, all, numbers, statement: sellerStatementOf(all, batch.month) };
}

const totalOf = (postings: readonly Posting[] = []) => amountText(sumOfAmounts(postings));

/** From the account's own entries. */
async function summaryOf(scope: Scope, batch: Batch): Promise<z.infer<typeof summaryView>> {
  const { seller, all, numbers, statement } = await statementOf(scope, batch);
  const { rows: _, ...sums } = statement;
  const [latest] = await numberedInvoices(scope, numbers.slice(-1));
  const ids = new Set(numbers.map(invoiceEntryId));
  const entries = all.filter(({ id }) => ids.has(id));
  const { revenue = [], vat } = Object.groupBy(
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
    ...sums,
    referenceNumber: sellerReference(seller),
    iban: latest?.iban ?? scope.tenant.iban,
    outstanding: amountText(sum(numbers.map((number) => amountText(outstandingOf(settlement, number))))),
  };
}

async function fileOf(scope: Scope, batch: Batch, part: number) {
  const { numbers: all, statement } = await statementOf(scope, batch);
  const parts = batchesOf(all, INVOICES_A_FILE);
  const numbers = parts[part - 1];
  if (!numbers)
    throw new NotFound(say('jointInvoices.unknownPart', { part, month: batch.month, count: parts.length }));
  // An e-invoice cannot ask for less than nothing, so credit is taken off what the month's invoices ask for.
  const covered = new Map(statement.rows.map((row) => [row.number, row.covered]));
  const invoices = (await numberedInvoices(scope, numbers)).map((invoice) => ({
    ...invoice,
    prepaid: covered.get(invoice.number),
  }));
  return download(scope, `${batch.eic}-${batch.month}-${part}.xml`, Buffer.from(estonianEInvoice(invoices)));
}

async function pdfOf(scope: Scope, batch: Batch, wanted: Language) {
  const { numbers, statement } = await statementOf(scope, batch);
  const [latest] = await numberedInvoices(scope, numbers.slice(-1));
  if (!latest) throw new NotFound(say('jointInvoices.none', { month: batch.month }));
  const bytes = await renderSellerStatement(statement, latest, wanted);
  return download(scope, `${batch.eic}-${batch.month}-${wanted}.pdf`, bytes);
}

async function download(scope: Scope, fileName: string, bytes: Buffer) {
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
    summary: "A seller's statement for a month: its invoices and credit notes summed up, and what to pay",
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
  route({
    ...common,
    path: '/sellers/{eic}/joint-invoices/{month}/pdf',
    summary: "Download a seller's statement for a month",
    query: z.strictObject({ language: language.default('et') }),
    response: 'application/pdf',
    otherAnswers: AS_SHEET.otherAnswers,
    handle: (scope, input) => pdfOf(scope, input.params, input.query.language),
  }),
];
