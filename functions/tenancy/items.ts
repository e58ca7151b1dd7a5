import * as z from 'zod';
import { fileKind } from '../../domain/formats/tables/kinds.ts';
import { company } from '../../domain/terms/pack/pack.ts';
import { change } from '../../tenants/versions/changes.ts';
import { collection } from '../platform/table/collection.ts';

export const role = z.enum(['admin', 'clerk', 'seller', 'regulator']);
export type Role = z.infer<typeof role>;

export const suspension = z
  .object({ reason: z.string(), since: z.string().describe('Real time, in a sandbox too') })
  .meta({ id: 'Suspension' });
export type Suspension = z.infer<typeof suspension>;

export const autoBilling = z.enum(['off', 'drafts', 'issue']);

const tenant = z.object({
  id: z.string(),
  pack: z.string(),
  packVersion: z.int(),
  /** Of the version's content, which makes it a safe key for a cache. */
  packSha256: z.string(),
  /** It has put a version of its own in force, and so no longer follows the release. */
  ownsPack: z.boolean().optional(),
  iban: z.string(),
  company: company.optional(),
  autoBilling,
  /** Only a sandbox has one. */
  sandboxNow: z.string().optional(),
  suspension: suspension.optional(),
  /** Real time. Only a tenant that has been resumed can have held events to release. */
  resumedAt: z.string().optional(),
});
export type Tenant = z.infer<typeof tenant>;

const packVersion = z.object({
  version: z.int(),
  sha256: z.string(),
  origin: z.enum(['shipped', 'uploaded']),
  createdAt: z.string(),
  note: z.string().optional(),
  /** The version in force that it was begun from, by way of any other drafts. */
  grewFrom: z.int().optional(),
  /** A draft has none of these. */
  inForceAt: z.string().optional(),
  reason: z.string().optional(),
  changes: z.array(change).optional(),
});
export type PackVersion = z.infer<typeof packVersion>;

const textsByFileName = z.record(z.string(), z.string());
const sources = z.object({ files: textsByFileName, inherited: textsByFileName });
export type PackSources = z.infer<typeof sources>;

const apiKey = z.object({
  id: z.string(),
  role,
  name: z.string().optional(),
  sellerEic: z.string().optional(),
  sha256: z.string(),
  createdAt: z.string(),
  revokedAt: z.string().optional(),
});
export type ApiKey = z.infer<typeof apiKey>;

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
export const fileLayouts = collection('tenancy', 'file-layout', fileLayout);

export const tenantKey = collection('tenancy', 'tenant', tenant).key('tenant');
/** Stands in the tenant's place while a restore writes its data. */
export const restoringKey = collection('tenancy', 'restore', z.object({})).key('restore');
export const apiKeys = collection('tenancy', 'key', apiKey);

const numbered = (version: number) => String(version).padStart(6, '0');

/** Parsed again on reading, so that a section added to the schema later gets its default. */
const packs = collection('tenancy', 'pack', z.unknown());
export const packKey = (version: number) => packs.key(numbered(version));

export const packVersions = collection('tenancy', 'pack-version', packVersion);
export const packVersionKey = (version: number) => packVersions.key(numbered(version));

const packSources = collection('tenancy', 'pack-sources', sources);
export const packSourcesKey = (version: number) => packSources.key(numbered(version));

export const lastPackVersionKey = collection('tenancy', 'pack-number', z.int()).key('last');
