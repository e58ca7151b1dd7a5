import pMap from 'p-map';
import type { DraftReview } from '../../../domain/accounts/invoices/review.ts';
import { draftReview, rankOf, reviewOf } from '../../../domain/accounts/invoices/review.ts';
import { amountText, sum } from '../../../domain/values/money.ts';
import type { Month } from '../../../domain/values/time/days.ts';
import { DAY_MS, addMonths } from '../../../domain/values/time/days.ts';
import { CONCURRENCY } from '../../platform/batches.ts';
import type { Scope } from '../../platform/scope.ts';
import type { Write } from '../../platform/table/collection.ts';
import { collection, put } from '../../platform/table/collection.ts';
import type { Pass } from '../items.ts';
import { invoiceNumbers } from '../items.ts';
import { listedInvoices } from '../reads.ts';
import type { Outcome } from '../runs/bill-account.ts';

const RECENT_MONTHS = 3;
const KEPT_MS = 180 * DAY_MS;

/**
 * Of a pass, by rank, customer and payer. A new pass starts a new list, and the old ones expire. An erasure could not find
 * those, so they have no name in them.
 */
export const reviews = collection('invoicing', 'draft-review', draftReview.omit({ name: true }));

/** Those of the last few months, and of the same month last year, so that a heating season is no surprise. */
async function invoicesToCompare(scope: Scope, customerId: string, month: Month) {
  const lastYear = addMonths(month, -12);
  const { items } = await scope.table.page(invoiceNumbers.of(customerId), {
    first: lastYear,
    last: addMonths(month, -1),
  });
  const wanted = items.filter(
    ({ key }) => key.id.startsWith(lastYear) || key.id >= addMonths(month, -RECENT_MONTHS),
  );
  return listedInvoices(scope, wanted);
}

/** Ranks a batch's drafts among those of the whole pass, and adds them to its sums. */
export async function reviewDrafts(scope: Scope, month: Month, pass: Pass, outcomes: Outcome[]) {
  const review = async ({ customerId, account, bills }: Outcome) => {
    const earlier = account && bills.length > 0 ? await invoicesToCompare(scope, customerId, month) : [];
    return bills.map(({ draft }) => reviewOf(draft, earlier));
  };
  const all = (await pMap(outcomes, review, CONCURRENCY)).flat();
  const writeOf = ({ name, ...one }: DraftReview): Write => ({
    ...put(reviews.of(pass.id).key(rankOf({ name, ...one }), one.customerId, one.seller?.eic ?? ''), one),
    expiresAt: Date.now() + KEPT_MS,
  });
  return {
    writes: all.map(writeOf),
    pass: {
      ...pass,
      total: amountText(sum([pass.total, ...all.map(({ total }) => total)])),
      unusual: pass.unusual + all.filter(({ oddities }) => oddities.length > 0).length,
    },
  };
}
