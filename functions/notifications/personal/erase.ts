import { printFileKeptUntil } from '../../../domain/formats/personal-data/retention.ts';
import { say } from '../../../domain/values/messages/message.ts';
import { instantText } from '../../../domain/values/time/local-time.ts';
import { saying } from '../../../events/notices.ts';
import type { ErasureOrder } from '../../../events/personal-data.ts';
import { customerErased } from '../../../events/personal-data.ts';
import { findInvoice } from '../../invoicing/queries.ts';
import { dataIn, itemsWhere, rewrite } from '../../platform/erasing.ts';
import { removeFiles } from '../../platform/files.ts';
import { removeKeptMail } from '../../platform/mail/transports.ts';
import type { Scope } from '../../platform/scope.ts';
import { remove } from '../../platform/table/collection.ts';
import { on } from '../../platform/worker.ts';
import { eInvoicePortOf } from '../e-invoice-port.ts';
import type { Notification } from '../items.ts';
import { alerts, deliveries, failures, notifications, openAlerts, urgentFirst } from '../items.ts';
import { printBatches, printQueue } from '../paper/items.ts';
import { hasGone, mailIdsOf } from '../recipients.ts';
import { notificationsTo, printedIn } from './record.ts';

/** It takes the place of an alert's parameters too, which may name the customer. */
const ERASED_ALERT = saying(say('alert.customerErased'));

const isPending = (notification: Notification) => !hasGone(notification);

/** That it went out stays, or a repeated event would send it again. An invoice that is yet to go out still does. */
function husk(notification: Notification, isWhole: boolean): Notification {
  const { values: _, wording: __, to: ___, lastError: ____, recipients: _____, ...rest } = notification;
  return isPending(notification) && (isWhole || !rest.invoiceNumber) ? { ...rest, status: 'withheld' } : rest;
}

async function eraseNotifications(scope: Scope, ids: string[], isWhole: boolean): Promise<void> {
  await rewrite(
    scope,
    ids.map((id) => ({ key: notifications.key(id) })),
    (notification) => husk(notification, isWhole),
    (_, after) =>
      isPending(after)
        ? []
        : [
            deliveries.key(after.id),
            printQueue.key(after.id),
            failures.key(urgentFirst(after.id, after.urgent)),
          ].map(remove),
  );
  for (const id of ids) await removeKeptMail(scope, id);
}

/** Only those that a customer set off in the self-service have a name in them. */
async function alertsOn(scope: Scope, customerId: string): Promise<string[]> {
  const named = await itemsWhere(
    scope,
    alerts,
    ({ kind }) => kind === 'customer-notice' || kind === 'customer-dispute',
  );
  const own = [];
  for (const { id, path = '' } of dataIn(named)) {
    const number = /^\/complaints\/self-service-(\d+)$/.exec(path)?.[1];
    const isOwn = number
      ? (await findInvoice(scope, number))?.customerId === customerId
      : path === `/customers/${customerId}`;
    if (isOwn) own.push(id);
  }
  return own;
}

async function eraseAlerts(scope: Scope, customerId: string): Promise<void> {
  const ids = await alertsOn(scope, customerId);
  await rewrite(
    scope,
    ids.map((id) => ({ key: alerts.key(id) })),
    (alert) => ({ ...alert, ...ERASED_ALERT, dismissedAt: alert.dismissedAt ?? instantText(scope.now) }),
    ({ id }) => [remove(openAlerts.key(id))],
  );
  await eraseNotifications(
    scope,
    ids.map((id) => `alert-${id}`),
    true,
  );
}

async function eraseCopies(
  scope: Scope,
  sent: Notification[],
  { recordsThrough }: ErasureOrder,
): Promise<void> {
  const { today } = scope;
  for (const { id, madeOn } of await printedIn(scope, sent)) {
    if (printFileKeptUntil(madeOn) >= today) continue;
    await removeFiles(scope, `print-batches/${id}/`);
    await rewrite(scope, [{ key: printBatches.key(id) }], (batch) => ({ ...batch, erasedOn: today }));
  }
  for (const { channel, invoiceNumber } of sent) {
    if (!invoiceNumber || (channel !== 'e-invoice' && channel !== 'ubl')) continue;
    if ((await findInvoice(scope, invoiceNumber))!.issuedOn <= recordsThrough)
      await eInvoicePortOf(scope).forget({ number: invoiceNumber, format: channel });
  }
}

export const eraseLetters = on(customerErased, async (scope, order) => {
  const sent = await notificationsTo(scope, order.customerId);
  // First, as the copies are found by the addresses that are then erased.
  for (const id of sent.filter(({ recipients }) => recipients).flatMap(mailIdsOf))
    await removeKeptMail(scope, id);
  await eraseNotifications(
    scope,
    sent.map(({ id }) => id),
    order.isWhole,
  );
  await eraseAlerts(scope, order.customerId);
  await eraseCopies(scope, sent, order);
});
