import * as z from 'zod';
import { fileKind } from '../../domain/tables/kinds.ts';
import type { Company } from '../../tenants/schema/pack.ts';
import type { Change } from '../../tenants/versions/changes.ts';
import { Collection } from '../platform/table/collection.ts';

export const role = z.enum(['admin', 'clerk', 'seller', 'regulator']);
export type Role = z.infer<typeof role>;

export const suspension = z
  .object({ reason: z.string(), since: z.string().describe('Real time, in a sandbox too') })
  .meta({ id: 'Suspension' });
export type Suspension = z.infer<typeof suspension>;

export interface Tenant {
  id: string;
  pack: string;
  packVersion: number;
  /** Of the version's content, which makes it a safe key for a cache. */
  packSha256: string;
  /** It has put a version of its own in force, and so no longer follows the release. */
  ownsPack?: boolean;
  iban: string;
  company?: Company;
  autoBilling: 'off' | 'drafts' | 'issue';
  /** Only a sandbox has one. */
  sandboxNow?: string;
  suspension?: Suspension;
  /** Real time. Only a tenant that has been resumed can have held events to release. */
  resumedAt?: string;
}

export interface PackVersion {
  version: number;
  sha256: string;
  origin: 'shipped' | 'uploaded';
  createdAt: string;
  note?: string;
  /** A draft has none of these. */
  inForceAt?: string;
  reason?: string;
  changes?: Change[];
}

/** Each file's text by its name. */
export interface PackSources {
  files: Record<string, string>;
  inherited: Record<string, string>;
}

export interface ApiKey {
  id: string;
  role: Role;
  name?: string;
  sellerEic?: string;
  sha256: string;
  createdAt: string;
  revokedAt?: string;
}

export const fileLayout = z
  .object({
    id: z.string(),
    kind: fileKind,
    headings: z.array(z.string()),
    columns: z.array(z.string()).describe('What each heading has under it'),
    chosenAt: z.string(),
  })
  .meta({ id: 'FileLayout' });
export type FileLayout = z.infer<typeof fileLayout>;
export const fileLayouts = new Collection<FileLayout>('tenancy', 'file-layout');

export const tenantKey = new Collection<Tenant>('tenancy', 'tenant').key('tenant');
/** Stands in the tenant's place while a restore writes its data. */
export const restoringKey = new Collection<object>('tenancy', 'restore').key('restore');
export const apiKeys = new Collection<ApiKey>('tenancy', 'key');

const numbered = (version: number) => String(version).padStart(6, '0');

/** Parsed again on reading, so that a section added to the schema later gets its default. */
const packs = new Collection<unknown>('tenancy', 'pack');
export const packKey = (version: number) => packs.key(numbered(version));

export const packVersions = new Collection<PackVersion>('tenancy', 'pack-version');
export const packVersionKey = (version: number) => packVersions.key(numbered(version));

const packSources = new Collection<PackSources>('tenancy', 'pack-sources');
export const packSourcesKey = (version: number) => packSources.key(numbered(version));

export const lastPackVersionKey = new Collection<number>('tenancy', 'pack-number').key('last');
