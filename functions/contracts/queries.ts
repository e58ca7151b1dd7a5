export type { Tenure } from './personal/record.ts';
export { placeDuring, registerObstacles, registerRecord, tenuresOf } from './personal/record.ts';
export {
  allSellers,
  areaDirectory,
  buildingsAround,
  buildingsRepresentedBy,
  contractsOf,
  customerPage,
  findBuilding,
  findContract,
  findCustomer,
  findCustomers,
  findPoint,
  findPoints,
  findSeller,
  hasBuildings,
  holdersOfReferences,
  pointPage,
  pointPages,
  pointsInArea,
  spellingsOf,
  supplyPages,
} from './reads.ts';
export type { PointRecord } from './items.ts';
export { customerIdsBy } from './customers/lookups.ts';
export { pointForCaller, servedSupplies, servedSuppliesQuery } from './selling/access.ts';
export { ownContract, ownPoints } from './self-service/access.ts';
export { choicesFor } from './self-service/choices.ts';
export { customersAtAddress } from './search/sign-in.ts';
