import { qualityOf } from '../../facts/gas/conversion.ts';
import { lineName } from '../../terms/charge-names.ts';
import { citeTerms } from '../../terms/citations.ts';
import { CannotPrice } from '../../values/errors.ts';
import { say } from '../../values/messages/message.ts';
import { eurosOfCents } from '../../values/money.ts';
import { totalOfNumbers } from '../../values/shares.ts';
import { covers, hull } from '../../values/time/periods.ts';
import { measured } from './energy-charges.ts';
import type { MonthFacts } from './facts.ts';
import type { StretchGas } from './gas-charges.ts';
import { gasGrounds } from './gas-charges.ts';
import type { Charge, Evidence } from './line.ts';

/** Gas that the operator itself sells is a line of its own on the network invoice, at the month's price. */
export function gasSaleCharges(gas: StretchGas[], facts: MonthFacts, evidence: Evidence): Charge[] {
  const { month, ownSaleDays = [] } = facts;
  const sold = gas.filter(
    ({ stretch }) => stretch.terms.gasSale && ownSaleDays.some((days) => covers(days, stretch.firstDay)),
  );
  if (sold.length === 0) return [];
  const cents = qualityOf(facts.gasQuality, month).salePriceCentsPerKwh;
  if (!cents) throw new CannotPrice(say('pricing.noGasSalePrice', { month }));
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
