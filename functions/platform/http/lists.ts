import * as z from 'zod';
import { invalidField } from '../../../domain/values/errors.ts';
import { say } from '../../../domain/values/messages/message.ts';
import type { Page, Paging } from '../table/tenant-table.ts';

/** Well under Lambda's 6 MB, with room for the escaping that an answer goes through. */
const MAX_PAGE_BYTES = 3_000_000;

export const pageQuery = z.strictObject({
  limit: z.coerce.number().int().min(1).max(1000).default(100),
  cursor: z.string().max(400).optional().describe('The `next` of the page before'),
});

export const listOf = <Item>(item: z.ZodType<Item>) =>
  z.object({ items: z.array(item), next: z.string().nullable().describe('Null on the last page') });

export function pagingOf({ limit, cursor }: z.infer<typeof pageQuery>): Paging {
  if (cursor === undefined) return { limit };
  const after = Buffer.from(cursor, 'base64url').toString();
  if (!/^[\w#.:-]+$/.test(after)) throw invalidField('cursor', say('list.badCursor'));
  return { limit, after };
}

/** A page as the API shows it. It ends early if its items are too large for one answer. */
export function listFrom<Data, Item>({ items, next }: Page<Data>, show: (data: Data, index: number) => Item) {
  const shown: Item[] = [];
  let bytes = 0;
  for (const [index, { data }] of items.entries()) {
    const item = show(data, index);
    bytes += JSON.stringify(item).length;
    if (bytes > MAX_PAGE_BYTES && index > 0)
      return { items: shown, next: cursorOf(items[index - 1]!.key.id) };
    shown.push(item);
  }
  return { items: shown, next: next === undefined ? null : cursorOf(next) };
}

/** For a list that is sifted out of many items: takes steps until it has `limit` or more, or its time is up. */
export async function gathered<Item>(
  scope: { hasTime(): boolean },
  query: z.infer<typeof pageQuery>,
  step: (after: string | undefined) => Promise<{ items: Item[]; next?: string }>,
) {
  const items: Item[] = [];
  let { after } = pagingOf(query);
  do {
    const part = await step(after);
    items.push(...part.items);
    after = part.next;
  } while (after !== undefined && items.length < query.limit && scope.hasTime());
  return { items, next: after === undefined ? null : cursorOf(after) };
}

export const asStored = <Data>(data: Data) => data;

const cursorOf = (id: string) => Buffer.from(id).toString('base64url');
