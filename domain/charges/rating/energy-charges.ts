import type { MonthUsage } from '../../facts/usage/month-usage.ts';
import { totalOf } from '../../facts/usage/month-usage.ts';
import type { LineCode } from '../../terms/charge-kinds.ts';
import { lineName } from '../../terms/charge-names.ts';
import { citeTerms } from '../../terms/citations.ts';
import type { Pack } from '../../terms/pack/pack.ts';
import { stateFeesOn } from '../../terms/rates.ts';
import { perObject } from '../../values/cache.ts';
import { flattened } from '../../values/lists.ts';
import type { Euros } from '../../values/money.ts';
import { amountText, eurosOfCents, kiloText, priceText } from '../../values/money.ts';
import { totalOfNumbers } from '../../values/shares.ts';
import { hull } from '../../values/time/periods.ts';
import type { StretchEnergy, ZoneEnergy } from './energy.ts';
import type { Stretch } from './facts.ts';
import { kindOf } from './kind-of.ts';
import { TEMPORARY_USE, transmissionName } from './line-names.ts';
import type { Charge, Evidence, Grounds } from './line.ts';
import { byLine, fromPriceList } from './sources.ts';

const thousandthOf = perObject((price: Euros) => price.dividedBy(1000));

/** Quantity × price, rounded to the cent. The quantity comes in thousandths of its unit: Wh, litres, varh or W. */
export function measured(thousandths: number, unit: Charge['unit'], price: Euros) {
  const quantity = kiloText(thousandths);
  return {
    quantity,
    unit,
    unitPrice: priceText(price),
    amount: amountText(thousandthOf(price).times(thousandths)),
  };
}

export function transmissionCharges(energy: StretchEnergy[], evidence: Evidence, pack: Pack): Charge[] {
  const parts = flattened(energy, (source) =>
    source.zones.map((used) => {
      const kind = source.stretch.special === 'temporary' ? 'temporary' : used.zone;
      const code: LineCode = kind ? `transmission-${kind}` : 'transmission';
      return { code, price: eurosOfCents(used.centsPerKwh), zone: used.zone, source, used: [used] };
    }),
  );
  return byLine(parts).map(({ code, price, zone, source: { stretch, scheme }, stretches, parts: same }) => {
    const name =
      stretch.special === 'temporary'
        ? TEMPORARY_USE
        : transmissionName(zone ? pack.zoneNames[zone] : undefined);
    const unmetered = stretch.connection.metering === 'none' ? stretch.terms.unmetered : undefined;
    const clauses = [stretch.prices.clause, scheme && pack.zones[scheme]?.clause, unmetered?.clause];
    const grounds = fromPriceList(stretches, name, ...clauses);
    grounds.zone = zone;
    return { code, ...perKwh(same, price, { grounds, evidence, storage: pack.storage }) };
  });
}

export function stateFeeCharges(
  energy: StretchEnergy[],
  chargedOn: 'electricity-carried' | 'electricity-sold',
  evidence: Evidence,
  pack: Pack,
): Charge[] {
  const parts = flattened(energy, (source) =>
    stateFeesOn(pack, chargedOn, source.stretch.firstDay).map(({ code, fee, rate, price }) => ({
      code,
      fee,
      rate,
      price,
      source,
      used: source.zones,
    })),
  );
  return byLine(parts).map(({ code, price, fee, rate, stretches, parts: same }) => {
    const grounds = { name: fee.name, source: fee.act, confidence: rate.confidence, ...hull(stretches) };
    const storage = kindOf(code, pack).sparesStorage ? pack.storage : undefined;
    return { code, ...perKwh(same, price, { grounds, evidence, storage }) };
  });
}

/** Adds the meter data to `grounds`. With `storage`, the charge spares the energy that was stored and given back. */
export function perKwh(
  parts: { source: StretchEnergy; used: ZoneEnergy[] }[],
  price: Euros,
  { grounds, evidence, storage }: { grounds: Grounds; evidence: Evidence; storage?: Pack['storage'] },
): Omit<Charge, 'code'> {
  const used = flattened(parts, (part) => part.used);
  const { terms, connection } = parts[0]!.source.stretch;
  const estimates = used.filter(({ estimatedWh }) => estimatedWh !== undefined);
  const difference = used.find((zone) => zone.difference)?.difference;
  const storedWh = storage ? totalBy(used, (zone) => zone.storedWh) : 0;
  const data: Grounds['data'] = {
    imports: evidence.imports,
    readingDays: evidence.readingDays,
    unmetered: connection.metering === 'none' || undefined,
    nettedUnder: parts.find((part) => part.source.nettedUnder)?.source.nettedUnder,
    estimatedKwh: estimates[0] && kiloText(totalBy(estimates, (zone) => zone.estimatedWh)),
    estimatedUnder: estimates[0] && citeTerms(terms.estimates.clause),
    replacedUnder: estimates[0] && evidence.replacedUnder,
    stored: storedWh > 0 ? { kwh: kiloText(storedWh), under: storage!.act } : undefined,
    building: difference && {
      kwh: kiloText(totalBy(used, (zone) => zone.difference?.wh)),
      differenceKwh: kiloText(difference.wholeWh),
      under: citeTerms(terms.buildingDifference?.clause),
    },
  };
  const { quantity, unit, unitPrice, amount } = measured(
    totalBy(used, (zone) => zone.energyWh) - storedWh,
    'kWh',
    price,
  );
  return { quantity, unit, unitPrice, amount, grounds: Object.assign(grounds, { data }) };
}

const totalBy = (zones: ZoneEnergy[], whOf: (zone: ZoneEnergy) => number | undefined) =>
  zones.reduce((total, zone) => total + (whOf(zone) ?? 0), 0);

const REACTIVE = [
  { code: 'reactive-import', direction: 'import' },
  { code: 'reactive-export', direction: 'export' },
] as const;

export function reactiveCharges(stretches: Stretch[], usage: MonthUsage, data: Evidence): Charge[] {
  if (!usage.reactiveImportVarh && !usage.reactiveExportVarh) return [];
  const parts = REACTIVE.flatMap(({ code, direction }) =>
    stretches.flatMap((stretch) => {
      const cents = stretch.prices.reactiveCentsPerKvarh?.[direction];
      const varh = totalOf(usage[kindOf(code).channel!], stretch.quarters);
      return cents && varh > 0 ? [{ code, price: eurosOfCents(cents), varh, stretch }] : [];
    }),
  );
  return byLine(parts).map(({ code, price, stretches: own, parts: same }) => ({
    code,
    ...measured(totalOfNumbers(same.map((part) => part.varh)), 'kvarh', price),
    grounds: { ...fromPriceList(own, lineName(code)), data },
  }));
}
