import * as z from 'zod';
import { correctionsPastReach } from '../../../domain/accounts/invoices/decide.ts';
import { explained, invoiceLine } from '../../../domain/accounts/invoices/invoice.ts';
import type { OldCorrection } from '../../../domain/accounts/invoices/reach.ts';
import { decisionFields } from '../../../domain/accounts/invoices/reach.ts';
import { euros, id, month } from '../../../domain/values/fields.ts';
import { say } from '../../../domain/values/messages/message.ts';
import { addMonths, earlier } from '../../../domain/values/time/days.ts';
import { requireCustomer } from '../../contracts/queries.ts';
import { Books, inBooks } from '../../ledger/books.ts';
import { listOf } from '../../platform/http/lists.ts';
import { found } from '../../platform/http/problem.ts';
import { STAFF, route } from '../../platform/http/route.ts';
import { billedMonthsKey } from '../items.ts';
import { outdating } from '../month/outdated.ts';
import { FactSource } from '../pricing/fact-source.ts';
import { priceAccount } from '../pricing/price-account.ts';
import { issuerOf } from './issuer.ts';

const correctionView = z
  .object({
    month,
    amount: euros.describe('Without VAT'),
    lines: z.array(invoiceLine),
    decided: decisionFields.extend({ decidedOn: z.string() }).loose().optional(),
  })
  .meta({ id: 'OldCorrection' });

const viewOf = (old: OldCorrection) => ({ ...old, lines: old.lines.map(explained) });

/** As the account's next invoice would find them. A month once decided on is looked at again. */
async function oldCorrections(books: Books, customerId: string): Promise<OldCorrection[]> {
  const { scope } = books;
  const account = await books.account(customerId);
  const customer = await requireCustomer(scope, customerId);
  const billed = await scope.table.find(billedMonthsKey);
  if (!billed || !account.billedThrough) return [];
  const [changedFrom] = [account.changedFrom ?? [], Object.keys(account.decisions ?? {})].flat().toSorted();
  const months = { month: account.billedThrough, firstMonth: billed.first };
  const { facts } = await priceAccount(new FactSource(scope), customer, { ...account, changedFrom }, months);
  const next = account.billedThrough < billed.last ? billed.last : addMonths(billed.last, 1);
  return correctionsPastReach({ ...facts, month: next }, issuerOf(scope)).old;
}

export const oldCorrectionRoutes = [
  route({
    method: 'GET',
    path: '/customers/{id}/old-corrections',
    summary: "List a customer's corrections that lie further back than the terms reach",
    callers: STAFF,
    params: z.object({ id }),
    response: listOf(correctionView),
    async handle(scope, { params }) {
      const old = await oldCorrections(new Books(scope), params.id);
      return { items: old.map(viewOf), next: null };
    },
  }),
  route({
    method: 'PUT',
    path: '/customers/{id}/old-corrections/{month}',
    summary: 'Decide, with a reason, whether such a correction goes on the next invoice',
    callers: STAFF,
    params: z.object({ id, month }),
    body: decisionFields,
    response: correctionView,
    handle: (scope, { params, body }) =>
      inBooks(scope, async (books) => {
        const all = await oldCorrections(books, params.id);
        const old = found(
          all.find((one) => one.month === params.month),
          say('account.noCorrectionPastReach', { month: params.month }),
        );
        const decided = { ...body, amount: old.amount, decidedOn: scope.today };
        await books.change(params.id, ({ changedFrom, decisions }) => ({
          changedFrom: earlier(old.month, changedFrom),
          decisions: { ...decisions, [old.month]: decided },
        }));
        books.add(...(await outdating(scope)));
        return viewOf({ ...old, decided });
      }),
  }),
];
