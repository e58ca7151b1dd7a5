import { instantText } from '../../domain/values/time/local-time.ts';
import type { Scope } from '../platform/scope.ts';
import { remove } from '../platform/table/collection.ts';
import { startingWith } from '../platform/table/tenant-table.ts';
import { alerts, notifications, openAlerts, urgentFirst } from './items.ts';
import { notificationIdOf } from './record.ts';

/** An urgent notice has gone out, so the alerts that it waits go too. One that some of its addresses lack keeps them. */
export async function clearTrouble({ table, now }: Scope, { id }: { id: string }): Promise<void> {
  const name = notificationIdOf(id);
  if ((await table.find(notifications.key(name)))?.status !== 'sent') return;
  for (const open of await table.all(openAlerts, startingWith(urgentFirst('', true)))) {
    if (open.path !== `/notifications/${name}`) continue;
    await table.amend(alerts.key(open.id), (known = open) => ({
      data: { dismissedAt: instantText(now), ...known },
      writes: [remove(openAlerts.key(open.id))],
    }));
  }
}
