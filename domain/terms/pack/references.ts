import type { Pack } from './pack.ts';
import type { PriceList, PricePackage } from './prices.ts';
import type { Terms } from './terms.ts';
import { zonesOf } from './zones.ts';

interface BrokenReference {
  path: PropertyKey[];
  message: string;
}

/** Faults that no single section shows: a name used in one place and missing from another. */
export function* brokenReferences(pack: Pack): Generator<BrokenReference> {
  for (const [name, scheme] of Object.entries(pack.zones)) {
    for (const zone of zonesOf(scheme).filter((used) => !Object.hasOwn(pack.zoneNames, used))) {
      yield { path: ['zones', name], message: `zone ${zone} has no entry in zoneNames` };
    }
  }
  for (const [index, code] of (pack.storage?.freeOf ?? []).entries()) {
    if (Object.hasOwn(pack.stateFees, code)) continue;
    yield { path: ['storage', 'freeOf', index], message: `there is no state fee ${code}` };
  }
  for (const [index, list] of pack.priceLists.entries()) {
    const at = ['priceLists', index];
    yield* listFaults(pack, list, at);
    for (const [id, offer] of Object.entries(list.packages)) {
      yield* packageFaults(pack, offer, list.from, [...at, 'packages', id]);
    }
    for (const [retired, successor] of Object.entries(list.retires ?? {})) {
      if (Object.hasOwn(list.packages, successor)) continue;
      yield { path: [...at, 'retires', retired], message: `${successor} is not a package of this list` };
    }
    for (const id of Object.keys(pack.priceLists[index - 1]?.packages ?? {})) {
      if (Object.hasOwn({ ...list.packages, ...list.retires }, id)) continue;
      yield { path: at, message: `${id} of the list before is gone: say in \`retires\` where its users go` };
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
    yield { path: [...at, price], message: `the terms have no \`${rule}\`` };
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
      message: `needs ${id} with one rate, as the terms' \`oneRatePackage\``,
    };
  }
}

function* packageFaults(pack: Pack, offer: PricePackage, from: string, at: PropertyKey[]) {
  if (offer.monthlyFee?.conditional && !ruleOn(pack, 'conditionalFee', from)) {
    yield { path: [...at, 'monthlyFee'], message: 'the terms have no `conditionalFee`' };
  }
  if (offer.gasBlocks && !ruleOn(pack, 'gasConversion', from)) {
    yield { path: [...at, 'gasBlocks'], message: 'the terms have no `gasConversion`' };
  }
  if (!offer.transmission || !('zones' in offer.transmission)) return;
  const { zones, centsPerKwh } = offer.transmission;
  const path = [...at, 'transmission'];
  if (!Object.hasOwn(pack.zones, zones)) {
    yield { path, message: `there is no zone scheme ${zones}` };
    return;
  }
  const wanted = zonesOf(pack.zones[zones]!).toSorted().join(', ');
  if (Object.keys(centsPerKwh).toSorted().join(', ') !== wanted) {
    yield { path, message: `needs a price for exactly these zones: ${wanted}` };
  }
}
