import { sellerPayingOn } from '../../facts/contracts/supply.ts';
import type { Reduction } from '../../facts/outages/reduction.ts';
import type { MonthUsage } from '../../facts/usage/month-usage.ts';
import type { MonthlyRule } from '../../terms/charge-kinds.ts';
import { lineName } from '../../terms/charge-names.ts';
import { citeTerms } from '../../terms/citations.ts';
import type { Pack } from '../../terms/pack/pack.ts';
import { termsOn } from '../../terms/rates.ts';
import { flattened } from '../../values/lists.ts';
import { joined } from '../../values/messages/message.ts';
import { translatedOf } from '../../values/messages/words.ts';
import { amountText, decimal, negated } from '../../values/money.ts';
import { dayAt } from '../../values/time/local-time.ts';
import { capacityCharges } from './capacity.ts';
import { reactiveCharges, stateFeeCharges, transmissionCharges } from './energy-charges.ts';
import type { StretchEnergy } from './energy.ts';
import { exportSurcharge } from './export-surcharge.ts';
import type { MonthFacts, Stretch } from './facts.ts';
import type { StretchGas } from './gas-charges.ts';
import { gasFeeCharges, gasNetworkCharges } from './gas-charges.ts';
import { gasSaleCharges } from './gas-sale.ts';
import { generalServiceCharges } from './general-service.ts';
import type { Charge, Evidence } from './line.ts';
import { monthlyFeeCharges } from './monthly-fee.ts';
import { voltageReduction } from './voltage.ts';

interface MeasuredMonth {
  stretches: Stretch[];
  facts: MonthFacts;
  pack: Pack;
  evidence: Evidence;
  /** A gas point has neither. */
  usage?: MonthUsage;
  energy: StretchEnergy[];
  gas: StretchGas[];
}

/** In the order of their lines on an invoice. */
const RULES: Record<MonthlyRule, (month: MeasuredMonth, above: Charge[]) => Charge[]> = {
  transmission: ({ energy, evidence, pack }) => transmissionCharges(energy, evidence, pack),
  gasNetwork: ({ gas, facts, evidence, pack }) => gasNetworkCharges(gas, facts, evidence, pack),
  monthlyFees: ({ stretches, facts, pack }) => monthlyFeeCharges(stretches, facts, pack),
  capacity: ({ stretches, usage, facts, evidence }) =>
    usage ? capacityCharges(stretches, usage, facts, evidence) : [],
  reactive: ({ stretches, usage, evidence }) => (usage ? reactiveCharges(stretches, usage, evidence) : []),
  exportSurcharge: ({ stretches, usage, evidence }) =>
    usage ? exportSurcharge(stretches, usage, evidence) : [],
  stateFees: ({ usage, energy, gas, evidence, pack }) =>
    usage
      ? stateFeeCharges(energy, 'electricity-carried', evidence, pack)
      : gasFeeCharges(gas, evidence, pack),
  generalService: ({ energy, facts, evidence, pack }) => generalServiceCharges(energy, facts, evidence, pack),
  gasSale: ({ gas, facts, evidence }) => gasSaleCharges(gas, facts, evidence),
  packageChange: ({ stretches }) => flattened(stretches, packageChangeFee),
  voltageReduction: voltageReductions,
  outageReduction: ({ facts, pack }) =>
    facts.reductions.filter(({ month }) => month === facts.month).map((owed) => reductionCharge(owed, pack)),
};

export function chargesOf(month: MeasuredMonth): Charge[] {
  const charges: Charge[] = [];
  for (const rule of Object.values(RULES)) charges.push(...rule(month, charges));
  return charges;
}

/** One for each payer. */
function voltageReductions({ stretches, facts, pack }: MeasuredMonth, charges: Charge[]): Charge[] {
  const { month, jointDays, voltageBreaches } = facts;
  if (!voltageBreaches?.length) return [];
  return [...Map.groupBy(stretches, ({ sellerEic }) => sellerEic)].flatMap(([payer, own]) => {
    const paid = charges.filter(({ grounds }) => sellerPayingOn(jointDays, grounds.lastDay) === payer);
    return voltageReduction(paid, own, month, voltageBreaches, pack);
  });
}

/** Billed with the month in which the new package starts. */
function packageChangeFee({ contract, firstDay }: Stretch): Charge[] {
  const fee = contract.packageChanges?.find((change) => change.firstDay === firstDay)?.fee;
  if (!fee) return [];
  const about = {
    name: lineName('package-change-fee'),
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
      name: lineName('outage-reduction'),
      source: terms ? translatedOf(joined([act, terms], '; ')) : act,
      confidence: 'published',
      firstDay,
      lastDay: dayAt(Date.parse(breach.endedAt)),
      outage: breach,
    },
  };
}
