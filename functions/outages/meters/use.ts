import pMap from 'p-map';
import { spanOf } from '../../../domain/facts/outages/merge.ts';
import { showsUse } from '../../../domain/facts/outages/meters.ts';
import type { Interruption } from '../../../domain/facts/outages/outage.ts';
import { say } from '../../../domain/values/messages/message.ts';
import { earlier, later, monthOf } from '../../../domain/values/time/days.ts';
import { dayAt } from '../../../domain/values/time/local-time.ts';
import { alertRaised, saying } from '../../../events/notices.ts';
import { monthsAt } from '../../metering/queries.ts';
import { CONCURRENCY, unique } from '../../platform/batches.ts';
import type { Scope } from '../../platform/scope.ts';
import { put } from '../../platform/table/collection.ts';
import { pointOutages } from '../items.ts';
import { interruptionsIn } from '../reads.ts';
import type { Months } from './items.ts';
import { doubtedOutages } from './items.ts';

const EXAMPLES = 3;

/** The months that an outage has touched so far. */
export function monthsOfCut(cut: Pick<Interruption, 'startedAt' | 'endedAt'>, now: number): Months {
  const { start, end } = spanOf(cut);
  return { first: monthOf(dayAt(start)), last: monthOf(dayAt(Math.min(end, now))) };
}

function measuredUseAlert(outageId: string, points: { eic: string }[]) {
  const examples = points.slice(0, EXAMPLES).map(({ eic }) => eic);
  return alertRaised.of({
    id: `use-in-outage-${outageId}`,
    kind: 'use-in-outage',
    path: `/outages/${outageId}`,
    ...saying(say('alert.useDuringOutage', { outageId, examples })),
  });
}

/** Alerts of each outage in some months during which one of the points measured use. One that is in doubt already is not read for again. */
export async function checkUse(
  scope: Scope,
  eics: string[],
  months: Months,
  outageId?: string,
): Promise<void> {
  const { table, now } = scope;
  const cuts = [...(await table.findMany(pointOutages, eics))].flatMap(([eic, item]) =>
    interruptionsIn(item).flatMap((cut) => {
      const own = monthsOfCut(cut, now);
      const [first, last] = [later(own.first, months.first), earlier(own.last, months.last)];
      return first <= last && cut.id === (outageId ?? cut.id) ? { eic, cut, first, last } : [];
    }),
  );
  const doubted = await table.findMany(doubtedOutages, unique(cuts.map(({ cut }) => cut.id)));
  const hasUse = async ({ eic, cut, first, last }: (typeof cuts)[number]) => {
    if (doubted.has(cut.id)) return false;
    return showsUse(await monthsAt(scope, eic, first, last), spanOf(cut));
  };
  const answers = await pMap(cuts, hasUse, CONCURRENCY);
  const used = cuts.filter((_, index) => answers[index]);
  for (const [id, found] of Map.groupBy(used, ({ cut }) => cut.id))
    await table.commit([put(doubtedOutages.key(id), true)], [measuredUseAlert(id, found)]);
}
