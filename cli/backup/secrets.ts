import type { Envelope } from '../../events/event.ts';
import { emailCodeDue } from '../../events/self-service.ts';
import { customerSignInRequested, signInRequested } from '../../events/sign-in.ts';
import { clockTicked } from '../../events/tenancy.ts';
import { emailChanges } from '../../functions/contracts/self-service/items.ts';
import { endpoints } from '../../functions/notifications/webhooks/items.ts';
import type { Collection } from '../../functions/platform/table/collection.ts';
import type { Item } from '../../functions/platform/table/item.ts';
import { bareDataOf, packed } from '../../functions/platform/table/item.ts';
import { links, sessions } from '../../functions/tenancy/sign-in/items.ts';
import { isIn } from './tenant-data.ts';

/** A restore would bring back one that has since been used or ended. */
const PASSES = [sessions, links, emailChanges];

/** These let someone in, or like a tick come again by themselves. */
const PASSING_EVENTS = new Set(
  [signInRequested, customerSignInRequested, emailCodeDue, clockTicked].map(({ type }) => type),
);

export const isWorthKeeping = ({ type }: Envelope) => !PASSING_EVENTS.has(type);

/** Unchecked, since a webhook in an archive lacks its secret. */
export const uncheckedDataOf = <Data>({ versions }: Collection<Data>, item: Item) =>
  versions.upgrade(bareDataOf(item), item.format) as Data;

export function rewritten<Data>(
  collection: Collection<Data>,
  item: Item,
  change: (data: Data) => object,
): Item {
  const data = packed(JSON.stringify(change(uncheckedDataOf(collection, item))));
  return { ...item, format: collection.versions.latest, data };
}

/** The item as an archive may hold it, if at all. */
export function withoutSecrets(tenant: string, item: Item): Item | undefined {
  if (PASSES.some((passes) => isIn(tenant, item, passes))) return undefined;
  if (!isIn(tenant, item, endpoints)) return item;
  return rewritten(endpoints, item, ({ secret: _, former: __, ...endpoint }) => endpoint);
}
