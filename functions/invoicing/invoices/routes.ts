import pMap from 'p-map';
import * as z from 'zod';
import type { Draft, Invoice } from '../../../domain/accounts/invoices/invoice.ts';
import { draft } from '../../../domain/accounts/invoices/invoice.ts';
import { accountIdOf, invoiceEntryId } from '../../../domain/accounts/ledger/entry.ts';
import { outstandingOf, settle } from '../../../domain/accounts/ledger/settle.ts';
import { basisOf } from '../../../domain/charges/wording/basis.ts';
import { memoized } from '../../../domain/values/cache.ts';
import { invalidField } from '../../../domain/values/errors.ts';
import { eic, euros, id, month } from '../../../domain/values/fields.ts';
import { language } from '../../../domain/values/messages/languages.ts';
import { say } from '../../../domain/values/messages/message.ts';
import { amountText } from '../../../domain/values/money.ts';
import { renderInvoice } from '../../documents/render.ts';
import { entriesOf } from '../../ledger/items.ts';
import { CONCURRENCY } from '../../platform/batches.ts';
import { checkOwnSeller } from '../../platform/http/authenticate.ts';
import { ownId } from '../../platform/http/customer.ts';
import { listFrom, listOf, pageQuery, pagingOf } from '../../platform/http/lists.ts';
import { HttpRefusal } from '../../platform/http/problem.ts';
import { STAFF, route } from '../../platform/http/route.ts';
import type { Scope } from '../../platform/scope.ts';
import type { Page } from '../../platform/table/tenant-table.ts';
import { startingWith } from '../../platform/table/tenant-table.ts';
import { drafts, invoiceNumbers, runs } from '../items.ts';
import { lineRoutes } from '../lines/routes.ts';
import { findPdf, listedInvoices } from '../reads.ts';
import { invoiceOf, invoiceRecordOf, isShownTo } from './access.ts';

export const invoiceView = z
  .object({
    number: z.string().optional().describe('A draft has none'),
    status: z.enum(['draft', 'issued']),
    ...draft.shape,
    outstanding: euros,
    cancelledBy: z.string().optional(),
  })
  .meta({ id: 'Invoice' });

type InvoiceView = z.infer<typeof invoiceView>;

/** A line is stored with its basis in English. */
const linesFor = ({ reader = 'program' }: Scope, { lines }: Pick<Invoice, 'lines'>) =>
  reader === 'program' ? lines : lines.map((line) => ({ ...line, basis: basisOf(line, reader) }));

const draftViews = (scope: Scope, stored: Draft | Draft[]) =>
  [stored].flat().map((one): InvoiceView => ({
    status: 'draft',
    ...one,
    lines: linesFor(scope, one),
    outstanding: one.total,
  }));

/** With what is still unpaid of each, or for a credit note still unused. */
export async function issuedViews(scope: Scope, invoices: Invoice[]): Promise<InvoiceView[]> {
  const settlementOf = memoized(async (accountId: string) =>
    settle(await entriesOf(scope, accountId), scope.pack),
  );
  const view = async (invoice: Invoice): Promise<InvoiceView> => {
    const settlement = await settlementOf(accountIdOf(invoice.payer));
    const cancelledBy = settlement.undoneBy.get(invoiceEntryId(invoice.number))?.invoiceNumber;
    return {
      status: 'issued',
      ...invoice,
      lines: linesFor(scope, invoice),
      outstanding: amountText(outstandingOf(settlement, invoice.number)),
      cancelledBy,
    };
  };
  return pMap(invoices, view, CONCURRENCY);
}

const listQuery = pageQuery.extend({
  month: month.optional(),
  customerId: id.optional(),
  sellerEic: eic.optional().describe('Those that this seller pays'),
  status: z.enum(['issued', 'draft']).default('issued'),
});
type ListQuery = z.infer<typeof listQuery>;

async function listIssued(scope: Scope, query: ListQuery) {
  const sellerAccount = query.sellerEic && accountIdOf({ kind: 'seller', id: query.sellerEic });
  const accountId = query.customerId ?? sellerAccount;
  const range = query.month && startingWith(query.month);
  const page = await scope.table.page(accountId ? invoiceNumbers.of(accountId) : invoiceNumbers, {
    ...range,
    ...pagingOf(query),
  });
  const { items, next } = await viewsIn(scope, page);
  return { items: items.filter(({ payer }) => !sellerAccount || accountIdOf(payer) === sellerAccount), next };
}

async function viewsIn(scope: Scope, page: Page<string>) {
  const views = await issuedViews(scope, await listedInvoices(scope, page.items));
  return listFrom(page, (_, index) => views[index]!);
}

async function listDrafts(scope: Scope, query: ListQuery) {
  const { table } = scope;
  if (query.sellerEic) throw invalidField('sellerEic', say('invoiceList.sellerOnlyForIssued'));
  if (!query.customerId) {
    const range = query.month && startingWith(query.month);
    const { items, next } = listFrom(await table.page(drafts, { ...range, ...pagingOf(query) }), (one) =>
      draftViews(scope, one),
    );
    return { items: items.flat(), next };
  }
  const months = query.month ? [query.month] : (await table.all(runs)).map((run) => run.month);
  const stored = await table.getMany(months.map((one) => drafts.key(one, query.customerId!)));
  return { items: stored.flatMap((one) => (one ? draftViews(scope, one.data) : [])), next: null };
}

const params = z.object({ number: id });

async function listOwn(scope: Scope, query: ListQuery) {
  const customerId = ownId(scope);
  if (query.sellerEic || query.status === 'draft' || (query.customerId ?? customerId) !== customerId)
    throw new HttpRefusal(403, say('invoiceList.ownOnly'));
  const { after = '~' } = pagingOf(query);
  const all = await scope.table.page(
    invoiceNumbers.of(customerId),
    query.month ? startingWith(query.month) : {},
  );
  const left = all.items.filter(({ key }) => key.id < after).toReversed();
  const page = left.slice(0, query.limit);
  const { items, next } = await viewsIn(scope, {
    items: page,
    next: left[query.limit] && page.at(-1)?.key.id,
  });
  return { items: items.filter((invoice) => isShownTo(scope, invoice)), next };
}

function listInvoices(scope: Scope, query: ListQuery) {
  if (scope.caller?.role === 'customer') return listOwn(scope, query);
  if (scope.caller?.role !== 'seller')
    return (query.status === 'draft' ? listDrafts : listIssued)(scope, query);
  const sellerEic = query.sellerEic ?? scope.caller.sellerEic!;
  checkOwnSeller(scope, sellerEic);
  if (query.customerId || query.status === 'draft')
    throw new HttpRefusal(403, say('invoiceList.sellerByMonthOnly'));
  return listIssued(scope, { ...query, sellerEic });
}

export const invoiceRoutes = [
  route({
    method: 'GET',
    path: '/invoices',
    summary:
      'List issued invoices and credit notes, or drafts. A seller gets those that it pays, and a customer theirs, latest first.',
    callers: [...STAFF, 'seller', 'customer'],
    query: listQuery,
    response: listOf(invoiceView),
    handle: (scope, { query }) => listInvoices(scope, query),
  }),
  route({
    method: 'GET',
    path: '/invoices/{number}',
    summary: 'Read an invoice',
    callers: [...STAFF, 'seller', 'customer'],
    params,
    response: invoiceView,
    // The lines never change, but their words follow the reader.
    tagged: ({ lines: _, ...rest }) => rest,
    handle: async (scope, input) =>
      (await issuedViews(scope, [await invoiceOf(scope, input.params.number)]))[0]!,
  }),
  route({
    method: 'GET',
    path: '/invoices/{number}/pdf',
    summary: 'Download an invoice as it was sent, or a copy in the other language',
    callers: [...STAFF, 'seller', 'customer'],
    params,
    query: z.strictObject({ language: language.optional() }),
    response: 'application/pdf',
    async handle(scope, { params: { number }, query }) {
      const invoice = await invoiceOf(scope, number);
      const wanted = query.language ?? invoice.language;
      const sent = wanted === invoice.language ? await findPdf(scope, invoice) : undefined;
      return { fileName: `${number}.pdf`, bytes: sent ?? (await renderInvoice(invoice, wanted)) };
    },
  }),
  route({
    method: 'GET',
    path: '/invoices/{number}/inputs',
    summary: "What an invoice was computed from: the pack's version, contracts, points and meter data",
    callers: STAFF,
    params,
    response: z.object({
      packVersion: z.int(),
      contracts: z.array(z.unknown()),
      points: z.array(z.unknown()),
      imports: z.array(z.string()),
      readings: z.array(z.unknown()).optional(),
      buildings: z.array(z.unknown()).optional(),
      gasQuality: z.array(z.unknown()).optional(),
    }),
    handle: async (scope, input) => (await invoiceRecordOf(scope, input.params.number)).inputs,
  }),
  ...lineRoutes,
];
