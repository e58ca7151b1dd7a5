import type { Feed } from '../../functions/datahub/items.ts';
import { feedKey } from '../../functions/datahub/items.ts';
import { deliveries } from '../../functions/notifications/items.ts';
import { endpoints } from '../../functions/notifications/webhooks/items.ts';
import { heldEventsOf } from '../../functions/platform/suspension.ts';
import type { Collection } from '../../functions/platform/table/collection.ts';
import { CONTEXTS } from '../../functions/platform/table/collection.ts';
import type { Item } from '../../functions/platform/table/item.ts';
import { dataOf } from '../../functions/platform/table/item.ts';
import type { Tenant } from '../../functions/tenancy/items.ts';
import { tenantKey } from '../../functions/tenancy/items.ts';
import { counted } from '../print.ts';
import { damaged, readArchive } from './read-archive.ts';
import { uncheckedDataOf } from './secrets.ts';
import { isIn } from './tenant-data.ts';

export type Contents = Awaited<ReturnType<typeof verify>>;

const HELD_EVENTS = CONTEXTS.map(heldEventsOf);

function dataIn<Data>(collection: Collection<Data>, item: Item, read = dataOf): Data {
  try {
    return read(collection, item);
  } catch {
    throw damaged(`an item of ${item.pk.split('#')[2]} cannot be read`);
  }
}

/** Reads the whole archive, and answers with what is in it. */
export async function verify(path: string) {
  const counts = { items: 0, files: 0, events: 0, dueMail: 0, webhooks: 0 };
  const found: { tenant?: Tenant; feed?: Feed } = {};
  const whole = await readArchive(path, (entry, { tenant: id }) => {
    if ('event' in entry) counts.events++;
    else if ('piece' in entry) counts.files += Number(entry.piece.offset === 0);
    else {
      const { item } = entry;
      counts[HELD_EVENTS.some((held) => isIn(id, item, held)) ? 'events' : 'items']++;
      if (isIn(id, item, deliveries)) counts.dueMail++;
      if (isIn(id, item, endpoints) && dataIn(endpoints, item, uncheckedDataOf)) counts.webhooks++;
      if (isIn(id, item, feedKey.collection)) found.feed = dataIn(feedKey.collection, item);
      if (isIn(id, item, tenantKey.collection)) found.tenant = dataIn(tenantKey.collection, item);
    }
  });
  const { tenant, feed } = found;
  if (tenant?.id !== whole.header.tenant)
    throw damaged(`it has no record of the tenant ${whole.header.tenant}`);
  return { ...whole, counts, tenant, feedWasOn: Boolean(feed?.isOn) };
}

export function describe({ header, counts }: Contents): string {
  const parts = [
    counted(counts.items, 'item'),
    counted(counts.files, 'file'),
    counted(counts.events, 'waiting event'),
  ];
  return `${header.tenant} as of ${header.madeAt}: ${parts.join(', ')}`;
}
