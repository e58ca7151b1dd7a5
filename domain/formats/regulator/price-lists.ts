import * as z from 'zod';
import type { KnownCode } from '../../terms/charge-kinds.ts';
import { lineName } from '../../terms/charge-names.ts';
import type { Pack } from '../../terms/pack/pack.ts';
import type { PriceList, PricePackage } from '../../terms/pack/prices.ts';
import type { Confidence } from '../../values/fields.ts';
import type { Language } from '../../values/messages/languages.ts';
import type { Message, Param } from '../../values/messages/message.ts';
import { say } from '../../values/messages/message.ts';
import { worded } from '../../values/messages/words.ts';
import { cell } from '../../values/sheet.ts';
import { addDays } from '../../values/time/days.ts';
import type { Period } from '../../values/time/periods.ts';
import { overlaps } from '../../values/time/periods.ts';

export const priceRow = z.object({
  firstDay: cell.day.describe('Of the price list'),
  lastDay: cell.day.optional(),
  publishedOn: cell.day.optional(),
  package: cell.text.optional().describe('Absent for a price that belongs to none'),
  charge: cell.text,
  appliesTo: cell.text.optional().describe('The zone, fuse or block'),
  price: cell.decimal.describe('Without VAT'),
  unit: cell.word,
  confidence: cell.word.describe('published, secondary or illustrative'),
});

/** A zone is given by its id, and anything else that a price applies to in words. */
export type Price = [
  charge: Charge,
  appliesTo: Message | string | undefined,
  price: string | undefined,
  unit: string,
];

export type Charge = KnownCode | 'conditional-monthly-fee' | 'general-service-margin';

const APARTMENT = say('price.apartment');

function pricesOf({
  transmission,
  gasBlocks = [],
  monthlyFee: fee,
  capacity,
  reactiveCentsPerKvarh,
}: PricePackage): Price[] {
  const rates = transmission?.centsPerKwh;
  const zones = typeof rates === 'object' ? Object.entries(rates) : [[undefined, rates] as const];
  const aboveKw = capacity?.agreed?.aboveKw ?? 0;
  const feeName = fee?.conditional ? 'conditional-monthly-fee' : 'monthly-fee';
  return [
    ...zones.map(([zone, price]): Price => ['transmission', zone, price, 'c/kWh']),
    ...gasBlocks.map(({ upToM3, eurPerM3 }, index): Price => {
      const block = upToM3
        ? say('price.blockUpTo', { m3: upToM3 })
        : say('price.blockAbove', { m3: gasBlocks[index - 1]?.upToM3 ?? 0 });
      return ['gas-network', block, eurPerM3, '€/m³'];
    }),
    [feeName, undefined, fee?.fixedEur, '€/month'],
    [feeName, undefined, fee?.eurPerAmpere, '€/A/month'],
    [feeName, APARTMENT, fee?.apartmentEur, '€/month'],
    ...Object.entries(fee?.eurByFuseA ?? {}).map(([fuseA, price]): Price => [
      feeName,
      say('price.fuse', { fuseA }),
      price,
      '€/month',
    ]),
    ['capacity-fee', say('price.usedCapacity'), capacity?.eurPerUsedKw, '€/kW/month'],
    ['capacity-fee', say('price.agreedCapacity', { aboveKw }), capacity?.agreed?.eurPerKw, '€/kW/month'],
    ['reactive-import', undefined, reactiveCentsPerKvarh?.import, 'c/kvarh'],
    ['reactive-export', undefined, reactiveCentsPerKvarh?.export, 'c/kvarh'],
  ];
}

/** A price list has shorter names for these than an invoice, or prices that are no lines of their own. */
const NAMES = {
  'monthly-fee': say('charge.short.monthly-fee'),
  'capacity-fee': say('charge.short.capacity-fee'),
  'conditional-monthly-fee': say('price.conditionalMonthlyFee'),
  'general-service-margin': say('price.generalServiceMargin'),
};
const hasListName = (charge: Charge): charge is keyof typeof NAMES => charge in NAMES;

export const namesOf = (
  [charge, appliesTo]: Price,
  { zoneNames }: Pack,
): [charge: Param, appliesTo: Param | undefined] => [
  hasListName(charge) ? NAMES[charge] : lineName(charge),
  typeof appliesTo === 'string' ? zoneNames[appliesTo] : appliesTo,
];

/** The packages, each with its `id`, and then the prices that belong to none. */
export function sectionsOf({ packages, temporaryConnection, voltage220Fee, generalService }: PriceList) {
  const sections: { id?: string; name?: string; confidence?: Confidence; prices: Price[] }[] = [
    ...Object.entries(packages).map(([id, offer]) => ({ ...offer, id, prices: pricesOf(offer) })),
    {
      ...temporaryConnection,
      prices: [['transmission', say('price.temporaryConnection'), temporaryConnection?.centsPerKwh, 'c/kWh']],
    },
    {
      ...voltage220Fee,
      prices: [
        ['voltage-220-fee', APARTMENT, voltage220Fee?.apartmentEur, '€/month'],
        ['voltage-220-fee', undefined, voltage220Fee?.eurPerAmpere, '€/A/month'],
      ],
    },
    {
      ...generalService,
      prices: [['general-service-margin', undefined, generalService?.marginCentsPerKwh, 'c/kWh']],
    },
  ];
  return sections;
}

/** Each list holds until the next of these. */
export const withDays = (lists: readonly PriceList[]) =>
  lists.map((list, index) => {
    const next = lists[index + 1];
    return { list, days: { firstDay: list.from, lastDay: next && addDays(next.from, -1) } };
  });

/** Every price of the lists that are in force on any of the days. */
export function priceRows(pack: Pack, days: Period, language?: Language): z.infer<typeof priceRow>[] {
  return withDays(pack.priceLists).flatMap(({ list, days: own }) => {
    const held = { ...own, publishedOn: list.publishedOn };
    if (!overlaps(held, days)) return [];
    return sectionsOf(list).flatMap(({ name, confidence = list.confidence, prices }) =>
      prices.flatMap((one) => {
        const [code, detail, price, unit] = one;
        const [charge, appliesTo] = (language ? namesOf(one, pack) : [code, detail]).map((part) =>
          part === undefined ? part : worded(part, language),
        );
        return price === undefined
          ? []
          : { ...held, package: name, charge: charge!, appliesTo, price, unit, confidence };
      }),
    );
  });
}
