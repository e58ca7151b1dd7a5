import * as z from 'zod';
import type { Pack } from '../../terms/pack/pack.ts';
import type { PriceList, PricePackage } from '../../terms/pack/prices.ts';
import { zoneScheme } from '../../terms/pack/zones.ts';
import { knownRate } from '../../terms/rates.ts';
import { day, translated } from '../../values/fields.ts';
import type { Translated } from '../../values/messages/languages.ts';
import { translatedOf } from '../../values/messages/words.ts';
import { decimal } from '../../values/money.ts';
import type { Day } from '../../values/time/days.ts';
import { later } from '../../values/time/days.ts';
import { inForce } from '../../values/time/periods.ts';
import type { Price } from '../regulator/price-lists.ts';
import { namesOf, sectionsOf, withDays } from '../regulator/price-lists.ts';

const price = z
  .object({
    name: translated,
    unit: z.string(),
    price: z.string().describe('Without VAT'),
    withVat: z.string().optional().describe('Rounded to the decimals of `price`, and to two at least'),
    isIllustrative: z.boolean().describe("A stand-in, and not the operator's real price"),
  })
  .meta({ id: 'PublicPrice' });

export const publicPriceList = z
  .object({
    firstDay: day,
    lastDay: day.optional(),
    vatPercent: z.string().optional().describe('Today, or on the first day of a coming list'),
    packages: z.array(
      z.object({
        id: z.string(),
        name: z.string(),
        voltage: z.enum(['low', 'medium']).optional(),
        aboveFuseA: z.int().optional(),
        zones: zoneScheme.optional(),
        prices: z.array(price),
      }),
    ),
    otherPrices: z.array(price),
    stateFees: z.array(price).describe('On the same day as the VAT rate'),
  })
  .meta({ id: 'PublicPriceList' });

const FEE_UNITS = { 'cents/kWh': 'c/kWh', 'eur/MWh': '€/MWh', 'eur/1000m3': '€/1000 m³' };

const nameOf = (one: Price, pack: Pack) =>
  translatedOf(namesOf(one, pack).filter((part) => part !== undefined));

function withVatOf(net: string, percent: string): string {
  const decimals = Math.max(2, net.split('.')[1]?.length ?? 0);
  return decimal(net).times(decimal(percent).plus(100)).dividedBy(100).toFixed(decimals);
}

const zonesOf = ({ transmission }: PricePackage, pack: Pack) =>
  transmission && 'zones' in transmission ? pack.zones[transmission.zones] : undefined;

function shown(list: PriceList, pack: Pack, on: Day) {
  const vatPercent = inForce(pack.vat.percent, on)?.value;
  const priced = (name: Translated, net: string, unit: string, confidence: string) => ({
    name,
    unit,
    price: net,
    withVat: vatPercent && withVatOf(net, vatPercent),
    isIllustrative: confidence === 'illustrative',
  });
  const sections = sectionsOf(list).map(({ id, confidence = list.confidence, prices }) => ({
    id,
    prices: prices.flatMap((one) => (one[2] ? priced(nameOf(one, pack), one[2], one[3], confidence) : [])),
  }));
  const pricesOf = (id?: string) => sections.flatMap((section) => (section.id === id ? section.prices : []));
  const stateFees = Object.values(pack.stateFees).flatMap(({ name, chargedOn, unit, rates }) => {
    const rate = knownRate(rates, on);
    const isCharged = pack.commodities.some((commodity) => chargedOn === `${commodity}-carried`);
    return rate && isCharged ? priced(name, rate.value, FEE_UNITS[unit], rate.confidence) : [];
  });
  const packages = Object.entries(list.packages).map(([id, offer]) => ({
    id,
    name: offer.name,
    ...offer.forConnections,
    zones: zonesOf(offer, pack),
    prices: pricesOf(id),
  }));
  return { vatPercent, packages, otherPrices: pricesOf(), stateFees };
}

/** The list in force and those to come. One whose day of publication lies ahead is not public yet. */
export function publicPriceLists(pack: Pack, today: Day): z.infer<typeof publicPriceList>[] {
  const current = inForce(pack.priceLists, today);
  const lists = pack.priceLists.filter(
    (list) => list === current || (list.from > today && (list.publishedOn ?? today) <= today),
  );
  return withDays(lists).map(({ list, days }) => ({
    ...days,
    ...shown(list, pack, later(today, list.from)),
  }));
}
