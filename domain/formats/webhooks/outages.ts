import * as z from 'zod';
import type { Contract } from '../../facts/contracts/contract.ts';
import type { Supply } from '../../facts/contracts/supply.ts';
import { sellerDaysAt } from '../../facts/contracts/supply.ts';
import type { Interruption } from '../../facts/outages/outage.ts';
import type { Instant } from '../../values/time/days.ts';
import { instantText, spanOfDays } from '../../values/time/local-time.ts';
import { CATALOGUE } from './catalogue.ts';
import type { News } from './catalogue.ts';
import { groupsOf } from './groups.ts';

/** An outage at one point, as one seller may know it. */
export const outageView = CATALOGUE['outage.started'].data
  .omit({ outageId: true, meteringPoints: true })
  .extend({ sellerEic: z.string() });
type OutageView = z.infer<typeof outageView>;

/** By point. */
type OutageViews = Record<string, OutageView[]>;

/** One that has no end yet reaches only the sellers whose days have begun. */
export function viewsOf(
  { cause, startedAt, endedAt }: Interruption,
  point: { contracts: Contract[]; supplies?: Supply[] },
  now: Instant,
): OutageView[] {
  const [start, end] = [Date.parse(startedAt), endedAt ? Date.parse(endedAt) : undefined];
  const reach = end ?? Math.max(start, now) + 1;
  return [...new Set(point.supplies?.map(({ sellerEic }) => sellerEic))].toSorted().flatMap((sellerEic) => {
    const spans = sellerDaysAt(point, sellerEic)
      .map(spanOfDays)
      .map((held) => ({ from: Math.max(start, held.start), to: Math.min(reach, held.end) }))
      .filter(({ from, to }) => from < to);
    if (spans.length === 0) return [];
    const [from, to] = [spans[0]!.from, spans.at(-1)!.to];
    const status = now < from ? 'planned' : now < to ? 'started' : 'ended';
    const until = end === undefined && status !== 'ended' ? undefined : instantText(to);
    return { sellerEic, status, cause, startedAt: instantText(from), endedAt: until };
  });
}

const STAGES = ['planned', 'started', 'ended'];

export function outageNews(outageId: string, told: OutageViews, now: OutageViews): News[] {
  const changes = Object.entries(now).flatMap(([eic, views]) =>
    changesBetween(told[eic] ?? [], views).map((change) => ({ eic, change })),
  );
  return groupsOf(changes, ({ change }) => change).map((group) => {
    const { type, sellerEic, ...view } = group[0]!.change;
    return { type, sellerEic, data: { outageId, ...view, meteringPoints: group.map(({ eic }) => eic) } };
  });
}

function changesBetween(told: OutageView[], now: OutageView[]) {
  const sellersIn = (views: OutageView[], { sellerEic }: OutageView) =>
    views.find((view) => view.sellerEic === sellerEic);
  const withdrawn = told
    .filter((view) => !sellersIn(now, view))
    .map((view) => ({ ...view, status: 'withdrawn' as const, type: 'outage.withdrawn' as const }));
  const changed = now.flatMap((view) => {
    const before = sellersIn(told, view);
    if (JSON.stringify(before) === JSON.stringify(view)) return [];
    const hasMovedOn = !before || STAGES.indexOf(view.status) > STAGES.indexOf(before.status);
    return { ...view, type: `outage.${hasMovedOn ? view.status : 'amended'}` as const };
  });
  return [...withdrawn, ...changed];
}
