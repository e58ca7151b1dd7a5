import type { Contract } from '../../facts/contracts/contract.ts';
import { choiceOn } from '../../facts/contracts/contract.ts';
import type { Supply } from '../../facts/contracts/supply.ts';
import { suppliesAt } from '../../facts/contracts/supply.ts';
import { earlier, later } from '../../values/time/days.ts';
import { covers, overlaps } from '../../values/time/periods.ts';
import type { News } from './catalogue.ts';

type Fact = Extract<News, { type: 'supply.changed' | 'contract.changed' }>;

/** A point's supplies and contracts as each of its sellers may know them, each under a name that lasts. */
export type SellerFacts = Record<string, Fact>;

export function sellerFactsOf(point: { contracts: Contract[]; supplies?: Supply[] }): SellerFacts {
  const standing: SellerFacts = {};
  for (const supply of suppliesAt(point)) {
    const { id: supplyId, sellerEic, meteringPointEic, firstDay, lastDay } = supply;
    const data = { supplyId, meteringPointEic, firstDay, lastDay, removed: false };
    standing[`${sellerEic} ${supplyId}`] = { type: 'supply.changed', sellerEic, data };
    for (const contract of point.contracts.filter((one) => overlaps(one, supply)))
      standing[`${sellerEic} ${supplyId} ${contract.id}`] = contractUnder(supply, contract);
  }
  return standing;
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
