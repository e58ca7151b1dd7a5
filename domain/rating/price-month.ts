import type { Pack } from '../../tenants/schema/pack.ts';
import { sellerPayingOn } from '../contracts/supply.ts';
import { gasFeeCharges, gasNetworkCharges, gasOf } from '../gas/charges.ts';
import { gasSaleCharges } from '../gas/sale.ts';
import { generalServiceCharges } from '../general-service/charges.ts';
import { flattened } from '../lists.ts';
import { amountText, decimal, negated } from '../money.ts';
import type { Reduction } from '../outages/reduction.ts';
import { voltageReduction } from '../outages/voltage.ts';
import { readingsAround } from '../readings/spans.ts';
import { nextReadingOf } from '../readings/wanted.ts';
import { dayAt } from '../time/local-time.ts';
import { hull } from '../time/periods.ts';
import { completeUsage } from '../usage/complete.ts';
import { LINE_NAMES } from '../wording/line-names.ts';
import { addDifferences } from './building-difference.ts';
import { capacityCharges } from './capacity.ts';
import { reactiveCharges, stateFeeCharges, transmissionCharges } from './energy-charges.ts';
import { energyOf } from './energy.ts';
import { exportSurcharge } from './export-surcharge.ts';
import type { MonthFacts, Stretch } from './facts.ts';
import { heldPeriods } from './facts.ts';
import type { Charge, Evidence, Grounds, PricedLine } from './line.ts';
import { monthlyFeeCharges } from './monthly-fee.ts';
import { termsOn, vatRate } from './rates.ts';
import { citeTerms } from './sources.ts';
import { markStored } from './storage.ts';
import { stretchesOf } from './stretches.ts';
import type { UseSummary } from './use-summary.ts';
import { summarizeGas, summarizeUse } from './use-summary.ts';

export interface PricedMonth {
  lines: PricedLine[];
  /** Absent if the customer had no contract there in the month. */
  use?: UseSummary;
}

/** What a month should cost. A quote, a draft, an invoice and a correction all come from here. */
export function priceMonth(facts: MonthFacts, pack: Pack): PricedMonth {
  const { month, point } = facts;
  const stretches = stretchesOf(facts, pack);
  const used = stretches.length > 0 ? priceUse(stretches, facts, pack) : undefined;
  const charges = [
    ...(used?.charges ?? []),
    ...flattened(stretches, packageChangeFee),
    ...voltageReductions(used?.charges ?? [], stretches, facts),
    ...facts.reductions.filter((owed) => owed.month === month).map((owed) => reductionCharge(owed, pack)),
  ];
  const percent = vatRate(pack, month).value;
  // A reduction goes to whoever pays for the end of the month, or to the customer themselves once they have left.
  const payerOf = ({ outage, lastDay }: Grounds) =>
    outage ? stretches.at(-1)?.sellerEic : sellerPayingOn(facts.jointDays, lastDay);
  const lines = charges.map(({ code, quantity, unit, unitPrice, amount, grounds, untaxed }) => ({
    code,
    month,
    meteringPointEic: point.eic,
    sellerEic: payerOf(grounds),
    quantity,
    unit,
    unitPrice,
    amount,
    grounds,
    vatPercent: untaxed ? undefined : percent,
  }));
  return { lines, use: used?.use };
}

/** One for each payer. */
function voltageReductions(
  charges: Charge[],
  stretches: Stretch[],
  { month, jointDays, voltageBreaches }: MonthFacts,
): Charge[] {
  if (!voltageBreaches?.length) return [];
  return [...Map.groupBy(stretches, ({ sellerEic }) => sellerEic)].flatMap(([payer, own]) => {
    const paid = charges.filter(({ grounds }) => sellerPayingOn(jointDays, grounds.lastDay) === payer);
    return voltageReduction(paid, own, month, voltageBreaches);
  });
}

function priceUse(stretches: Stretch[], facts: MonthFacts, pack: Pack) {
  const readings = readingsAround(facts.readings ?? [], hull(stretches));
  const evidence: Evidence = {
    imports: facts.imports,
    readingDays: readings.length > 0 ? readings.map(({ day }) => day) : undefined,
  };
  const { meterFaults, estimates } = stretches[0]!.terms;
  if (facts.usage.get(facts.month)?.faultyWh)
    evidence.replacedUnder = citeTerms((meterFaults ?? estimates).clause);
  const price = stretches[0]!.connection.commodity === 'gas' ? priceGas : priceElectricity;
  const { charges, use } = price(stretches, facts, evidence, pack);
  if (readings.length > 0) use.readings = readings;
  const nextReading = nextReadingOf(stretches.at(-1)!, pack);
  if (nextReading) use.nextReading = nextReading;
  return { charges, use };
}

function priceElectricity(stretches: Stretch[], facts: MonthFacts, evidence: Evidence, pack: Pack) {
  const usage = completeUsage(facts, heldPeriods(facts), pack);
  const energy = stretches.map((stretch) => energyOf(stretch, usage, pack));
  addDifferences(energy, facts.differences ?? []);
  markStored(energy, usage, pack);
  const charges = [
    ...transmissionCharges(energy, evidence, pack),
    ...monthlyFeeCharges(stretches, facts, pack),
    ...capacityCharges(stretches, usage, facts, evidence),
    ...reactiveCharges(stretches, usage, evidence),
    ...exportSurcharge(stretches, usage, evidence),
    ...stateFeeCharges(energy, 'electricity-carried', evidence, pack),
    ...generalServiceCharges(energy, facts, evidence, pack),
  ];
  return { charges, use: summarizeUse(facts.point.eic, energy, pack) };
}

function priceGas(stretches: Stretch[], facts: MonthFacts, evidence: Evidence, pack: Pack) {
  const gas = stretches.map((stretch) => gasOf(stretch, facts, pack));
  const charges = [
    ...gasNetworkCharges(gas, facts, evidence, pack),
    ...monthlyFeeCharges(stretches, facts, pack),
    ...gasFeeCharges(gas, evidence, pack),
    ...gasSaleCharges(gas, facts, evidence),
  ];
  return { charges, use: summarizeGas(facts.point.eic, gas) };
}

/** Billed with the month in which the new package starts. */
function packageChangeFee({ contract, firstDay }: Stretch): Charge[] {
  const fee = contract.packageChanges?.find((change) => change.firstDay === firstDay)?.fee;
  if (!fee) return [];
  const about = {
    name: LINE_NAMES['package-change-fee'],
    source: citeTerms(fee.clause),
    confidence: fee.confidence,
  };
  return [
    {
      code: 'package-change-fee',
      amount: amountText(decimal(fee.eur)),
      grounds: { ...about, firstDay, lastDay: firstDay },
    },
  ];
}

/** A negative network fee, before VAT, and not capped at the month's fees. */
function reductionCharge({ amount, breach, act }: Reduction, pack: Pack): Charge {
  const firstDay = dayAt(Date.parse(breach.startedAt));
  const rule = termsOn(pack, firstDay).outageReduction;
  const terms = rule && citeTerms(rule.clause);
  return {
    code: 'outage-reduction',
    amount: negated(amount),
    grounds: {
      name: LINE_NAMES['outage-reduction'],
      source: terms ? { et: `${act.et}; ${terms.et}`, en: `${act.en}; ${terms.en}` } : act,
      confidence: 'published',
      firstDay,
      lastDay: dayAt(Date.parse(breach.endedAt)),
      outage: breach,
    },
  };
}
