import * as z from 'zod';
import type { Choices } from '../../domain/formats/tables/columns.ts';
import type { FileKind } from '../../domain/formats/tables/kinds.ts';
import type { Company, Pack } from '../../domain/terms/pack/pack.ts';
import { packSchema } from '../../domain/terms/pack/pack.ts';
import { because } from '../../domain/values/messages/schema-faults.ts';
import type { Storage } from '../platform/scope.ts';
import { oncePerSettings } from '../platform/settings.ts';
import type { Tenant } from './items.ts';
import { apiKeys, fileLayouts, packKey, packVersionKey, tenantKey } from './items.ts';

export type { Role, Tenant } from './items.ts';
export { suspension } from './items.ts';

const MAX_CACHED_PACKS = 100;

/** Its references were judged when it was stored, and a stricter release must still open it. */
const storedPack = z.strictObject(packSchema.shape);

export const tenantId = z.string().regex(/^[a-z0-9][a-z0-9_-]{1,62}$/, because('tenant.badId'));

export const findTenant = ({ table }: Storage) => table.find(tenantKey);
export const findKey = ({ table }: Storage, keyId: string) => table.find(apiKeys.key(keyId));

/** By its own clock. Undefined for a tenant from before pack versions were kept. */
export const findCreationMonth = async ({ table }: Storage) =>
  (await table.find(packVersionKey(1)))?.createdAt.slice(0, 7);

/** What people have said of the columns of this kind of file: now, and for earlier ones. */
export async function columnChoices({ table }: Storage, kind: FileKind, given?: string[]): Promise<Choices> {
  const layouts = (await table.all(fileLayouts)).filter((layout) => layout.kind === kind);
  return { given, remembered: layouts.map(({ headings, columns }) => ({ headings, columns })) };
}

export const tokenOf = (tenant: string, keyId: string, secret: string) =>
  `jaotus.${tenant}.${keyId}.${secret}`;

export function partsOfToken(token: string): { tenantId: string; keyId: string } | undefined {
  const [, tenant, keyId] = /^jaotus\.([\w-]{2,63})\.([0-9a-f]{16})\.[\w-]{43}$/.exec(token) ?? [];
  return tenant && keyId ? { tenantId: tenant, keyId } : undefined;
}

const packsOf = oncePerSettings(() => new Map<string, Pack>());

/** Tenants with the very same pack share one copy, and so its zone masks. */
export async function packOf(
  { settings, table }: Storage,
  { packVersion, packSha256 }: Pick<Tenant, 'packVersion' | 'packSha256'>,
): Promise<Pack> {
  const packs = packsOf(settings);
  const pack = packs.get(packSha256) ?? storedPack.parse(await table.find(packKey(packVersion)));
  if (packs.size >= MAX_CACHED_PACKS) packs.clear();
  packs.set(packSha256, pack);
  return pack;
}

/** Any version, a draft too. */
export async function findPack({ table }: Storage, version: number): Promise<Pack | undefined> {
  const stored = await table.find(packKey(version));
  return stored === undefined ? undefined : storedPack.parse(stored);
}

export const isSandbox = (tenant: Tenant) => tenant.sandboxNow !== undefined;

export function companyOf(tenant: Tenant, pack: Pack): Company | undefined {
  return tenant.company ?? (isSandbox(tenant) ? pack.sandboxCompany : undefined);
}

export const operatorNameOf = (tenant: Tenant, pack: Pack) => companyOf(tenant, pack)?.name ?? pack.name;
