import type { PricedLine } from '../../charges/rating/line.ts';
import type { PricedMonth } from '../../charges/rating/price-month.ts';
import type { Contract } from '../../facts/contracts/contract.ts';
import type { Customer, Seller } from '../../facts/contracts/parties.ts';
import { termsOn, vatRate } from '../../terms/rates.ts';
import { CannotPrice } from '../../values/errors.ts';
import type { Message } from '../../values/messages/message.ts';
import { named, say } from '../../values/messages/message.ts';
import { Decimal, amountText, decimal, isPositive, negated } from '../../values/money.ts';
import type { Month } from '../../values/time/days.ts';
import { lastDayOf, monthOf } from '../../values/time/days.ts';
import { overlaps } from '../../values/time/periods.ts';
import { TRIFLE_EUR } from '../ledger/settle.ts';
import type { BilledLine } from './difference.ts';
import { difference, isRated } from './difference.ts';
import type { Draft, Issuer } from './invoice.ts';
import { draftOf } from './invoice.ts';
import type { ReachDecision } from './reach.ts';
import { withinReach } from './reach.ts';

export interface AccountFacts {
  month: Month;
  customer: Customer;
  contracts: readonly Contract[];
  /** Every point and month that is unbilled or has changed, priced as things now stand. */
  priced: PricedMonth[];
  /** All that earlier invoices charged for those months. */
  billed: BilledLine[];
  decisions?: Record<Month, ReachDecision>;
  /** Late interest and one-off charges. */
  extras?: PricedLine[];
  /** Those that any of the lines goes to. */
  sellers?: ReadonlyMap<string, Seller>;
}

/** What a run does with an account: an invoice for each payer, but for a total that is held. */
export interface Decision {
  drafts: Draft[];
  held?: Message;
  warnings: Message[];
  /** The account stays open from here: for lines that were held, or until a clerk decides on an old correction. */
  openFrom?: Month;
}

export function correctionsPastReach(
  { month, priced, billed, decisions }: AccountFacts,
  { pack, today }: Issuer,
) {
  const owed = difference(
    priced.flatMap(({ lines }) => lines),
    billed,
  );
  return withinReach(owed, month, termsOn(pack, today).corrections.reachMonths, decisions);
}

export function decide(account: AccountFacts, issuer: Issuer): Decision {
  const { month, customer, contracts } = account;
  const { lines: owed, warnings, undecidedFrom, oldestMonth } = correctionsPastReach(account, issuer);
  const lines = [
    ...owed.toSorted((one, other) => other.month.localeCompare(one.month)),
    ...(account.extras ?? []),
  ];
  const all = [...Map.groupBy(lines, ({ sellerEic }) => sellerEic)].map(([sellerEic, own]) => {
    const billed = contracts.filter((contract) => own.some((line) => isUnder(line, contract)));
    const seller = sellerEic ? account.sellers?.get(sellerEic) : undefined;
    return draftOf(
      { month, lines: own, use: useFor(sellerEic, account), contracts: billed, seller },
      customer,
      issuer,
    );
  });

  const isLast = contracts.every(({ lastDay }) => lastDay && lastDay <= lastDayOf(month));
  const minimum = isLast || customer.wantsSmallInvoices ? undefined : minimumInvoice(issuer);
  // Held once more, it would be past the reach.
  const cannotWait = (line: PricedLine) => line.grounds.correction && line.month === oldestMonth;
  const small = all.find(
    ({ payer, total, lines: own }) =>
      payer.kind === 'customer' &&
      isPositive(total) &&
      decimal(total).lessThan(minimum ?? 0) &&
      !own.some(cannotWait),
  );
  // A leaver has no next invoice to carry a trifle. Interest is cumulative, so it is billed if it ever grows enough.
  const isTrifle = ({ lines: own, total }: Draft) =>
    isLast &&
    !customer.wantsSmallInvoices &&
    own.every(({ grounds }) => grounds.interest) &&
    isPositive(total) &&
    decimal(total).lessThan(minimumInvoice(issuer) ?? TRIFLE_EUR);
  const heldMonths = small?.lines.filter(isRated).map((line) => line.month) ?? [];
  return {
    drafts: all.filter((draft) => draft !== small && !isTrifle(draft)),
    held: small && say('account.underMinimum', { total: small.total, minimum: minimum! }),
    warnings,
    openFrom: [...heldMonths, ...(undecidedFrom ? [undecidedFrom] : [])].toSorted()[0],
  };
}

/** A point's use in the month is shown only to a payer who pays for all of it. */
function useFor(payer: string | undefined, { priced, month }: AccountFacts) {
  return priced.flatMap(({ use, lines }) =>
    use && monthOf(use.firstDay) === month && lines.every(({ sellerEic }) => sellerEic === payer)
      ? [use]
      : [],
  );
}

export const isUnder = ({ meteringPointEic, grounds }: PricedLine, contract: Contract) =>
  meteringPointEic === contract.meteringPointEic && overlaps(contract, grounds);

/** Holding is the operator's right and not its duty, so a real tenant does not hold on a stand-in figure. */
function minimumInvoice({ pack, today, sandbox }: Issuer): string | undefined {
  const rule = termsOn(pack, today).minimumInvoice;
  return sandbox || rule?.confidence !== 'illustrative' ? rule?.eur : undefined;
}

/** Only a sandbox may issue on an illustrative price. Taking one back is always allowed. */
export function checkIssuable({ lines }: Draft, { sandbox, pack }: Issuer): void {
  if (sandbox) return;
  for (const { code, month, grounds } of lines) {
    if (grounds.correction?.reason === 'not-due') continue;
    if (grounds.confidence !== 'illustrative' && vatRate(pack, month).confidence !== 'illustrative') continue;
    throw new CannotPrice(say('account.illustrativePrice', { charge: named(code, grounds.name), month }));
  }
}

/** Earlier debt and prepayment are shown apart from the total, on the customer's own invoice. */
export function withBalance(draft: Draft, balance: string): Draft {
  if (draft.payer.kind === 'seller') return draft;
  if (isPositive(balance)) return { ...draft, earlierDebt: balance };
  const prepaid = Decimal.min(negated(balance), draft.total);
  return isPositive(prepaid) ? { ...draft, prepaid: amountText(prepaid) } : draft;
}
