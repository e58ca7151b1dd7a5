import { randomInt, randomUUID } from 'node:crypto';
import type { Envelope, NewEvent } from '../../events/event.ts';
import type { Item } from './table/item.ts';
import { bareItem } from './table/item.ts';
import { OUTBOX_INDEX, OUTBOX_SHARDS } from './table/layout.ts';

export const envelopeOf = (tenant: string, event: NewEvent): Envelope => ({
  id: randomUUID(),
  tenant,
  ...event,
});

export function outboxItem(tenantId: string, event: NewEvent): Item {
  const envelope = envelopeOf(tenantId, event);
  return {
    ...bareItem({ pk: `${tenantId}#outbox#${envelope.id}`, sk: 'event' }, envelope),
    [OUTBOX_INDEX.partition]: OUTBOX_SHARDS[randomInt(OUTBOX_SHARDS.length)],
    [OUTBOX_INDEX.sort]: new Date().toISOString(),
  };
}
