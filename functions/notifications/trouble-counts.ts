import type { Storage } from '../platform/scope.ts';
import { failures, openAlerts } from './items.ts';

/** Each is counted up to the limit. */
export async function troubleCounts({ table }: Storage, limit: number) {
  const [failed, open] = await Promise.all([
    table.page(failures, { limit }),
    table.page(openAlerts, { limit }),
  ]);
  return { failedDeliveries: failed.items.length, openAlerts: open.items.length };
}
