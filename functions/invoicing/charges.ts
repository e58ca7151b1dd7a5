import * as z from 'zod';
import { chargeFields, oneOffOf } from '../../domain/accounts/invoices/one-off.ts';
import { invalidField } from '../../domain/values/errors.ts';
import { say } from '../../domain/values/messages/message.ts';
import { contractsOf } from '../contracts/queries.ts';
import { customerOf, routesFor } from '../ledger/booked-routes.ts';
import { addCharge, chargeView, charges, withdrawCharges } from '../ledger/charges.ts';
import type { Scope } from '../platform/scope.ts';
import { outdating } from './month/outdated.ts';

async function checkCharged(
  scope: Scope,
  { customerId, meteringPointEic: eic }: z.infer<typeof chargeFields>,
) {
  await customerOf(scope, customerId);
  if (eic && !(await contractsOf(scope, customerId)).some((held) => held.meteringPointEic === eic))
    throw invalidField('meteringPointEic', say('oneOffCharge.notCustomersPoint', { customerId, eic }));
}

const routes = routesFor('/charges', charges, chargeView);

export const chargeRoutes = [
  routes.booking({
    summary: "Put a one-off charge or a penalty on a customer's next invoice",
    body: chargeFields,
    check: checkCharged,
    async book(books, id, body) {
      const charge = oneOffOf({ id, ...body }, books.scope.today, books.scope.pack);
      await addCharge(books, body.customerId, charge);
      books.add(...(await outdating(books.scope)));
      return { id, ...body, amount: charge.amount, day: charge.day, status: 'charged' };
    },
  }),
  routes.undoing({
    summary: 'Withdraw a charge that is on no invoice yet',
    async step(books, charge) {
      books.add(...(await outdating(books.scope)));
      return withdrawCharges(books, charge, [charge.id]);
    },
  }),
  routes.read,
  routes.list(),
];
