import type { Message } from '../../../domain/formats/datahub/message.ts';
import { idOf } from '../../../domain/formats/datahub/message.ts';
import { contractsOf } from '../../contracts/queries.ts';
import type { Storage } from '../../platform/scope.ts';
import type { Stored } from '../../platform/table/collection.ts';
import { feedKey, itemsOf } from '../items.ts';

/** What the hub has been told of a customer and their contracts, or is to be told. */
export async function messagesOn(storage: Storage, customerId: string): Promise<Stored<Message>[]> {
  const feed = await storage.table.find(feedKey);
  if (!feed) return [];
  const agreements = (await contractsOf(storage, customerId)).map(({ id }) => idOf('grid-agreement', id));
  const keys = [idOf('customer', customerId), ...agreements].map((id) => itemsOf(feed).messages.key(id));
  return (await storage.table.getMany(keys)).filter((stored) => stored !== undefined);
}
