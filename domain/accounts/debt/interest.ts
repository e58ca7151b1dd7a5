import type { PricedLine } from '../../charges/rating/line.ts';
import type { Contract } from '../../facts/contracts/contract.ts';
import type { Customer } from '../../facts/contracts/parties.ts';
import { lineName } from '../../terms/charge-names.ts';
import { citeTerms } from '../../terms/citations.ts';
import type { Pack } from '../../terms/pack/pack.ts';
import { termsOn } from '../../terms/rates.ts';
import {
  Decimal,
  amountText,
  decimal,
  isPositive,
  roundToCents,
  sum,
  sumOfAmounts,
} from '../../values/money.ts';
import type { Day, Month } from '../../values/time/days.ts';
import { addDays, daysBetween, earlier, lastDayOf, later } from '../../values/time/days.ts';
import { dueDay } from '../invoices/invoice.ts';
import type { LedgerEntry } from '../ledger/entry.ts';
import { invoiceEntryId } from '../ledger/entry.ts';
import type { Claim, Settlement } from '../ledger/settle.ts';
import { settle } from '../ledger/settle.ts';
import type { TakenBack } from './never-owed.ts';
import { interestPart, monthParts, monthPartsOf, restated, takenBack, takenOff } from './never-owed.ts';
import type { DebtFacts } from './overdue.ts';

interface InterestFacts extends DebtFacts {
  settlement: Settlement;
  customer: Customer;
  contracts: readonly Contract[];
  sandbox: boolean;
  /** The customer's own lines that go on the same invoice. */
  corrections?: readonly PricedLine[];
}

/** A part of a principal, and the day after which it bears interest. Payments fill the parts in order. */
interface Layer {
  amount: Decimal;
  dueOn?: Day;
  /** The invoice on which the ledger, and so an instalment plan, has it. */
  standsOn?: string;
}

/**
 * The accepted part stays due. The disputed one bears interest once it is found unfounded, from any new due day. What a
 * correction took off is gone from the founded part first.
 */
function layersOf(claim: Claim, { disputes = [] }: DebtFacts, taken: readonly TakenBack[]): Layer[] {
  const own = disputes.filter(({ invoiceNumber }) => invoiceNumber === claim.id);
  const disputed = [
    ...own.map(({ amount, answer }): Layer =>
      answer
        ? { amount: decimal(amount).minus(answer.foundedAmount), dueOn: later(claim.dueOn, answer.newDueOn) }
        : { amount: decimal(amount) },
    ),
    ...own.map(({ answer }): Layer => ({ amount: decimal(answer?.foundedAmount ?? 0) })),
  ];
  let gone = takenOff(claim.id, taken);
  for (const layer of disputed.toReversed()) {
    const part = Decimal.min(gone, layer.amount);
    [gone, layer.amount] = [gone.minus(part), layer.amount.minus(part)];
  }
  const moved = taken.flatMap(({ from, by, amount }): Layer[] =>
    by?.invoiceNumber === claim.id ? [{ amount, dueOn: claim.dueOn, standsOn: from.invoiceNumber }] : [],
  );
  const accepted = claim.principal.minus(sumOfAmounts([...moved, ...disputed]));
  return [{ amount: Decimal.max(0, accepted), dueOn: claim.dueOn }, ...moved, ...disputed];
}

/** The sum over the days of what was unpaid as each began: from the day after the due day through the day of payment. */
function euroDays(claim: Claim, through: Day, { plans = [] }: DebtFacts, layers: Layer[]): Decimal {
  const daysLate = (dueOn: Day, paidOn: Day, standsOn = claim.id) => {
    const between = (from: Day, to = paidOn) =>
      Math.max(0, daysBetween(later(dueOn, from), earlier(paidOn, to)));
    return plans
      .filter(
        ({ stopsInterest, claimIds }) =>
          stopsInterest && [claim.id, standsOn].some((id) => claimIds.includes(id)),
      )
      .reduce((days, { agreedOn, endedOn }) => days - between(agreedOn, endedOn), between(dueOn));
  };
  let total = decimal(0);
  for (const payment of [...claim.payments, { day: through, amount: claim.left.principal }]) {
    let left = payment.amount;
    for (const layer of layers) {
      const part = Decimal.min(left, layer.amount);
      [left, layer.amount] = [left.minus(part), layer.amount.minus(part)];
      if (layer.dueOn)
        total = total.plus(part.times(daysLate(layer.dueOn, earlier(payment.day, through), layer.standsOn)));
    }
  }
  return total;
}

/** The lowest rate among the invoice's contracts. A real customer is not charged a stand-in one. */
function rateFor({ entry, dueOn }: Claim, { customer, contracts, sandbox }: InterestFacts, pack: Pack) {
  const rule = termsOn(pack, dueOn).lateInterest;
  const isUsable = rule && (sandbox || rule.confidence !== 'illustrative');
  const ofTerms = {
    percent: isUsable ? rule.percentPerDay[customer.kind === 'person' ? 'person' : 'company'] : '0',
    confidence: rule?.confidence,
  };
  const billed = contracts.filter(({ id }) => entry.claim?.contractIds?.includes(id));
  const rates = (billed.length > 0 ? billed : contracts).map(({ lateInterestPercentPerDay: percent }) =>
    percent ? { percent, confidence: undefined } : ofTerms,
  );
  return rates.toSorted((one, other) => decimal(one.percent).comparedTo(other.percent))[0] ?? ofTerms;
}

/** Interest that is taken back frees what was paid for it, which lessens the interest again, by ever less. */
const MAX_ROUNDS = 5;

/**
 * One line for each overdue invoice: the rounded interest through the month's end, less what was billed. It is negative
 * where a payment has come to light, or the invoice has been corrected, cancelled or disputed.
 */
export function interestLines(facts: InterestFacts, month: Month, pack: Pack): PricedLine[] {
  const { settlement, contracts, corrections = [], disputes = [] } = facts;
  const invoices = settlement.entries.filter(({ kind }) => kind === 'invoice' || kind === 'credit-note');
  const mayBeCorrected = corrections.length > 0 || invoices.some(hasCredit);
  const corrected = mayBeCorrected
    ? takenBack([
        ...invoices.map((entry) => ({ entry, parts: monthPartsOf(entry, pack) })),
        { parts: monthParts(corrections, pack) },
      ])
    : [];
  const wasNotOwed = (invoice: string) =>
    isPositive(takenOff(invoice, corrected)) ||
    settlement.undoneBy.has(invoiceEntryId(invoice)) ||
    disputes.some((one) => one.invoiceNumber === invoice && isPositive(one.answer?.foundedAmount ?? '0'));
  const interestParts = (billed: (readonly [string, string])[]) =>
    billed.flatMap(([invoice, amount]) => (wasNotOwed(invoice) ? interestPart(invoice, amount) : []));
  const termsOf = ({ month: billed = month, bookedOn }: LedgerEntry) => ({
    dueOn: (contracts.length > 0 ? contracts : [undefined])
      .map((contract) => dueDay(billed, bookedOn, pack, contract?.ownTerms?.dueDays))
      .reduce((one, other) => later(one, other)),
    contractIds: [],
  });

  let lines: PricedLine[] = [];
  let before: Decimal | undefined;
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const ofInterest = takenBack([
      ...invoices.map((entry) => ({
        entry,
        parts: interestParts(Object.entries(entry.interestBilled ?? {})),
      })),
      { parts: interestParts(lines.map(({ grounds, amount }) => [grounds.interest!.invoice, amount])) },
    ]);
    if (before?.equals(sumOfAmounts(ofInterest))) break;
    before = sumOfAmounts(ofInterest);
    const taken = [...corrected, ...ofInterest];
    const owed = taken.length > 0 ? settle(restated(settlement.entries, taken, termsOf), pack) : settlement;
    // A debt that was given up bears no more, but what was never owed of it still has its interest taken back.
    lines = linesOn({ ...facts, settlement: owed }, taken, month, pack).filter(
      ({ grounds: { interest }, amount }) =>
        ![settlement, owed].some(({ claims }) => claims.get(interest!.invoice)?.writtenOff) ||
        (wasNotOwed(interest!.invoice) && !isPositive(amount)),
    );
  }
  return lines;
}

const hasCredit = ({ postings }: LedgerEntry) =>
  postings.some(({ account, amount }) => account === 'revenue' && !amount.startsWith('-'));

function linesOn(facts: InterestFacts, taken: readonly TakenBack[], month: Month, pack: Pack): PricedLine[] {
  const { claims, entries } = facts.settlement;
  const through = lastDayOf(month);
  const billedFor = Map.groupBy(
    entries.flatMap(({ interestBilled = {} }) => Object.entries(interestBilled)),
    ([number]) => number,
  );
  const bearing = [...claims.values()].filter(
    ({ entry, dueOn }) => entry.claim?.contractIds && dueOn < through,
  );

  return [...new Set([...bearing.map(({ id }) => id), ...billedFor.keys()])].flatMap((invoice) => {
    const claim = claims.get(invoice);
    const { percent, confidence = 'published' } = claim ? rateFor(claim, facts, pack) : { percent: '0' };
    const soFar = claim
      ? roundToCents(
          euroDays(claim, through, facts, layersOf(claim, facts, taken))
            .times(percent)
            .dividedBy(100),
        )
      : decimal(0);
    const billed = sum(billedFor.get(invoice)?.map(([, amount]) => amount) ?? []);
    if (soFar.equals(billed)) return [];
    const firstDay = claim ? earlier(addDays(claim.dueOn, 1), through) : through;
    const paidOn = claim?.left.principal.isZero() ? claim.payments.at(-1)?.day : undefined;
    const grounds = {
      name: lineName('late-interest'),
      source: citeTerms(
        termsOn(pack, firstDay).lateInterest?.clause ?? termsOn(pack, firstDay).payment.clause,
      ),
      confidence,
      firstDay,
      lastDay: later(firstDay, earlier(through, paidOn)),
      interest: { invoice, percentPerDay: percent, soFar: amountText(soFar), billed: amountText(billed) },
    };
    return { code: 'late-interest', month, amount: amountText(soFar.minus(billed)), grounds };
  });
}
