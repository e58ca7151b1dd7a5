import { say } from '../../domain/values/messages/message.ts';
import type { Envelope } from '../../events/event.ts';
import { envelope } from '../../events/event.ts';
import { signInRequested } from '../../events/sign-in.ts';
import { clockTicked } from '../../events/tenancy.ts';
import type { Tenant } from '../tenancy/queries.ts';
import { HttpRefusal } from './http/problem.ts';
import type { Scope, Storage } from './scope.ts';
import type { Context } from './table/collection.ts';
import { collection, inEveryContext, put, removeIfUnchanged } from './table/collection.ts';
import { unlessConflict } from './table/retry.ts';

/** Who gets in can still change: reading takes signing in, and a leaked key must be revoked. */
const ACCESS_PATHS = /^\/(suspension|session|users|(sellers\/\{eic\}\/)?api-keys)(\/|$)/;

/** It is asked for by a POST, but only reads. */
const EXPORT_PATH = '/customers/{id}/export';

/** Their workers serve signing in and reading. */
const NEVER_HELD: readonly Context[] = ['tenancy', 'exports'];

/** So many of the largest events still fit in a transaction. */
const RELEASED_A_COMMIT = 10;

const heldEvent = envelope.omit({ id: true, tenant: true });

/** By event id. */
export const heldEventsOf = inEveryContext((context) => collection(context, 'held-event', heldEvent));

/** The reason is left out, as customers and sellers get this answer too. */
export function checkNotSuspended(tenant: Tenant): void {
  if (tenant.suspension) throw new HttpRefusal(423, say('tenant.suspended'));
}

/** The path is given from the tenant on. */
export const isOpenWhileSuspended = ({ method, path }: { method: string; path: string }) =>
  method === 'GET' || ACCESS_PATHS.test(path) || path === EXPORT_PATH;

export const isHeld = (tenant: Tenant, context: Context) =>
  Boolean(tenant.suspension) && !NEVER_HELD.includes(context);

export const mustHold = ({ tenant, table }: Scope, { type }: Envelope) =>
  isHeld(tenant, table.owner) && type !== signInRequested.type;

export async function hasEventsToRelease({ table }: Storage, tenant: Tenant, contexts: Context[]) {
  if (!tenant.resumedAt) return false;
  const pages = await Promise.all(contexts.map((context) => table.page(heldEventsOf(context), { limit: 1 })));
  return pages.some(({ items }) => items.length > 0);
}

/** In the table, as a queue keeps a message for two weeks at most. A later tick does what this one would have. */
export async function hold({ table }: Scope, { id, type, version, data }: Envelope): Promise<void> {
  if (type === clockTicked.type) return;
  const write = put(heldEventsOf(table.owner).key(id), { type, version, data });
  await table.commitRetrying([write]);
}

/**
 * Publishes the context's held events again; a worker that had one already takes it as a repeat. Every tick looks,
 * since a worker may hold an event just after the tenant was resumed.
 */
export async function releaseHeld(scope: Scope): Promise<void> {
  const { table, tenant } = scope;
  if (!tenant.resumedAt || NEVER_HELD.includes(table.owner)) return;
  const releaseSome = async () => {
    const { items, next } = await table.page(heldEventsOf(table.owner), { limit: RELEASED_A_COMMIT });
    await table.commit(
      items.map(removeIfUnchanged),
      items.map(({ data }) => data),
    );
    return next !== undefined;
  };
  // The context's other workers may be at it too, and what they leave waits for the next tick.
  while ((await unlessConflict(releaseSome())) && scope.hasTime());
}
