import { sellerPayingOn } from '../../facts/contracts/supply.ts';
import { readingsAround } from '../../facts/readings/spans.ts';
import { nextReadingOf } from '../../facts/readings/wanted.ts';
import { completeUsage } from '../../facts/usage/complete.ts';
import { citeTerms } from '../../terms/citations.ts';
import type { Pack } from '../../terms/pack/pack.ts';
import { vatRate } from '../../terms/rates.ts';
import { hull } from '../../values/time/periods.ts';
import { addDifferences } from './building-difference.ts';
import { energyOf } from './energy.ts';
import type { MonthFacts, Stretch } from './facts.ts';
import { heldPeriods } from './facts.ts';
import { gasOf } from './gas-charges.ts';
import { kindOf } from './kind-of.ts';
import type { Evidence, Grounds, PricedLine } from './line.ts';
import { chargesOf } from './rules.ts';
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
  const used = stretches.length > 0 ? measure(stretches, facts, pack) : undefined;
  const charges = chargesOf({
    stretches,
    facts,
    pack,
    evidence: { imports: [] },
    energy: [],
    gas: [],
    ...used,
  });
  const percent = vatRate(pack, month).value;
  // A reduction goes to whoever pays for the end of the month, or to the customer themselves once they have left.
  const payerOf = ({ outage, lastDay }: Grounds) =>
    outage ? stretches.at(-1)?.sellerEic : sellerPayingOn(facts.jointDays, lastDay);
  const lines = charges.map(({ code, quantity, unit, unitPrice, amount, grounds }) => ({
    code,
    month,
    meteringPointEic: point.eic,
    sellerEic: payerOf(grounds),
    quantity,
    unit,
    unitPrice,
    amount,
    grounds,
    vatPercent: kindOf(code, pack).untaxed ? undefined : percent,
  }));
  return { lines, use: used?.use };
}

/** The month's energy or gas, and a summary of it for the invoice. */
function measure(stretches: Stretch[], facts: MonthFacts, pack: Pack) {
  const readings = readingsAround(facts.readings ?? [], hull(stretches));
  const evidence: Evidence = {
    imports: facts.imports,
    readingDays: readings.length > 0 ? readings.map(({ day }) => day) : undefined,
  };
  const { meterFaults, estimates } = stretches[0]!.terms;
  if (facts.usage.get(facts.month)?.faultyWh)
    evidence.replacedUnder = citeTerms((meterFaults ?? estimates).clause);
  const measureUse = stretches[0]!.connection.commodity === 'gas' ? measureGas : measureElectricity;
  const measured = measureUse(stretches, facts, pack);
  if (readings.length > 0) measured.use.readings = readings;
  const nextReading = nextReadingOf(stretches.at(-1)!, pack);
  if (nextReading) measured.use.nextReading = nextReading;
  return { evidence, ...measured };
}

function measureElectricity(stretches: Stretch[], facts: MonthFacts, pack: Pack) {
  const usage = completeUsage(facts, heldPeriods(facts), pack);
  const energy = stretches.map((stretch) => energyOf(stretch, usage, pack));
  addDifferences(energy, facts.differences ?? []);
  markStored(energy, usage, pack);
  return { usage, energy, use: summarizeUse(facts.point.eic, energy, pack) };
}

function measureGas(stretches: Stretch[], facts: MonthFacts, pack: Pack) {
  const gas = stretches.map((stretch) => gasOf(stretch, facts, pack));
  return { gas, use: summarizeGas(facts.point.eic, gas) };
}
