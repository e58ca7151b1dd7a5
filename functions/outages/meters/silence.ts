import { areaName, partsOfArea } from '../../../domain/facts/contracts/area.ts';
import { connectionOn } from '../../../domain/facts/contracts/metering-point.ts';
import { isHeldOn } from '../../../domain/facts/contracts/tenure.ts';
import { FeederTally, LEAST_METERS } from '../../../domain/facts/outages/meters.ts';
import { say } from '../../../domain/values/messages/message.ts';
import { addMonths, earlier, lastDayOf } from '../../../domain/values/time/days.ts';
import { instantText } from '../../../domain/values/time/local-time.ts';
import { gridOf } from '../../../domain/values/time/month-grid.ts';
import type { Span } from '../../../domain/values/time/periods.ts';
import { alertRaised, saying } from '../../../events/notices.ts';
import { findPoints, pointsInArea, spellingsOf } from '../../contracts/queries.ts';
import { monthsAt } from '../../metering/queries.ts';
import { CONCURRENCY, batchesOf } from '../../platform/batches.ts';
import type { Scope } from '../../platform/scope.ts';
import { outagesAt } from '../reads.ts';
import type { Months } from './items.ts';
import { toldSilences } from './items.ts';

const METERS_AT_ONCE = CONCURRENCY.concurrency;
const MAX_ALERTS = 20;
const MAX_REMEMBERED = 1000;

function silenceAlert(feeder: string, { start, end }: Span) {
  const said = say('alert.feederSilent', { feeder, from: instantText(start), to: instantText(end) });
  return alertRaised.of({
    id: `silent-${feeder}-${start}`,
    kind: 'silent-feeder',
    path: '/outages',
    ...saying(said),
  });
}

async function silencesOf(scope: Scope, feeder: string, { first, last }: Months): Promise<Span[]> {
  const day = earlier(lastDayOf(last), scope.today);
  // The month before shows whether the meters were in use up to a silence at this one's start.
  const lead = addMonths(first, -1);
  const tally = new FeederTally({ start: gridOf(lead).start, end: gridOf(last).end });
  let meters = 0;
  for (const batch of batchesOf(await pointsInArea(scope, areaName('feeder', feeder), day), METERS_AT_ONCE)) {
    const points = [...(await findPoints(scope, batch)).values()].filter(
      (point) => connectionOn(point, day).metering === 'interval' && isHeldOn(point.contracts, day),
    );
    const add = async ({ eic }: { eic: string }) => {
      const [usage, { cuts }] = await Promise.all([monthsAt(scope, eic, lead, last), outagesAt(scope, eic)]);
      tally.add(usage, cuts);
    };
    await Promise.all(points.map(add));
    meters += points.length;
    if (tally.metersWithData >= METERS_AT_ONCE && !tally.isInDoubt) return [];
  }
  return meters < LEAST_METERS ? [] : tally.silences(meters).filter(({ end }) => end > gridOf(first).start);
}

/** More data can move a silence's edges, so one that overlaps a silence already told of is the same one. */
export async function checkSilence(scope: Scope, spelt: string, months: Months): Promise<void> {
  const silences = await silencesOf(scope, spelt, months);
  if (silences.length === 0) return;
  const [, feeder] = partsOfArea((await spellingsOf(scope, areaName('feeder', spelt)))[0]!);
  await scope.table.amend(toldSilences.key(feeder), (told = []) => {
    const fresh = silences.filter(
      ({ start, end }) => !told.some((old) => old.start < end && start < old.end),
    );
    if (fresh.length === 0) return undefined;
    const longest = fresh.toSorted((one, other) => other.end - other.start - (one.end - one.start));
    return {
      data: [...told, ...fresh].slice(-MAX_REMEMBERED),
      events: longest.slice(0, MAX_ALERTS).map((silence) => silenceAlert(feeder, silence)),
    };
  });
}
