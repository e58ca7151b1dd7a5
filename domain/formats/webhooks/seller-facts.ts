import * as z from 'zod';
import type { Contract } from '../../facts/contracts/contract.ts';
import { choiceOn } from '../../facts/contracts/contract.ts';
import type { Supply } from '../../facts/contracts/supply.ts';
import { suppliesAt } from '../../facts/contracts/supply.ts';
import { earlier, later } from '../../values/time/days.ts';
import { covers, overlaps } from '../../values/time/periods.ts';
import { CATALOGUE } from './catalogue.ts';
import type { News, WebhookType } from './catalogue.ts';

const factOf = <Type extends WebhookType>(type: Type) => {
  const data: (typeof CATALOGUE)[Type]['data'] = CATALOGUE[type].data;
  return z.object({
    type: z.literal(type),
    sellerEic: z.string(),
    data,
  });
};
const sellerFact = z.discriminatedUnion('type', [factOf('supply.changed'), factOf('contract.changed')]);
type Fact = z.infer<typeof sellerFact>;

/** A point's supplies and contracts as each of its sellers may know them, each under a name that lasts. */
export const sellerFacts = z.record(z.string(), sellerFact);
type SellerFacts = z.infer<typeof sellerFacts>;

export function sellerFactsOf(point: { contracts: Contract[]; supplies?: Supply[] }): SellerFacts {
  const facts: SellerFacts = {};
  for (const supply of suppliesAt(point)) {
    const { id: supplyId, sellerEic, meteringPointEic, firstDay, lastDay } = supply;
    const data = { supplyId, meteringPointEic, firstDay, lastDay, removed: false };
    facts[`${sellerEic} ${supplyId}`] = { type: 'supply.changed', sellerEic, data };
    for (const contract of point.contracts.filter((one) => overlaps(one, supply)))
      facts[`${sellerEic} ${supplyId} ${contract.id}`] = contractUnder(supply, contract);
  }
  return facts;
}

function contractUnder(supply: Supply, contract: Contract): Fact {
  const firstDay = later(supply.firstDay, contract.firstDay);
  const lastDay = supply.lastDay ? earlier(supply.lastDay, contract.lastDay) : contract.lastDay;
  const changes = (contract.packageChanges ?? []).filter(
    (change) => change.firstDay > firstDay && covers({ firstDay, lastDay }, change.firstDay),
  );
  const data = {
    contractId: contract.id,
    supplyId: supply.id,
    meteringPointEic: supply.meteringPointEic,
    firstDay,
    lastDay,
    packages: [
      { package: choiceOn(contract, firstDay).package, firstDay },
      ...changes.map((change) => ({ package: change.package, firstDay: change.firstDay })),
    ],
    exportKw: contract.exportKw,
    removed: false,
  };
  return { type: 'contract.changed', sellerEic: supply.sellerEic, data };
}

/** What is gone, and then what is new or different. */
export function newsOfFacts(told: SellerFacts, now: SellerFacts): News[] {
  const gone = Object.entries(told).filter(([name]) => !now[name]);
  const changed = Object.entries(now).filter(
    ([name, fact]) => JSON.stringify(fact) !== JSON.stringify(told[name]),
  );
  return [
    ...gone.map(([, fact]) => ({ ...fact, data: { ...fact.data, removed: true } }) as Fact),
    ...changed.map(([, fact]) => fact),
  ];
}
