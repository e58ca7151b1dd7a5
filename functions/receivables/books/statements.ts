import * as z from 'zod';
import type { Payer } from '../../../domain/accounts/ledger/entry.ts';
import { accountIdOf } from '../../../domain/accounts/ledger/entry.ts';
import { statementOf, statementRow } from '../../../domain/accounts/ledger/statement.ts';
import { invalidField } from '../../../domain/values/errors.ts';
import { day, eic } from '../../../domain/values/fields.ts';
import { say } from '../../../domain/values/messages/message.ts';
import { later } from '../../../domain/values/time/days.ts';
import { requireCustomer, requireSeller } from '../../contracts/queries.ts';
import { idInPath } from '../../ledger/booked-routes.ts';
import { entriesOf } from '../../ledger/items.ts';
import { checkOwnSeller } from '../../platform/http/authenticate.ts';
import { STAFF } from '../../platform/http/route.ts';
import { sheetRoute } from '../../platform/http/sheets.ts';
import type { Scope } from '../../platform/scope.ts';

const statementQuery = z.strictObject({
  firstDay: day.optional().describe('That of the first entry, if not given'),
  lastDay: day.optional().describe('Today, if not given'),
});

async function statementFor(scope: Scope, payer: Payer, query: z.infer<typeof statementQuery>) {
  const { firstDay, lastDay = later(scope.today, firstDay) } = query;
  if (firstDay && lastDay < firstDay) throw invalidField('lastDay', say('input.beforeFirstDay'));
  const entries = await entriesOf(scope, accountIdOf(payer));
  return { name: `statement-${lastDay}`, rows: statementOf(entries, firstDay, lastDay) };
}

export const accountStatementRoutes = [
  sheetRoute({
    path: '/customers/{id}/statement',
    summary: "A customer's account between two days, with its opening, running and closing balance",
    callers: STAFF,
    params: idInPath,
    query: statementQuery,
    row: statementRow,
    async handle(scope, { params: { id }, query }) {
      await requireCustomer(scope, id);
      return statementFor(scope, { kind: 'customer', id }, query);
    },
  }),
  sheetRoute({
    path: '/sellers/{eic}/statement',
    summary: "The same for a seller's joint invoices",
    callers: [...STAFF, 'seller'],
    params: z.object({ eic }),
    query: statementQuery,
    row: statementRow,
    async handle(scope, { params, query }) {
      checkOwnSeller(scope, params.eic);
      await requireSeller(scope, params.eic);
      return statementFor(scope, { kind: 'seller', id: params.eic }, query);
    },
  }),
];
