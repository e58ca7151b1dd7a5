import * as z from 'zod';
import type { Draft } from '../../../domain/accounts/invoices/invoice.ts';
import { seriesBehind } from '../../../domain/charges/evidence/line-series.ts';
import { lineSeries } from '../../../domain/charges/evidence/series.ts';
import { basisOf, basisParts } from '../../../domain/charges/wording/basis.ts';
import { reading } from '../../../domain/facts/readings/reading.ts';
import { eic, id, month } from '../../../domain/values/fields.ts';
import { inEachLanguage } from '../../../domain/values/format.ts';
import { translatedText } from '../../../domain/values/messages/languages.ts';
import { say, wording } from '../../../domain/values/messages/message.ts';
import { findCustomer } from '../../contracts/queries.ts';
import { Books } from '../../ledger/books.ts';
import { found } from '../../platform/http/problem.ts';
import { STAFF, route } from '../../platform/http/route.ts';
import type { Scope } from '../../platform/scope.ts';
import { invoiceRecordOf } from '../invoices/access.ts';
import type { Inputs } from '../items.ts';
import { drafts } from '../items.ts';
import { FactSource } from '../pricing/fact-source.ts';
import { priceAccount } from '../pricing/price-account.ts';
import { firstMonthOr } from '../reads.ts';
import { keptFacts } from './kept-facts.ts';

const whyView = z
  .object({
    basis: translatedText,
    parts: z.array(z.object({ detail: wording })).describe('The messages that the basis is made of'),
    series: lineSeries
      .optional()
      .describe('For a line that stands on meter data; of a correction, its whole month'),
    readings: z.array(reading).optional(),
  })
  .meta({ id: 'LineWhy' });

const index = z.coerce.number().int().min(0).describe('In `lines`, from 0');

async function whyOf(
  scope: Scope,
  draft: Draft,
  at: number,
  inputsOf: (source: FactSource) => Promise<Inputs>,
) {
  const line = found(draft.lines[at], say('invoice.unknownLine', { index: at }));
  const why = {
    basis: inEachLanguage((_, language) => basisOf(line, language)),
    parts: basisParts(line).map((detail) => ({ detail })),
  };
  const { data } = line.grounds;
  if (!data || !line.meteringPointEic) return why;
  const source = new FactSource(scope);
  const { facts, pack } = await keptFacts(
    source,
    { draft, inputs: await inputsOf(source) },
    line.meteringPointEic,
    line.month,
  );
  const readings = data.readingDays && facts.readings?.filter(({ day }) => data.readingDays?.includes(day));
  return { ...why, series: seriesBehind(line, facts, pack), readings };
}

/** A draft keeps no inputs, so it is shown against the facts as they now stand. */
async function currentInputs(source: FactSource, { customerId, month: billed }: Draft): Promise<Inputs> {
  const { scope } = source;
  const [customer, account, firstMonth] = await Promise.all([
    findCustomer(scope, customerId),
    new Books(scope).account(customerId),
    firstMonthOr(scope, billed),
  ]);
  return (await priceAccount(source, customer!, account, { month: billed, firstMonth })).inputs;
}

export const lineRoutes = [
  route({
    method: 'GET',
    path: '/invoices/{number}/lines/{index}',
    summary: 'Why a line is on an invoice, with the intervals and readings behind it as they were at issue',
    callers: [...STAFF, 'customer'],
    params: z.object({ number: id, index }),
    response: whyView,
    async handle(scope, { params }) {
      const { invoice, inputs } = await invoiceRecordOf(scope, params.number);
      return whyOf(scope, invoice, params.index, () => Promise.resolve(inputs));
    },
  }),
  route({
    method: 'GET',
    path: '/billing-runs/{month}/drafts/{customerId}/lines/{index}',
    summary: 'Why a line is on a draft, with the intervals and readings behind it as they now stand',
    callers: STAFF,
    params: z.object({ month, customerId: id, index }),
    query: z.strictObject({ sellerEic: eic.optional().describe('For a draft that a seller pays') }),
    response: whyView,
    async handle(scope, { params, query }) {
      const own = [(await scope.table.find(drafts.key(params.month, params.customerId))) ?? []].flat();
      const draft = found(
        own.find(({ payer }) => (payer.kind === 'seller' ? payer.id : undefined) === query.sellerEic),
        say('billingRun.noDraft', { month: params.month, customerId: params.customerId }),
      );
      return whyOf(scope, draft, params.index, (source) => currentInputs(source, draft));
    },
  }),
];
