import { oldestKept, windowAfter } from '../../../domain/formats/datahub/distribution.ts';
import type { Span } from '../../../domain/values/time/periods.ts';
import { gapAlert } from '../alerts.ts';
import type { PollState } from '../items.ts';
import type { Run } from '../run.ts';

export const PAGE_SIZE = 500;

export const timesOf = ({ start, end }: Span) => ({
  createdTimeFrom: new Date(start).toISOString(),
  createdTimeTo: new Date(end).toISOString(),
});

/**
 * Reads all that is new, a window and a page at a time, and keeps its place after each. `readPage` passes on what it
 * finds before it answers with the number of pages, so a crash repeats a page and loses none.
 */
export async function readOn(
  run: Run,
  name: string,
  readPage: (window: Span, page: number) => Promise<number>,
) {
  const { now, today } = run.scope;
  const keep = (state: PollState) => run.advance({ polls: { ...run.progress.polls, [name]: state } });
  let state = run.progress.polls?.[name] ?? { polledTo: oldestKept(now) };
  if (state.polledTo < oldestKept(now)) {
    await run.commit([], [gapAlert(today, state.polledTo, oldestKept(now))]);
  }
  for (let window; (window = windowAfter(state.polledTo, now));) {
    // Pages count from the window's start, so they hold only while that is the same.
    const { end, page } = (window.start === state.polledTo && state.open) || { end: window.end, page: 0 };
    const pages = await readPage({ start: window.start, end }, page);
    state = page + 1 < pages ? { polledTo: window.start, open: { end, page: page + 1 } } : { polledTo: end };
    await keep(state);
  }
}
