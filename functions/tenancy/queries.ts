export {
  columnChoices,
  companyOf,
  findCreationMonth,
  findKey,
  findPack,
  findTenant,
  isSandbox,
  operatorNameOf,
  packOf,
  partsOfToken,
  suspension,
  tenantId,
} from './reads.ts';
export type { Role, Tenant } from './reads.ts';
export { findSignedIn } from './sign-in/signed-in.ts';
export { tenantIdPage } from './tenant-ids.ts';
