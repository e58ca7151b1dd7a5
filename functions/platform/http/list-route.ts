import type * as z from 'zod';
import type { Scope } from '../scope.ts';
import { Collection } from '../table/collection.ts';
import { listFrom, listOf, pageQuery, pagingOf } from './lists.ts';
import { route } from './route.ts';
import type { Caller, Route, RouteInfo } from './route.ts';

/** A GET that pages through a whole collection. */
export function listRoute<Data, Item>(
  about: Pick<RouteInfo, 'path' | 'summary'> & { callers: readonly Caller[] },
  collection: Collection<Data>,
  item: z.ZodType<Item>,
  show: (data: Data, scope: Scope) => NoInfer<Item>,
): Route {
  return route({
    ...about,
    method: 'GET',
    query: pageQuery,
    response: listOf(item),
    handle: async (scope, { query }) =>
      listFrom(await scope.table.page(collection, pagingOf(query)), (data) => show(data, scope)),
  });
}
