import type { Settings } from '../platform/settings.ts';
import { platformQuery } from '../platform/table/client.ts';
import { TENANT_LIST_PARTITION } from '../platform/table/layout.ts';
import type { Paging } from '../platform/table/tenant-table.ts';

/** In order, a page at a time. Only a function with the grant `tenant-list` can read them. */
export async function* tenantIds(
  settings: Settings,
  { after, limit }: Paging = {},
): AsyncGenerator<string[]> {
  const pages = platformQuery(settings, {
    KeyConditionExpression: 'pk = :list AND sk > :after',
    // A space sorts before every character of an id.
    ExpressionAttributeValues: { ':list': TENANT_LIST_PARTITION, ':after': after ?? ' ' },
    Limit: limit,
    ConsistentRead: true,
  });
  for await (const items of pages) yield items.map(({ sk }) => sk);
}

export async function tenantIdPage(settings: Settings, { after, limit = 100 }: Paging) {
  const ids: string[] = [];
  // One more than asked for shows whether there is a next page.
  for await (const page of tenantIds(settings, { after, limit: limit + 1 })) {
    ids.push(...page);
    if (ids.length > limit) return { ids: ids.slice(0, limit), next: ids[limit - 1] };
  }
  return { ids, next: undefined };
}
