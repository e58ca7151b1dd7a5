import { isInsideOn } from '../../domain/facts/contracts/area.ts';
import type { Building } from '../../domain/facts/contracts/building.ts';
import { buildingIdsOf } from '../../domain/facts/contracts/building.ts';
import type { AreaDirectory } from '../../domain/facts/contracts/spellings.ts';
import { alikeTo, foldedArea } from '../../domain/facts/contracts/spellings.ts';
import { say } from '../../domain/values/messages/message.ts';
import type { Day } from '../../domain/values/time/days.ts';
import { unique } from '../platform/batches.ts';
import { found } from '../platform/http/problem.ts';
import type { Storage } from '../platform/scope.ts';
import type { Paging, Walk } from '../platform/table/tenant-table.ts';
import type { PointRecord } from './items.ts';
import {
  areaSpellings,
  buildings,
  contracts,
  customerContracts,
  references,
  sellerSupplies,
  customers,
  mainMeters,
  points,
  pointsOfArea,
  representedBuildings,
  sellers,
  spellingsKey,
} from './items.ts';

export const findCustomer = ({ table }: Storage, id: string) => table.find(customers.key(id));
export const findCustomers = ({ table }: Storage, ids: readonly string[]) => table.findMany(customers, ids);
export const customerPage = ({ table }: Storage, paging: Paging) => table.page(customers, paging);
export const contractsOf = ({ table }: Storage, customerId: string) =>
  table.all(customerContracts.of(customerId));

export const findPoint = ({ table }: Storage, eic: string) => table.find(points.key(eic));
export const findPoints = ({ table }: Storage, eics: readonly string[]) => table.findMany(points, eics);
export const pointPage = ({ table }: Storage, paging: Paging) => table.page(points, paging);
export const pointPages = ({ table }: Storage, walk?: Walk) => table.pages(points, walk);

export const areaDirectory = async ({ table }: Storage): Promise<AreaDirectory> =>
  new Map((await table.all(areaSpellings)).map((known) => [foldedArea(known.all[0]!), known]));

/** The oldest first. */
export const spellingsOf = async ({ table }: Storage, area: string) =>
  alikeTo(area, await table.find(spellingsKey(area)));

/** The codes of the points that a feeder or substation feeds on a day, however they spell it. */
export async function pointsInArea(storage: Storage, area: string, day: Day): Promise<string[]> {
  const spellings = await spellingsOf(storage, area);
  const pages = await Promise.all(spellings.map((one) => storage.table.page(pointsOfArea(one))));
  return pages.flatMap(({ items }) =>
    items.filter(({ data }) => isInsideOn(data, day)).map(({ key }) => key.id),
  );
}

export const findContract = ({ table }: Storage, id: string) => table.find(contracts.key(id));
export const holdersOfReferences = ({ table }: Storage, numbers: readonly string[]) =>
  table.findMany(references, numbers);

export const allSellers = ({ table }: Storage) => table.all(sellers);
export const supplyPages = ({ table }: Storage, sellerEic: string) =>
  table.pages(sellerSupplies.of(sellerEic));
export const findSeller = ({ table }: Storage, eic: string) => table.find(sellers.key(eic));
export const findBuilding = ({ table }: Storage, id: string) => table.find(buildings.key(id));

export const hasBuildings = async ({ table }: Storage) =>
  (await table.page(buildings, { limit: 1 })).items.length > 0;

export async function buildingsRepresentedBy({ table }: Storage, customerId: string): Promise<Building[]> {
  return table.findEach(buildings, await table.all(representedBuildings.of(customerId)));
}

/** The buildings that any of the points has been an apartment in, or the main meter of. */
export async function buildingsAround(
  { table }: Storage,
  records: readonly PointRecord[],
): Promise<Building[]> {
  const measured = await table.findMany(
    mainMeters,
    records.map(({ eic }) => eic),
  );
  return table.findEach(buildings, unique([...records.flatMap(buildingIdsOf), ...measured.values()]));
}

// For a record that a request names: one that is not there is a 404.
export const requireCustomer = async (storage: Storage, id: string) =>
  found(await findCustomer(storage, id), say('customer.unknown', { id }));
export const requirePoint = async (storage: Storage, eic: string) =>
  found(await findPoint(storage, eic), say('point.unknown', { eic }));
export const requireContract = async (storage: Storage, id: string) =>
  found(await findContract(storage, id), say('contract.unknown', { id }));
export const requireSeller = async (storage: Storage, eic: string) =>
  found(await findSeller(storage, eic), say('seller.unknown', { eic }));

/** The points at which a customer has, has had or will have a contract. They hold other customers' days too. */
export async function pointsOf(storage: Storage, customerId: string): Promise<PointRecord[]> {
  const eics = (await contractsOf(storage, customerId)).map(({ meteringPointEic }) => meteringPointEic);
  return storage.table.findEach(points, eics);
}
