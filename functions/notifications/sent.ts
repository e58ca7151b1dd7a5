import type { Invoice } from '../../domain/accounts/invoices/invoice.ts';
import type { Channel } from '../../domain/facts/contracts/channel.ts';
import { receivedOn } from '../../domain/formats/delivery/receipt.ts';
import { instantText } from '../../domain/values/time/local-time.ts';
import { noticeSent } from '../../events/delivery.ts';
import type { NewEvent } from '../../events/event.ts';
import type { Scope } from '../platform/scope.ts';
import type { Notification } from './items.ts';

export const sentFacts = ({ pack, now, today }: Scope, channel: Channel, invoice?: Invoice) => ({
  sentAt: instantText(now),
  receivedOn: receivedOn(pack, channel, today, invoice),
});

/** It is not urgent, but the regulator is told whether it went out in time. */
const PLANNED_OUTAGE = 'planned-outage';

export function sentEvents({ urgent, noticeId, kind, customerId, ...sent }: Notification): NewEvent[] {
  if (!(urgent || kind === PLANNED_OUTAGE) || !noticeId || !customerId || !sent.sentAt || !sent.receivedOn)
    return [];
  const sentOn = sent.sentAt.slice(0, 10);
  return [noticeSent.of({ id: noticeId, kind, customerId, sentOn, receivedOn: sent.receivedOn })];
}
