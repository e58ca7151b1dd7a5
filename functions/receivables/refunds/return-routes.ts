import * as z from 'zod';
import { id } from '../../../domain/values/fields.ts';
import { advance, checkStatus, idInPath } from '../../ledger/booked-routes.ts';
import { found } from '../../platform/http/problem.ts';
import { STAFF, route } from '../../platform/http/route.ts';
import { update } from '../../platform/table/collection.ts';
import { listIfWaiting } from '../payments/book.ts';
import { payments } from '../payments/items.ts';
import { unlist } from '../payments/reversals.ts';
import { tieReturn } from './returns.ts';
import { refundView, refunds } from './steps.ts';

export const refundReturnRoute = route({
  method: 'POST',
  path: '/refunds/{id}/return',
  summary:
    "Say that money on a statement is this refund come back. The sum goes back on the customer's account.",
  callers: STAFF,
  params: idInPath,
  body: z.strictObject({ paymentId: id }),
  response: refundView,
  handle: async (scope, { params, body: { paymentId } }) =>
    refundView.parse(
      await advance(scope, refunds, params.id, async (books, refund) => {
        if (refund.returned?.paymentId === paymentId) return refund;
        const stored = found(
          await scope.table.get(payments.key(paymentId)),
          `there is no payment ${paymentId}`,
        );
        checkStatus(stored.data, 'unmatched', 'matched', 'other');
        const tied = await tieReturn(books, stored.data, refund, scope.today);
        await unlist(books, stored.data);
        books.add(update(stored, listIfWaiting(books, tied.payment)));
        return tied.refund;
      }),
    ),
});
