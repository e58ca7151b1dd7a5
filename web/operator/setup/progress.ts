import { useGet, useList } from '../../api/queries.ts';
import { useSession } from '../../api/session.ts';
import { addMonths, monthOf } from '../../words/days.ts';
import { t } from '../../words/language.ts';
import { groupsOf } from '../settings/prices/figures.ts';
import { listOn, useLists } from '../settings/prices/lists.ts';

export const STEPS = {
  company: t('common.company'),
  prices: t('common.prices'),
  customers: t('common.customers'),
  meters: t('common.meterData'),
  drafts: t('setup.firstDrafts'),
};
export type Step = keyof typeof STEPS;

export interface Progress {
  done: Record<Step, boolean>;
  /** Where someone who comes back goes on. */
  next: Step;
}

const ONE = { query: { limit: 1 } };

/** The last month that has ended. */
export const useFirstMonth = () => addMonths(monthOf(useSession().today), -1);

export const useMoves = () =>
  useList('GET /moving-in', {}, { pollWhile: (moves) => moves.some(({ status }) => status === 'saving') });

/** Read from the tenant's own records, so that it is the same in any browser. */
export function useProgress() {
  const month = useFirstMonth();
  const [tenant, lists, moves] = [useGet('GET /', {}), useLists(), useMoves()];
  const [customers, imports, runs] = [
    useList('GET /customers', ONE),
    useList('GET /meter-data', ONE),
    useList('GET /billing-runs', ONE),
  ];
  const all = [tenant, lists, moves, customers, imports, runs];
  const state = {
    error: all.find(({ error }) => error)?.error ?? null,
    refetch: () => Promise.all(all.map(({ refetch }) => refetch())),
  };
  if (!lists.data || all.some(({ data }) => !data)) return { ...state, data: undefined };

  const groups = groupsOf(listOn(lists.data, `${month}-01`), {});
  const hasMoved = moves.data!.length + customers.data!.length > 0;
  const isMoving = moves.data!.some(({ status }) => status === 'saving');
  const done = {
    company: Boolean(tenant.data!.company),
    // A shipped list may be real and still someone else's, so it counts only once the admin has saved it or gone on.
    prices: groups.some(({ isIllustrative }) => !isIllustrative) && (lists.data.version > 1 || hasMoved),
    customers: hasMoved && !isMoving,
    meters: imports.data!.length > 0,
    drafts: runs.data!.length > 0,
  };
  const steps = Object.keys(STEPS) as Step[];
  const next = isMoving ? 'customers' : (steps[steps.findLastIndex((step) => done[step]) + 1] ?? 'drafts');
  return { ...state, data: { done, next } satisfies Progress };
}
