export type { Tenure } from './personal/record.ts';
export { placeDuring, registerObstacles, registerRecord, tenuresOf } from './personal/record.ts';
export {
  allSellers,
  areaDirectory,
  buildingsAround,
  buildingsRepresentedBy,
  contractsOf,
  customerIdsBy,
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
  pointForCaller,
  pointPage,
  pointsInArea,
  servedSupplies,
  servedSuppliesQuery,
  spellingsOf,
  supplyPage,
} from './reads.ts';
export type { PointRecord } from './reads.ts';
export { customerCards, pointCards, spellingsOfIds } from './search/migrations.ts';
export { ownContract, ownPoints } from './self-service/access.ts';
export { choicesFor } from './self-service/choices.ts';
export { customersAtAddress } from './search/sign-in.ts';
