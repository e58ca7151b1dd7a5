import * as z from 'zod';
import type { Interruption } from '../../../../domain/facts/outages/outage.ts';
import { interruptionsOf, stagesOf } from '../../../../domain/facts/outages/stages.ts';
import { outageNews, outageView, viewsOf } from '../../../../domain/formats/webhooks/outages.ts';
import { say } from '../../../../domain/values/messages/message.ts';
import { translatedOf } from '../../../../domain/values/messages/words.ts';
import type { Instant } from '../../../../domain/values/time/days.ts';
import { addDays } from '../../../../domain/values/time/days.ts';
import { dayAt, startOfDay } from '../../../../domain/values/time/local-time.ts';
import { findPoints } from '../../../contracts/queries.ts';
import { findOutage, resolvedOf } from '../../../outages/queries.ts';
import { wake } from '../../../platform/jobs/records.ts';
import { timedJob } from '../../../platform/jobs/timed.ts';
import type { Scope } from '../../../platform/scope.ts';
import type { Stored } from '../../../platform/table/collection.ts';
import { collection, put, removeIfUnchanged, replace, update } from '../../../platform/table/collection.ts';
import { retryOnConflict } from '../../../platform/table/retry.ts';
import { requireTime, unlessOutOfTime } from '../../../platform/time-budget.ts';
import { sortable } from '../items.ts';
import { tell } from './append.ts';

const POINTS_A_PAGE = 1000;

/** What was told of some of an outage's points. A point keeps its page, also once the outage no longer names it. */
const toldPage = z.object({
  views: z.record(z.string(), z.array(outageView)),
  edition: z.int(),
  /** By the tenant's clock: when it was told, and when time alone may next change it. */
  toldAt: z.number(),
  staleAt: z.number().optional(),
  /** By real time, and always rising. */
  at: z.number(),
});

/** Of an outage, by number from 0. */
const toldPages = collection('notifications', 'told-outage', toldPage);

/** By outage, for those that are not over or not all told: when to look at it again. */
const watches = collection('notifications', 'outage-watch', z.number());

export async function tellOfOutage(scope: Scope, { outageId }: { outageId: string }): Promise<void> {
  await scope.table.commit([put(watches.key(outageId), scope.now)]);
  await unlessOutOfTime(retryOnConflict(() => review(scope, outageId)));
  const at = await scope.table.find(watches.key(outageId));
  if (at !== undefined) await scope.table.commitRetrying([wake(outageNewsJob, { at })]);
}

export const outageNewsJob = timedJob({
  context: 'notifications',
  name: 'outage-news',
  title: translatedOf(say('job.outageNews')),
  priority: 'normal',
  items: watches,
  timeOf: (at) => at,
  handle: (scope, { key }) => review(scope, key.id),
});

/** Brings each page up to date in a commit of its own, so that the next tick can go on where the time ran out. */
async function review(scope: Scope, outageId: string): Promise<void> {
  const { table } = scope;
  const watch = await table.get(watches.key(outageId));
  if (!watch) return;
  const { items: pages } = await table.page(toldPages.of(outageId));
  // A worker that read the clock earlier must not take back what a later one has told.
  const now = Math.max(scope.now, ...pages.map(({ data }) => data.toldAt));
  const { edition, cuts, staleAt } = await outageAt(scope, outageId, now);

  for (const [index, eics] of pointsByPage(pages, [...cuts.keys()]).entries()) {
    const page = pages[index];
    if (page?.data.edition === edition && now < (page.data.staleAt ?? Infinity)) continue;
    requireTime(scope);
    const points = await findPoints(
      scope,
      eics.filter((eic) => cuts.has(eic)),
    );
    const viewsAt = (eic: string) => (points.has(eic) ? viewsOf(cuts.get(eic)!, points.get(eic)!, now) : []);
    const views = Object.fromEntries(eics.map((eic) => [eic, viewsAt(eic)]));
    const at = Math.max(Date.now(), (page?.data.at ?? 0) + 1);
    const key = toldPages.of(outageId).key(sortable(index));
    const told = replace(key, page, { views, edition, toldAt: now, staleAt, at });
    await tell(scope, outageNews(outageId, page?.data.views ?? {}, views), [told], at);
  }
  await table.commit([staleAt ? update(watch, staleAt) : removeIfUnchanged(watch)]);
}

/** Until it is over it is also looked at each midnight, since a point's seller may have changed. */
async function outageAt(scope: Scope, outageId: string, now: Instant) {
  const record = (await findOutage(scope, outageId))!;
  const { edition } = record;
  if (record.withdrawn) return { edition, cuts: new Map<string, Interruption>() };
  const resolved = await resolvedOf(scope, record);
  const ahead = [resolved.outage.startedAt, ...stagesOf(resolved).map(({ endedAt }) => endedAt)]
    .map((time) => (time ? Date.parse(time) : Infinity))
    .filter((time) => time > now);
  const staleAt = ahead.length > 0 ? Math.min(...ahead, startOfDay(addDays(dayAt(now), 1))) : undefined;
  return { edition, cuts: interruptionsOf(resolved), staleAt };
}

/** Points that no page has yet fill up the last one, and then new ones. */
function pointsByPage(pages: Stored<z.infer<typeof toldPage>>[], named: string[]): string[][] {
  const lists = pages.map(({ data }) => Object.keys(data.views));
  const placed = new Set(lists.flat());
  for (const eic of named.filter((code) => !placed.has(code))) {
    if ((lists.at(-1)?.length ?? POINTS_A_PAGE) === POINTS_A_PAGE) lists.push([]);
    lists.at(-1)!.push(eic);
  }
  return lists;
}
