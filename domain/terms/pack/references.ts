import { quoted } from '../../values/errors.ts';
import { translated } from '../../values/fields.ts';
import type { Message, Param } from '../../values/messages/message.ts';
import { named, say } from '../../values/messages/message.ts';
import type { Pack } from './pack.ts';
import type { PriceList, PricePackage } from './prices.ts';
import type { Terms } from './terms.ts';
import { zonesOf } from './zones.ts';

interface BrokenReference {
  path: PropertyKey[];
  detail: Message;
}

// The pack may be misshapen, so any of its values may be of the wrong type.
const asText = (value: unknown) => String(value);

export function packageName({ priceLists }: Pack, id: string): Param {
  const name: unknown = priceLists.findLast((list) => Object.hasOwn(list?.packages ?? {}, id))?.packages[id]
    ?.name;
  return named(asText(id), quoted(typeof name === 'string' ? name : asText(id)));
}

const zoneName = ({ zoneNames }: Pack, id: string) =>
  named(asText(id), translated.safeParse(zoneNames[id]).data ?? asText(id));

/** Faults that no single section shows: a name used in one place and missing from another. */
export function* brokenReferences(pack: Pack): Generator<BrokenReference> {
  for (const [name, scheme] of Object.entries(pack.zones)) {
    for (const zone of zonesOf(scheme).filter((used) => !Object.hasOwn(pack.zoneNames, used))) {
      yield { path: ['zones', name], detail: say('pack.zoneUnnamed', { zone: asText(zone) }) };
    }
  }
  for (const [index, code] of (pack.storage?.freeOf ?? []).entries()) {
    if (Object.hasOwn(pack.stateFees, code)) continue;
    yield { path: ['storage', 'freeOf', index], detail: say('pack.unknownStateFee', { code: asText(code) }) };
  }
  for (const [index, list] of pack.priceLists.entries()) {
    const at = ['priceLists', index];
    yield* listFaults(pack, list, at);
    for (const [id, offer] of Object.entries(list.packages)) {
      yield* packageFaults(pack, offer, list.from, [...at, 'packages', id]);
    }
    for (const [retired, successor] of Object.entries(list.retires ?? {})) {
      if (Object.hasOwn(list.packages, successor)) continue;
      yield {
        path: [...at, 'retires', retired],
        detail: say('priceList.unknownSuccessor', { package: packageName(pack, successor) }),
      };
    }
    for (const id of Object.keys(pack.priceLists[index - 1]?.packages ?? {})) {
      if (Object.hasOwn({ ...list.packages, ...list.retires }, id)) continue;
      yield { path: at, detail: say('priceList.packageGone', { package: packageName(pack, id) }) };
    }
  }
}

/** The rule as it stands on the day. The first edition also serves for the days before it. */
function ruleOn<Name extends keyof Terms>({ terms }: Pack, name: Name, day: string) {
  const editions: Partial<Terms>[] = terms.filter(({ from }, index) => index === 0 || from <= day);
  return editions.findLast((edition) => edition[name])?.[name];
}

function* listFaults(pack: Pack, list: PriceList, at: PropertyKey[]) {
  const needs = { generalService: 'generalService', voltage220Fee: 'oldVoltage' } as const;
  for (const [price, rule] of Object.entries(needs)) {
    if (!(price in list) || ruleOn(pack, rule, list.from)) continue;
    yield { path: [...at, price], detail: say('priceList.termsLackRule', { rule }) };
  }
  const users = [
    ruleOn(pack, 'buildingDifference', list.from),
    ruleOn(pack, 'unmetered', list.from)?.smallLoad,
  ];
  for (const id of new Set(users.flatMap((rule) => rule?.oneRatePackage ?? []))) {
    const transmission = Object.hasOwn(list.packages, id) && list.packages[id]!.transmission;
    if (transmission && !('zones' in transmission)) continue;
    yield {
      path: [...at, 'packages'],
      detail: say('priceList.oneRatePackageNeeded', { package: packageName(pack, id) }),
    };
  }
}

function* packageFaults(pack: Pack, offer: PricePackage, from: string, at: PropertyKey[]) {
  if (offer.monthlyFee?.conditional && !ruleOn(pack, 'conditionalFee', from)) {
    yield { path: [...at, 'monthlyFee'], detail: say('priceList.termsLackRule', { rule: 'conditionalFee' }) };
  }
  if (offer.gasBlocks && !ruleOn(pack, 'gasConversion', from)) {
    yield { path: [...at, 'gasBlocks'], detail: say('priceList.termsLackRule', { rule: 'gasConversion' }) };
  }
  if (!offer.transmission || !('zones' in offer.transmission)) return;
  const { zones, centsPerKwh } = offer.transmission;
  const path = [...at, 'transmission'];
  if (!Object.hasOwn(pack.zones, zones)) {
    yield { path, detail: say('priceList.unknownZoneScheme', { scheme: asText(zones) }) };
    return;
  }
  const wanted = zonesOf(pack.zones[zones]!).toSorted();
  if (Object.keys(centsPerKwh).toSorted().join() !== wanted.join()) {
    yield {
      path,
      detail: say('priceList.zonesDiffer', { zones: wanted.map((zone) => zoneName(pack, zone)) }),
    };
  }
}
