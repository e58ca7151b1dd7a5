import type { PricedLine } from '../../charges/rating/line.ts';
import type { Contract } from '../../facts/contracts/contract.ts';
import type { Customer } from '../../facts/contracts/parties.ts';
import { lineName } from '../../terms/charge-names.ts';
import { citeTerms } from '../../terms/citations.ts';
import type { Pack } from '../../terms/pack/pack.ts';
import { termsOn } from '../../terms/rates.ts';
import { Decimal, amountText, decimal, roundToCents, sum } from '../../values/money.ts';
import type { Day, Month } from '../../values/time/days.ts';
import { addDays, daysBetween, earlier, lastDayOf, later } from '../../values/time/days.ts';
import type { Claim, Settlement } from '../ledger/settle.ts';
import type { DebtFacts } from './overdue.ts';

interface InterestFacts extends DebtFacts {
  settlement: Settlement;
  customer: Customer;
  contracts: readonly Contract[];
  sandbox: boolean;
}

/** A part of a principal, and the day after which it bears interest. Payments fill the parts in order. */
interface Layer {
  amount: Decimal;
  dueOn?: Day;
}

/** The accepted part stays due. The disputed one bears interest once it is found unfounded, from any new due day. */
function layersOf(claim: Claim, { disputes = [] }: DebtFacts): Layer[] {
  const disputed = disputes
    .filter(({ invoiceNumber }) => invoiceNumber === claim.id)
    .flatMap(({ amount, answer }): Layer[] =>
      answer
        ? [
            {
              amount: decimal(amount).minus(answer.foundedAmount),
              dueOn: later(claim.dueOn, answer.newDueOn),
            },
            { amount: decimal(answer.foundedAmount) },
          ]
        : [{ amount: decimal(amount) }],
    );
  const accepted = disputed.reduce((rest, { amount }) => rest.minus(amount), claim.principal);
  return [{ amount: Decimal.max(0, accepted), dueOn: claim.dueOn }, ...disputed];
}

/** The sum over the days of what was unpaid as each began: from the day after the due day through the day of payment. */
function euroDays(claim: Claim, through: Day, facts: DebtFacts): Decimal {
  const pauses =
    facts.plans?.filter(({ stopsInterest, claimIds }) => stopsInterest && claimIds.includes(claim.id)) ?? [];
  const daysLate = (dueOn: Day, paidOn: Day) => {
    const between = (from: Day, to = paidOn) =>
      Math.max(0, daysBetween(later(dueOn, from), earlier(paidOn, to)));
    return pauses.reduce((days, { agreedOn, endedOn }) => days - between(agreedOn, endedOn), between(dueOn));
  };
  const layers = layersOf(claim, facts);
  let total = decimal(0);
  for (const payment of [...claim.payments, { day: through, amount: claim.left.principal }]) {
    let left = payment.amount;
    for (const layer of layers) {
      const part = Decimal.min(left, layer.amount);
      [left, layer.amount] = [left.minus(part), layer.amount.minus(part)];
      if (layer.dueOn) total = total.plus(part.times(daysLate(layer.dueOn, earlier(payment.day, through))));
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

/**
 * One line for each overdue invoice: the rounded interest through the month's end, less what was billed. It is negative
 * where a payment has come to light, or the invoice has been cancelled.
 */
export function interestLines(facts: InterestFacts, month: Month, pack: Pack): PricedLine[] {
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
    if (claim?.writtenOff) return [];
    const { percent, confidence = 'published' } = claim ? rateFor(claim, facts, pack) : { percent: '0' };
    const soFar = claim
      ? roundToCents(euroDays(claim, through, facts).times(percent).dividedBy(100))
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
