import * as z from 'zod';
import { LAST_ODD_RANK, draftReview } from '../../../domain/accounts/invoices/review.ts';
import { day, euros, month } from '../../../domain/values/fields.ts';
import { amountText, isPositive, sum } from '../../../domain/values/money.ts';
import { findCustomers } from '../../contracts/queries.ts';
import { gathered, listFrom, listOf, pageQuery, pagingOf } from '../../platform/http/lists.ts';
import { STAFF, route } from '../../platform/http/route.ts';
import { startingWith } from '../../platform/table/tenant-table.ts';
import { issuedViews } from '../invoices/routes.ts';
import { invoiceNumbers, runs } from '../items.ts';
import { listedInvoices } from '../reads.ts';
import { progressOf, progressView } from './progress.ts';
import { reviews } from './reviews.ts';

const INVOICES_A_STEP = 100;

const unpaidView = z.object({
  number: z.string(),
  customerId: z.string(),
  name: z.string().describe("The payer's"),
  dueOn: day,
  total: euros,
  outstanding: euros,
});

const sumsView = z
  .object({ invoices: z.int(), total: euros, outstanding: euros })
  .describe(
    'Of the invoices that this page went through, paid or not, but for credit notes and cancelled ones',
  );

const OF_MONTH = { method: 'GET', callers: STAFF, params: z.object({ month }) } as const;

export const monthRoutes = [
  route({
    ...OF_MONTH,
    path: '/billing-runs/{month}/standing',
    summary: 'How far a month has come, and what its run still needs. It answers before there is a run, too.',
    response: progressView,
    handle: (scope, { params }) => progressOf(scope, params.month),
  }),
  route({
    ...OF_MONTH,
    path: '/billing-runs/{month}/drafts',
    summary: "List the latest pass's drafts in short, the unusual ones first",
    query: pageQuery.extend({ needsPerson: z.literal('true').optional().describe('Only the unusual ones') }),
    response: listOf(draftReview),
    async handle(scope, { params, query }) {
      const pass = (await scope.table.find(runs.key(params.month)))?.pass;
      if (!pass) return { items: [], next: null };
      const last = query.needsPerson && LAST_ODD_RANK;
      const page = await scope.table.page(reviews.of(pass.id), { last, ...pagingOf(query) });
      const customers = await findCustomers(
        scope,
        page.items.map(({ data }) => data.customerId),
      );
      return listFrom(page, (review) => ({ ...review, name: customers.get(review.customerId)!.name }));
    },
  }),
  route({
    ...OF_MONTH,
    path: '/billing-runs/{month}/unpaid',
    summary: "Go through about `limit` of a month's invoices, sum them up and list those not yet paid",
    query: pageQuery,
    response: listOf(unpaidView).extend({ sums: sumsView }),
    async handle(scope, { params, query }) {
      const { items: claims, next } = await gathered(scope, query, async (after) => {
        const paging = { after, limit: Math.min(query.limit, INVOICES_A_STEP) };
        const page = await scope.table.page(invoiceNumbers, { ...startingWith(params.month), ...paging });
        const views = await issuedViews(scope, await listedInvoices(scope, page.items));
        const items = views.filter(
          ({ kind, cancels, cancelledBy }) => kind === 'invoice' && !cancels && !cancelledBy,
        );
        return { items, next: page.next };
      });
      const sumOf = (field: 'total' | 'outstanding') => amountText(sum(claims.map((claim) => claim[field])));
      return {
        items: claims
          .filter(({ outstanding }) => isPositive(outstanding))
          .map((claim) => unpaidView.parse({ ...claim, name: (claim.seller ?? claim.buyer).name })),
        next,
        sums: { invoices: claims.length, total: sumOf('total'), outstanding: sumOf('outstanding') },
      };
    },
  }),
];
