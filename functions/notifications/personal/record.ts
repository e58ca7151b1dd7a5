import type { Day } from '../../../domain/values/time/days.ts';
import { unique } from '../../platform/batches.ts';
import { dataIn } from '../../platform/erasing.ts';
import type { Storage } from '../../platform/scope.ts';
import type { Notification } from '../items.ts';
import { customerNotifications, notifications } from '../items.ts';
import { printBatches } from '../paper/items.ts';

export async function notificationsTo({ table }: Storage, customerId: string): Promise<Notification[]> {
  const { items } = await table.page(customerNotifications.of(customerId));
  return dataIn(await table.getMany(items.map(({ key }) => notifications.key(key.id))));
}

/** The print batches whose files still have a letter or an invoice of these. */
export async function printedIn(
  { table }: Storage,
  sent: Notification[],
): Promise<{ id: string; madeOn: Day }[]> {
  const batches = await table.findMany(
    printBatches,
    unique(sent.flatMap(({ printBatchId }) => printBatchId ?? [])),
  );
  return [...batches.values()]
    .filter(({ erasedOn }) => !erasedOn)
    .map(({ id, madeAt }) => ({ id, madeOn: madeAt.slice(0, 10) }));
}
