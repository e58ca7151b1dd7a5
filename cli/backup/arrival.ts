import { instantText } from '../../domain/values/time/local-time.ts';
import type { Envelope } from '../../events/event.ts';
import { feedKey } from '../../functions/datahub/items.ts';
import { newSecret } from '../../functions/notifications/webhooks/endpoint-routes.ts';
import type { Endpoint } from '../../functions/notifications/webhooks/items.ts';
import { endpoints } from '../../functions/notifications/webhooks/items.ts';
import { heldEventsOf } from '../../functions/platform/suspension.ts';
import type { Item } from '../../functions/platform/table/item.ts';
import { itemOf } from '../../functions/platform/table/item.ts';
import type { Tenant } from '../../functions/tenancy/items.ts';
import type { Header } from './format.ts';
import { rewritten } from './secrets.ts';
import { isIn } from './tenant-data.ts';

// What a restore changes, so that nothing leaves the tenant until a person says so.

/** A tenant that was running may have issued invoices after its backup, which must not be issued again unasked. */
export const stopsIssuing = ({ suspension, autoBilling }: Tenant) => !suspension && autoBilling === 'issue';

export function arrivingTenant(tenant: Tenant, { madeAt }: Header): Tenant {
  const restored = { reason: `Restored from the backup of ${madeAt}`, since: instantText(Date.now()) };
  return {
    ...tenant,
    autoBilling: stopsIssuing(tenant) ? 'drafts' : tenant.autoBilling,
    suspension: tenant.suspension ?? restored,
  };
}

export function arrivingItem(tenant: string, item: Item): Item {
  if (isIn(tenant, item, feedKey.collection))
    return rewritten(feedKey.collection, item, (feed) => ({ ...feed, isOn: false }));
  if (!isIn(tenant, item, endpoints)) return item;
  return rewritten(endpoints, item, (endpoint): Endpoint => {
    const paused = { at: instantText(Date.now()), by: 'request' as const };
    return { ...endpoint, secret: newSecret(), paused: endpoint.paused ?? paused };
  });
}

/** Held as a suspension would hold it. Which context releases it does not matter, as it goes to all its workers. */
export const arrivingEvent = ({ id, tenant, ...event }: Envelope): Item =>
  itemOf(tenant, heldEventsOf('contracts').key(id), event);
