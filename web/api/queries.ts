import type { UseQueryResult } from '@tanstack/react-query';
import { QueryCache, QueryClient, useInfiniteQuery, useQuery } from '@tanstack/react-query';
import type { Answer, Args, Input, Item, Operation } from './client.ts';
import { Problem, call } from './client.ts';

export type Get = Extract<Operation, `GET ${string}`>;
export type List = { [Op in Get]: Answer<Op> extends { items: unknown[] } ? Op : never }[Get];

const POLL_MS = 1000;
/** A change sets off others through events, which are mostly done by then. */
const ECHO_MS = 1500;

export const SESSION_KEY = ['GET /session'];

export const queries: QueryClient = new QueryClient({
  queryCache: new QueryCache({ onError: noticeEndedSession }),
  defaultOptions: {
    // By default both would wait for the network in silence, and a change would go out long after it was given up.
    mutations: { networkMode: 'always' },
    queries: {
      networkMode: 'always',
      refetchOnReconnect: true,
      staleTime: 5000,
      retry: (failures, error) =>
        failures < 2 && navigator.onLine && error instanceof Problem && [0, 503].includes(error.status),
    },
  },
});

export function noticeEndedSession(error: unknown): void {
  if (error instanceof Problem && error.status === 401)
    void queries.invalidateQueries({ queryKey: SESSION_KEY });
}

/** After a change, all that is on the page is read again. */
export function refresh(): Promise<void> {
  setTimeout(() => void queries.invalidateQueries(), ECHO_MS);
  return queries.invalidateQueries();
}

interface Options<Data> {
  enabled?: boolean;
  /** Reads it again each second for as long as this holds. */
  pollWhile?: (data: Data) => boolean;
}

export function useGet<Op extends Get>(
  operation: Op,
  input: Input<Op>,
  { enabled, pollWhile, fresh }: Options<Answer<Op>> & { fresh?: boolean } = {},
): UseQueryResult<Answer<Op>> {
  return useQuery({
    queryKey: [operation, input],
    queryFn: () => call(operation, ...([input] as Args<Op>)),
    refetchOnMount: fresh ? 'always' : true,
    enabled,
    refetchInterval: ({ state }) => (state.data && pollWhile?.(state.data) ? POLL_MS : false),
  });
}

export type Paged<One> = UseQueryResult<One[]> & {
  hasNextPage?: boolean;
  isFetchingNextPage?: boolean;
  fetchNextPage?: () => Promise<unknown>;
};

/** A list's pages so far, as one array. */
export function useList<Op extends List>(
  operation: Op,
  input: Input<Op>,
  { enabled, pollWhile }: Options<Item<Op>[]> = {},
): Paged<Item<Op>> {
  type Page = { items: Item<Op>[]; next?: string | null };
  const itemsOf = ({ pages }: { pages: Page[] }) => pages.flatMap(({ items }) => items);
  return useInfiniteQuery({
    queryKey: [operation, input, 'pages'],
    initialPageParam: undefined as string | undefined,
    queryFn: ({ pageParam: cursor }) =>
      call(operation, ...([{ ...input, query: { ...input.query, cursor } }] as Args<Op>)) as Promise<Page>,
    getNextPageParam: ({ next }) => next,
    select: itemsOf,
    enabled,
    refetchInterval: ({ state }) => (state.data && pollWhile?.(itemsOf(state.data)) ? POLL_MS : false),
  }) as Paged<Item<Op>>;
}
