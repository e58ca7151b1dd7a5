import { useDidUpdate } from '@mantine/hooks';
import { useInfiniteQuery } from '@tanstack/react-query';
import { Decimal } from 'decimal.js';
import { call } from '../../api/client.ts';
import { refresh, useGet, useList } from '../../api/queries.ts';
import type { BillingRun, MonthStanding } from '../../api/schema.d.ts';

const INVOICES_A_PAGE = 500;

/** Drafts that are made again clear `issue`, but what was issued stays so. */
export const hasIssued = ({ issue, issued }: BillingRun) => issue || issued > 0;

const isBusy = ({ run, generalService }: MonthStanding) =>
  run?.status === 'running' || generalService?.status === 'calculating';

/** Follows work that is under way, and reads the page again when it ends. */
export function useStanding(month: string) {
  const standing = useGet(
    'GET /billing-runs/{month}/standing',
    { params: { month } },
    { pollWhile: isBusy, fresh: true },
  );
  const wasBusy = Boolean(standing.data && isBusy(standing.data));
  useDidUpdate(() => {
    if (!wasBusy) void refresh();
  }, [wasBusy]);
  return standing;
}

export const makeDrafts = (month: string) => call('POST /billing-runs', { body: { month, issue: false } });

export const useUnbilled = () => useList('GET /unbilled-cancellations', { query: { limit: 1000 } });

export const useFindings = (month: string, enabled: boolean) =>
  useList('GET /data-checks/{month}', { params: { month } }, { enabled });

/** What has not gone out yet, of any month. */
export function useQueues() {
  return {
    due: useList('GET /notifications', { query: { status: 'due' } }),
    toPrint: useList('GET /notifications', { query: { status: 'to-print' } }),
    failed: useList('GET /notifications', { query: { status: 'failed' } }),
  };
}
export type Queues = ReturnType<typeof useQueues>;

/** The sums are of the pages read so far. */
export function useUnpaid(month: string, enabled: boolean) {
  return useInfiniteQuery({
    queryKey: ['GET /billing-runs/{month}/unpaid', month],
    initialPageParam: undefined as string | undefined,
    queryFn: ({ pageParam: cursor }) =>
      call('GET /billing-runs/{month}/unpaid', {
        params: { month },
        query: { limit: INVOICES_A_PAGE, cursor },
      }),
    getNextPageParam: ({ next }) => next,
    enabled,
    select({ pages }) {
      const sumOf = (field: 'invoices' | 'total' | 'outstanding') =>
        Decimal.sum(...pages.map(({ sums }) => sums[field]));
      const [total, outstanding] = [sumOf('total'), sumOf('outstanding')];
      const paid = total.minus(outstanding);
      return {
        unpaid: pages.flatMap(({ items }) => items),
        invoices: sumOf('invoices').toNumber(),
        total: total.toFixed(2),
        outstanding: outstanding.toFixed(2),
        paid: paid.toFixed(2),
        percent: total.isZero() ? 100 : paid.times(100).dividedToIntegerBy(total).toNumber(),
      };
    },
  });
}
