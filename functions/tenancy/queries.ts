export * from './reads.ts';
export { findSignedIn } from './sign-in/signed-in.ts';
export { tenantIdPage } from './tenant-ids.ts';
