import { lineName } from '../charges/kinds.ts';
import { CannotPrice } from '../errors.ts';
import { eurosOfCents } from '../money.ts';
import { citeTerms } from '../rating/citations.ts';
import { measured } from '../rating/energy-charges.ts';
import type { MonthFacts } from '../rating/facts.ts';
import type { Charge, Evidence } from '../rating/line.ts';
import { totalOfNumbers } from '../shares.ts';
import { covers, hull } from '../time/periods.ts';
import type { StretchGas } from './charges.ts';
import { gasGrounds } from './charges.ts';
import { qualityOf } from './conversion.ts';

/** Gas that the operator itself sells is a line of its own on the network invoice, at the month's price. */
export function gasSaleCharges(gas: StretchGas[], facts: MonthFacts, evidence: Evidence): Charge[] {
  const { month, ownSaleDays = [] } = facts;
  const sold = gas.filter(
    ({ stretch }) => stretch.terms.gasSale && ownSaleDays.some((days) => covers(days, stretch.firstDay)),
  );
  if (sold.length === 0) return [];
  const cents = qualityOf(facts.gasQuality, month).salePriceCentsPerKwh;
  if (!cents) throw new CannotPrice(`the sale price of gas for ${month} has not been recorded`);
  const grounds = {
    name: lineName('gas-sale'),
    source: citeTerms(sold[0]!.stretch.terms.gasSale!.clause),
    confidence: 'published' as const,
    ...hull(sold.map(({ stretch }) => stretch)),
    ...gasGrounds(sold, evidence),
  };
  const energyWh = totalOfNumbers(sold.map((one) => one.energyWh));
  return [{ code: 'gas-sale', ...measured(energyWh, 'kWh', eurosOfCents(cents)), grounds }];
}
