import type { Pack } from '../../tenants/schema/pack.ts';
import { lineName } from '../charges/kinds.ts';
import { isMediumVoltage } from '../contracts/metering-point.ts';
import { supplyOn } from '../contracts/supply.ts';
import { CannotPrice } from '../errors.ts';
import { eurosOfCents } from '../money.ts';
import { citeTerms } from '../rating/citations.ts';
import { perKwh, stateFeeCharges } from '../rating/energy-charges.ts';
import type { StretchEnergy } from '../rating/energy.ts';
import type { HeldDays, MonthFacts } from '../rating/facts.ts';
import type { Charge, Evidence } from '../rating/line.ts';
import { hull, inForce } from '../time/periods.ts';

/** A small consumer without a seller buys from the operator, where the price list has a margin for that. */
export function isOnGeneralService(
  { connection, terms, firstDay }: HeldDays,
  sale: MonthFacts['sale'],
  pack: Pack,
): boolean {
  const rule = inForce(pack.priceLists, firstDay)?.generalService && terms.generalService;
  if (!rule || !sale || connection.commodity === 'gas' || supplyOn(sale.supplies, firstDay)) return false;
  return sale.buyer !== 'company' || (!isMediumVoltage(connection) && connection.fuseA! <= rule.companyUpToA);
}

/** The energy at the month's one published price, and the state fees that its seller bills. */
export function generalServiceCharges(
  energy: StretchEnergy[],
  { sale, month }: MonthFacts,
  evidence: Evidence,
  pack: Pack,
): Charge[] {
  const sold = energy.filter(({ stretch }) => isOnGeneralService(stretch, sale, pack));
  if (sold.length === 0) return [];
  if (!sale?.price) throw new CannotPrice(`the general-service price of ${month} has not been published`);
  const { list, terms } = sold[0]!.stretch;
  const { centsPerKwh, weightedCentsPerKwh, marginCentsPerKwh, publishedOn } = sale.price;
  const grounds = {
    name: lineName('general-service'),
    source: citeTerms(terms.generalService!.clause),
    confidence: list.generalService!.confidence ?? list.confidence,
    ...hull(sold.map(({ stretch }) => stretch)),
    exchange: { weightedCentsPerKwh, marginCentsPerKwh, publishedOn },
  };
  const parts = sold.map((source) => ({ source, used: source.zones }));
  return [
    { code: 'general-service', ...perKwh(parts, eurosOfCents(centsPerKwh), { grounds, evidence }) },
    ...stateFeeCharges(sold, 'electricity-sold', evidence, pack),
  ];
}
