import * as z from 'zod';
import type { UnlawfulUseFields } from '../../../domain/facts/unlawful-use.ts';
import { unlawfulUseFields } from '../../../domain/facts/unlawful-use.ts';
import { CannotPrice, Conflict } from '../../../domain/values/errors.ts';
import { idsOf } from '../../../domain/values/lists.ts';
import { say } from '../../../domain/values/messages/message.ts';
import { amountText, sumOfAmounts } from '../../../domain/values/money.ts';
import { overlaps } from '../../../domain/values/time/periods.ts';
import { bookOnce, customerOf, idInPath, routesFor } from '../../ledger/booked-routes.ts';
import { addCharge, withdrawCharges } from '../../ledger/charges.ts';
import { STAFF, route } from '../../platform/http/route.ts';
import type { Scope } from '../../platform/scope.ts';
import { isSandbox } from '../../tenancy/queries.ts';
import { assess } from './assess.ts';
import type { UnlawfulUse } from './items.ts';
import { unlawfulUseView, unlawfulUses } from './items.ts';

async function claimFor(scope: Scope, id: string, fields: UnlawfulUseFields) {
  const { assessment, charges } = await assess(scope, id, fields);
  // It would park the whole account, and no later price list would change it.
  if (!isSandbox(scope.tenant) && charges.some(({ confidence }) => confidence === 'illustrative'))
    throw new CannotPrice(say('unlawfulUse.illustrativePrice'));
  const rival = (await scope.table.all(unlawfulUses)).find(
    (one) =>
      one.status === 'charged' &&
      one.meteringPointEic === fields.meteringPointEic &&
      overlaps(one, assessment),
  );
  if (rival) {
    const detail = say('unlawfulUse.daysAlreadyCharged', {
      firstDay: rival.firstDay,
      lastDay: rival.lastDay,
      id: rival.id,
    });
    throw new Conflict(detail, [{ field: 'firstDay', detail }]);
  }
  const record: UnlawfulUse = unlawfulUseView.parse({
    id,
    customerId: fields.customerId,
    ...assessment,
    parts: charges,
    amount: amountText(sumOfAmounts(charges)),
    recordedOn: scope.today,
    status: 'charged',
  });
  return { record, charges };
}

const routes = routesFor('/unlawful-uses', unlawfulUses, unlawfulUseView);

export const unlawfulUseRoutes = [
  route({
    method: 'PUT',
    path: '/unlawful-uses/{id}',
    summary: "Work out what unlawful use comes to, and put it on the customer's next invoice",
    callers: STAFF,
    params: idInPath,
    query: z.strictObject({ dryRun: z.stringbool().optional().describe('Only works it out') }),
    body: unlawfulUseFields,
    response: unlawfulUseView,
    async handle(scope, { params: { id }, query, body }) {
      await customerOf(scope, body.customerId);
      if (query.dryRun) return (await claimFor(scope, id, body)).record;
      const booked = await bookOnce(scope, { collection: unlawfulUses, id, request: body }, async (books) => {
        // First, so that of two claims at once, one is made again and sees the other.
        await books.account(body.customerId);
        const { record, charges } = await claimFor(scope, id, body);
        for (const charge of charges) await addCharge(books, body.customerId, charge);
        return record;
      });
      return unlawfulUseView.parse(booked);
    },
  }),
  routes.undoing({
    summary: 'Withdraw a claim for unlawful use that is on no invoice yet',
    step: (books, claim) => withdrawCharges(books, claim, idsOf(claim.parts)),
  }),
  routes.read,
  routes.list(),
];
