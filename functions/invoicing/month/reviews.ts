import type { Draft } from '../../../domain/accounts/invoices/invoice.ts';
import {
  canBeTooHigh,
  totalOfDrafts,
  whyImplausible,
} from '../../../domain/accounts/invoices/plausibility.ts';
import type { DraftReview } from '../../../domain/accounts/invoices/review.ts';
import { draftReview, rankOf, reviewOf } from '../../../domain/accounts/invoices/review.ts';
import { say } from '../../../domain/values/messages/message.ts';
import { amountText, sum } from '../../../domain/values/money.ts';
import type { Month } from '../../../domain/values/time/days.ts';
import { DAY_MS, addMonths, earlier } from '../../../domain/values/time/days.ts';
import type { Scope } from '../../platform/scope.ts';
import type { Write } from '../../platform/table/collection.ts';
import { collection, put } from '../../platform/table/collection.ts';
import type { Caution, Pass, Run } from '../items.ts';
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

/** Those of the last few months billed, and of the same month last year, so that a heating season is no surprise. */
async function invoicesToCompare(scope: Scope, { customerId, account }: Outcome, month: Month) {
  const billedThrough = account?.data.billedThrough;
  if (!billedThrough) return [];
  const [lastYear, last] = [addMonths(month, -12), addMonths(month, -1)];
  const recent = addMonths(earlier(last, billedThrough), 1 - RECENT_MONTHS);
  const { items } = await scope.table.page(invoiceNumbers.of(customerId), {
    first: earlier(lastYear, recent),
    last,
  });
  const wanted = items.filter(({ key }) => key.id.startsWith(lastYear) || key.id >= recent);
  return listedInvoices(scope, wanted);
}

/** Sets an account's invoices against its history and its drafts. One in doubt is warned of, or waits for a clerk. */
export async function reviewed(
  scope: Scope,
  { month, issue, pass }: Pick<Run, 'month' | 'issue'> & { pass?: Caution },
  outcome: Outcome,
  drafted: readonly Draft[] = [],
): Promise<Outcome> {
  const { customerId, bills, note } = outcome;
  const drafts = bills.map(({ draft }) => draft);
  if (drafts.length === 0) return outcome;
  // A run that issues come what may does not read every household's history for the sake of a warning.
  const isCompared = !issue || Boolean(pass?.implausibleWaits) || canBeTooHigh(drafts);
  const history = isCompared ? await invoicesToCompare(scope, outcome, month) : [];
  const implausible = whyImplausible(drafts, history);
  const [total, before] = [totalOfDrafts(drafts), totalOfDrafts(drafted)];
  const changed =
    pass?.asDrafted && total !== before ? say('account.changedSinceDraft', { total, before }) : undefined;
  const found = { ...outcome, reviews: issue ? undefined : drafts.map((one) => reviewOf(one, history)) };
  if (!implausible && !changed) return found;

  const waits = issue && Boolean(changed ?? pass?.implausibleWaits);
  return {
    ...found,
    ...(waits && { bills: [], waiting: drafts }),
    note: {
      customerId,
      outcome: waits ? 'parked' : (note?.outcome ?? 'warning'),
      reasons: [...[changed, implausible].filter((one) => one !== undefined), ...(note?.reasons ?? [])],
      doubt: implausible ? 'implausible' : 'changed',
    },
  };
}

function implausibleAfter({ implausible }: Pass, outcomes: Outcome[]): Pass['implausible'] {
  const found = outcomes.filter(({ note }) => note?.doubt === 'implausible');
  if (found.length === 0) return implausible;
  const drafts = found.flatMap(({ waiting, bills }) => waiting ?? bills.map(({ draft }) => draft));
  return {
    customers: (implausible?.customers ?? 0) + found.length,
    total: amountText(sum([implausible?.total ?? '0', totalOfDrafts(drafts)])),
  };
}

/** Ranks a batch's drafts among those of the whole pass, and adds them to its sums. */
export function summedUp(pass: Pass, outcomes: Outcome[], issued: number) {
  const all = outcomes.flatMap((outcome) => outcome.reviews ?? []);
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
      issued: (pass.issued ?? 0) + issued,
      implausible: implausibleAfter(pass, outcomes),
    },
  };
}
