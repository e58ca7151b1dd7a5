import type { Invoice } from '../../domain/accounts/invoices/invoice.ts';
import type { Scope } from '../platform/scope.ts';
import type { Stored } from '../platform/table/collection.ts';
import { remove, update } from '../platform/table/collection.ts';
import { retryOnConflict } from '../platform/table/retry.ts';
import type { Notification } from './items.ts';
import { failures, notifications } from './items.ts';
import { latestBatchKey, printBatches, printQueue } from './paper/items.ts';
import { hasGone } from './recipients.ts';

export const AS_CANCELLED = { status: 'withheld', cancelled: true, lastError: undefined } as const;

/** Takes a cancelled invoice out of the list that it waits in. */
export const withhold = ({ table }: Scope, stored: Stored<Notification>) =>
  table.commit([
    update(stored, { ...stored.data, ...AS_CANCELLED }),
    remove((stored.data.status === 'failed' ? failures : printQueue).key(stored.data.id)),
  ]);

async function isPrinting({ table }: Scope): Promise<boolean> {
  const id = await table.find(latestBatchKey);
  return id !== undefined && (await table.find(printBatches.key(id)))?.status === 'running';
}

/**
 * Withholds the invoice that a credit note cancels, if it still waits. True if it has reached no one, and the credit note
 * need not either. One that a worker may be sending or printing this moment is left to that worker.
 */
export function withholdCancelled(scope: Scope, { cancels }: Invoice): Promise<boolean> {
  return retryOnConflict(async () => {
    const stored = cancels ? await scope.table.get(notifications.key(`invoice-${cancels}`)) : undefined;
    if (!stored) return false;
    const { status, cancelled = false, recipients = [] } = stored.data;
    const waits = status === 'failed' || (status === 'to-print' && !(await isPrinting(scope)));
    if (waits) await withhold(scope, stored);
    return (waits || cancelled) && !recipients.some(hasGone);
  });
}
