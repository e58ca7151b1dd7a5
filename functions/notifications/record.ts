import type * as z from 'zod';
import { id as safeId } from '../../domain/values/fields.ts';
import { addMonths } from '../../domain/values/time/days.ts';
import type { noticeDue } from '../../events/notices.ts';
import { findBilledMonths, findInvoice } from '../invoicing/queries.ts';
import { sha256 } from '../platform/hash.ts';
import type { Scope } from '../platform/scope.ts';
import { put } from '../platform/table/collection.ts';
import { AS_CANCELLED, withholdCancelled } from './cancelled.ts';
import { deliver } from './deliver.ts';
import type { Notification } from './items.ts';
import { customerNotifications, deliveries, notifications } from './items.ts';
import { isUrgent } from './trouble.ts';

type Notice = z.infer<typeof noticeDue.schema>;

export async function sendInvoice(scope: Scope, invoiceNumber: string): Promise<void> {
  const invoice = (await findInvoice(scope, invoiceNumber))!;
  const { customerId, payer } = invoice;
  // A seller gets its invoices through its own API, and bills the customer itself.
  if (payer.kind === 'seller') return;
  const facts = { id: `invoice-${invoiceNumber}`, kind: 'invoice', customerId, invoiceNumber };
  if (!(await withholdCancelled(scope, invoice))) {
    await sendOnce(scope, facts);
    return;
  }
  await scope.table.createOnce(notifications.key(facts.id), { ...facts, ...AS_CANCELLED, attempts: 0 }, [
    put(customerNotifications.of(customerId).key(facts.id), {}),
  ]);
}

/** The id ends up in a URL, a file's name and a mail header, so one that is unfit for those is hashed. */
export const notificationIdOf = (noticeId: string) =>
  safeId.safeParse(`notice-${noticeId}`).data ?? `notice-${sha256(noticeId).slice(0, 32)}`;

export async function sendNotice(scope: Scope, { forMonth, ...notice }: Notice): Promise<void> {
  // A month that was billed elsewhere gets no invoice here, so nothing is promised for it.
  if (forMonth && forMonth < ((await findBilledMonths(scope))?.first ?? addMonths(scope.today, -1))) return;
  const id = notificationIdOf(notice.id);
  await sendOnce(scope, { ...notice, id, noticeId: notice.id, urgent: isUrgent(notice.kind) || undefined });
}

/** An id has one notification, however often its event comes. */
export async function sendOnce(
  scope: Scope,
  facts: Omit<Notification, 'status' | 'attempts'>,
): Promise<void> {
  const { id, customerId } = facts;
  await scope.table.createOnce(notifications.key(id), { ...facts, status: 'due', attempts: 0 }, [
    ...(customerId ? [put(customerNotifications.of(customerId).key(id), {})] : []),
    put(deliveries.key(id), { dueAt: scope.now }),
  ]);
  await deliver(scope, id);
}
