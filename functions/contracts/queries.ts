export type { Tenure } from './personal/record.ts';
export { placeDuring, registerObstacles, registerRecord, tenuresOf } from './personal/record.ts';
export * from './reads.ts';
export type { PointRecord } from './items.ts';
export { customerIdsBy } from './customers/lookups.ts';
export { pointForCaller, servedSupplies } from './selling/access.ts';
export { ownContract, ownPoints } from './self-service/access.ts';
export { customersAtAddress } from './search/sign-in.ts';
