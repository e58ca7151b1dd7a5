import type { Context as LambdaContext } from 'aws-lambda';
import type { Pack } from '../../domain/terms/pack/pack.ts';
import { NotFound } from '../../domain/values/errors.ts';
import { say } from '../../domain/values/messages/message.ts';
import type { Reader } from '../../domain/values/messages/words.ts';
import type { Day, Instant } from '../../domain/values/time/days.ts';
import { dayAt } from '../../domain/values/time/local-time.ts';
import type { Role, Tenant } from '../tenancy/queries.ts';
import { findTenant, packOf } from '../tenancy/queries.ts';
import type { Settings } from './settings.ts';
import type { TenantTable } from './table/tenant-table.ts';

export interface Identity {
  /** An API key's id, or for a session `user:<id>` or `customer:<id>`. */
  keyId: string;
  role: Role | 'customer';
  name?: string;
  sellerEic?: string;
  customerId?: string;
}

export interface Storage {
  settings: Settings;
  table: TenantTable;
  /** Who is behind a request. A worker and the platform have none. */
  caller?: Identity;
  /** Whom a request's answer is worded for. */
  reader?: Reader;
}

/** All that a handler knows of where and when it runs. */
export interface Scope extends Storage {
  tenant: Tenant;
  pack: Pack;
  /** By the tenant's clock, which stands still in a sandbox. */
  now: Instant;
  today: Day;
  /** For the platform. A context goes through `time-budget.ts`. */
  hasTime(): boolean;
  /** Until the call is ended by force. */
  timeLeftMs(): number;
}

export const RESERVE_MS = 20_000;

export const clockOf = ({ sandboxNow }: Tenant): Instant =>
  sandboxNow ? Date.parse(sandboxNow) : Date.now();

/** With the tenant, its pack and its clock as they stand now. */
export async function refreshed<Given extends Storage>(storage: Given) {
  const tenant = await findTenant(storage);
  if (!tenant) throw new NotFound(say('tenant.unknown', { id: storage.table.tenantId }));
  const now = clockOf(tenant);
  return { ...storage, tenant, pack: await packOf(storage, tenant), now, today: dayAt(now) };
}

export function budgetOf(invocation: LambdaContext) {
  const timeLeftMs = () => invocation.getRemainingTimeInMillis();
  return { timeLeftMs, hasTime: () => timeLeftMs() > RESERVE_MS };
}

export const openScope = (storage: Storage, invocation: LambdaContext): Promise<Scope> =>
  refreshed({ ...storage, ...budgetOf(invocation) });
