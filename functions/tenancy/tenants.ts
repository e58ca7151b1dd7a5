import * as z from 'zod';
import { iban, operatorCompany } from '../../domain/facts/contracts/parties.ts';
import { Conflict, conflictingField } from '../../domain/values/errors.ts';
import { id, instant } from '../../domain/values/fields.ts';
import { say } from '../../domain/values/messages/message.ts';
import { autoBillingChanged, clockTicked } from '../../events/tenancy.ts';
import { STAFF, route, routeWithoutTenant } from '../platform/http/route.ts';
import type { Storage } from '../platform/scope.ts';
import { checkNotSuspended } from '../platform/suspension.ts';
import { replace, update } from '../platform/table/collection.ts';
import { withoutMigrating } from '../platform/table/migration.ts';
import { retryOnConflict } from '../platform/table/retry.ts';
import type { Tenant } from './items.ts';
import { autoBilling, restoringKey, suspension, tenantKey } from './items.ts';
import { packFiles } from './packs/fields.ts';
import { packForTenant } from './packs/tenant-pack.ts';
import { isSandbox } from './reads.ts';
import { suspensionRoutes } from './suspension.ts';
import { listTenant } from './tenant-list.ts';

const tenantFields = z.strictObject({
  pack: id.describe("A shipped pack, or with `packFiles` a name for the tenant's own"),
  packFiles: packFiles.optional(),
  iban,
  company: operatorCompany.optional().describe('A tenant that is not a sandbox needs it to issue invoices'),
  sandboxNow: instant.optional().describe('Makes a sandbox, whose clock stands here until it is moved'),
  autoBilling: autoBilling.default('off'),
});
type TenantFields = z.infer<typeof tenantFields>;

const details = z.strictObject({ iban, company: operatorCompany, autoBilling }).partial();

const tenantView = z
  .object({
    id: z.string(),
    ...tenantFields.omit({ packFiles: true }).shape,
    packVersion: z.int(),
    suspension: suspension.optional(),
  })
  .meta({ id: 'Tenant' });

const viewOf = ({ packSha256: _, ownsPack: __, resumedAt: ___, ...tenant }: Tenant) => tenant;

const eventsOfChange = (before: Tenant | undefined, after: Tenant) =>
  before && before.autoBilling !== after.autoBilling ? [autoBillingChanged.of({})] : [];

async function saveTenant(storage: Storage, given: TenantFields, mustBeNew: boolean): Promise<Tenant> {
  const { packFiles: _, ...fields } = given;
  const stored = await storage.table.get(tenantKey);
  const before = stored?.data;
  if (before && mustBeNew) throw new Conflict(say('tenant.idTaken', { id: before.id }));
  if (before) checkNotSuspended(before);
  else if (await storage.table.get(restoringKey)) throw new Conflict(say('tenant.restoreUnfinished'));

  const sandboxNow = before?.sandboxNow ?? fields.sandboxNow;
  const now = sandboxNow ? Date.parse(sandboxNow) : Date.now();
  const { inForce, writes, events } = await packForTenant(storage, before, given, now);
  if (before) checkSameKind(before, fields);
  const tenant = {
    id: storage.table.tenantId,
    ...fields,
    sandboxNow,
    ...inForce,
    resumedAt: before?.resumedAt,
  };
  if (!before) writes.push(withoutMigrating(storage));
  await storage.table.commit(
    [replace(tenantKey, stored, tenant), ...writes],
    [...events, ...eventsOfChange(before, tenant)],
  );
  return tenant;
}

function checkSameKind(before: Tenant, fields: TenantFields): void {
  if (before.pack !== fields.pack)
    throw conflictingField('pack', say('tenant.packFixed', { pack: before.pack }));
  if (isSandbox(before) !== (fields.sandboxNow !== undefined)) {
    throw conflictingField('sandboxNow', say(isSandbox(before) ? 'tenant.staysSandbox' : 'tenant.staysReal'));
  }
}

async function changeDetails({ table }: Storage, changes: z.infer<typeof details>): Promise<Tenant> {
  const stored = (await table.get(tenantKey))!;
  const tenant = { ...stored.data, ...changes };
  await table.commit([update(stored, tenant)], eventsOfChange(stored.data, tenant));
  return tenant;
}

const moveClock = ({ table }: Storage, now: string) =>
  table.amend(tenantKey, (tenant) => {
    if (!tenant?.sandboxNow) throw new Conflict(say('clock.notASandbox'));
    if (Date.parse(now) < Date.parse(tenant.sandboxNow))
      throw conflictingField('now', say('clock.onlyForward', { now: tenant.sandboxNow }));
    return { data: { ...tenant, sandboxNow: now }, events: [clockTicked.of({})] };
  });

const clock = z.strictObject({ now: instant });

export const tenantRoutes = [
  routeWithoutTenant({
    method: 'PUT',
    path: '',
    summary:
      "Create or change a tenant. One without a pack of its own gets this release's version of its shipped one.",
    callers: ['platform'],
    query: z.strictObject({ only: z.literal('new').optional().describe('Refuses an id that is taken') }),
    body: tenantFields,
    response: tenantView,
    async handle(storage, { query, body }) {
      const tenant = await retryOnConflict(() => saveTenant(storage, body, query.only === 'new'));
      await listTenant(storage);
      return viewOf(tenant);
    },
  }),
  route({
    method: 'PUT',
    path: '/details',
    summary: "Change the operator's company details, account or automatic billing. What is not given stays.",
    callers: ['platform', 'admin'],
    body: details,
    response: tenantView,
    handle: async (scope, { body }) => viewOf(await retryOnConflict(() => changeDetails(scope, body))),
  }),
  route({
    method: 'GET',
    path: '',
    summary: 'Read the tenant',
    callers: ['platform', ...STAFF],
    response: tenantView,
    tagged: ({ company, iban: account, autoBilling: billing }) => [company, account, billing],
    handle: ({ tenant }) => Promise.resolve(viewOf(tenant)),
  }),
  route({
    method: 'POST',
    path: '/clock',
    summary: "Move a sandbox's clock forward, and run every scheduled job once",
    callers: ['platform', ...STAFF],
    body: clock,
    response: clock,
    async handle(scope, { body }) {
      await moveClock(scope, body.now);
      return body;
    },
  }),
  ...suspensionRoutes,
];
