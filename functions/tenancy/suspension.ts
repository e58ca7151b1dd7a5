import * as z from 'zod';
import { line } from '../../domain/values/fields.ts';
import { instantText } from '../../domain/values/time/local-time.ts';
import { clockTicked } from '../../events/tenancy.ts';
import { route } from '../platform/http/route.ts';
import type { Storage } from '../platform/scope.ts';
import { update } from '../platform/table/collection.ts';
import { retryOnConflict } from '../platform/table/retry.ts';
import type { Suspension } from './items.ts';
import { suspension, tenantKey } from './items.ts';

async function suspend({ table }: Storage, reason: string): Promise<Suspension> {
  const stored = (await table.get(tenantKey))!;
  const made = { reason, since: stored.data.suspension?.since ?? instantText(Date.now()) };
  await table.commit([update(stored, { ...stored.data, suspension: made })]);
  return made;
}

/** The tick releases the events that were held, and does whatever came due meanwhile. */
const resume = ({ table }: Storage) =>
  table.amend(tenantKey, (tenant) => {
    const resumed = { suspension: undefined, resumedAt: instantText(Date.now()) };
    return tenant?.suspension && { data: { ...tenant, ...resumed }, events: [clockTicked.of({})] };
  });

const common = { path: '/suspension', callers: ['platform'] } as const;

export const suspensionRoutes = [
  route({
    ...common,
    method: 'PUT',
    summary: 'Suspend the tenant, or change the reason. Its data can be read, and nothing runs or is sent.',
    body: z.strictObject({ reason: line(300).describe("The tenant's staff can read it") }),
    response: suspension,
    handle: (scope, { body }) => retryOnConflict(() => suspend(scope, body.reason)),
  }),
  route({
    ...common,
    method: 'DELETE',
    summary: 'Resume the tenant. All that waited or came due meanwhile is done.',
    handle: resume,
  }),
];
