import { isMediumVoltage } from '../../facts/contracts/metering-point.ts';
import { supplyOn } from '../../facts/contracts/supply.ts';
import { lineName } from '../../terms/charge-names.ts';
import { citeTerms } from '../../terms/citations.ts';
import type { Pack } from '../../terms/pack/pack.ts';
import { CannotPrice } from '../../values/errors.ts';
import { say } from '../../values/messages/message.ts';
import { eurosOfCents } from '../../values/money.ts';
import { lastDayOf } from '../../values/time/days.ts';
import type { Month } from '../../values/time/days.ts';
import { hull, inForce } from '../../values/time/periods.ts';
import { perKwh, stateFeeCharges } from './energy-charges.ts';
import type { StretchEnergy } from './energy.ts';
import type { HeldDays, MonthFacts } from './facts.ts';
import type { Charge, Evidence } from './line.ts';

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
  if (!sale?.price) throw new CannotPrice(say('generalService.notPublished', { month }));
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

/** As the price list of the month's last day has it. */
export const generalServiceIn = (pack: Pack, month: Month) =>
  inForce(pack.priceLists, lastDayOf(month))?.generalService;
