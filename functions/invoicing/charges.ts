import { chargeFields, oneOffOf } from '../../domain/accounts/invoices/one-off.ts';
import { invalidField } from '../../domain/values/errors.ts';
import { contractsOf } from '../contracts/queries.ts';
import { advance, bookOnce, customerOf, idInPath, readRoutes } from '../ledger/booked-routes.ts';
import { addCharge, chargeView, charges, withdrawCharges } from '../ledger/charges.ts';
import { STAFF, route } from '../platform/http/route.ts';

export const chargeRoutes = [
  route({
    method: 'PUT',
    path: '/charges/{id}',
    summary: "Put a one-off charge or a penalty on a customer's next invoice",
    callers: STAFF,
    params: idInPath,
    body: chargeFields,
    response: chargeView,
    async handle(scope, { params, body }) {
      const { customerId, meteringPointEic } = body;
      await customerOf(scope, customerId);
      if (
        meteringPointEic &&
        !(await contractsOf(scope, customerId)).some((held) => held.meteringPointEic === meteringPointEic)
      ) {
        throw invalidField(
          'meteringPointEic',
          `customer ${customerId} has had no contract at ${meteringPointEic}`,
        );
      }
      const record = await bookOnce(
        scope,
        { collection: charges, id: params.id, request: body },
        async (books) => {
          const charge = oneOffOf({ id: params.id, ...body }, scope.today, scope.pack);
          await addCharge(books, customerId, charge);
          return {
            id: params.id,
            ...body,
            amount: charge.amount,
            day: charge.day,
            status: 'charged' as const,
          };
        },
      );
      return chargeView.parse(record);
    },
  }),
  route({
    method: 'DELETE',
    path: '/charges/{id}',
    summary: 'Withdraw a charge that is on no invoice yet',
    callers: STAFF,
    params: idInPath,
    async handle(scope, { params }) {
      await advance(scope, charges, params.id, (books, charge) =>
        withdrawCharges(books, charge, [charge.id]),
      );
    },
  }),
  ...readRoutes('/charges', charges, chargeView),
];
