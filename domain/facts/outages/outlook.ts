import * as z from 'zod';
import type { Pack } from '../../terms/pack/pack.ts';
import { euros } from '../../values/fields.ts';
import { amountText, decimal, sum } from '../../values/money.ts';
import type { Instant } from '../../values/time/days.ts';
import { HOUR_MS, monthOf } from '../../values/time/days.ts';
import { dayAt, instantText } from '../../values/time/local-time.ts';
import { connectionOn } from '../contracts/metering-point.ts';
import { isHeldOn } from '../contracts/tenure.ts';
import type { OutageFacts } from './judge.ts';
import { clockStart, singleLimit } from './limits.ts';
import { countedOutages } from './merge.ts';
import { bandStarts, sumFor } from './sums.ts';
import { yearAt, yearTotals } from './years.ts';

export const costStep = z
  .object({
    at: z.string().describe('The points that are still off after this cost the sum more'),
    band: z.int().describe('1 is the limit itself'),
    points: z.int(),
    addedEur: euros,
  })
  .meta({ id: 'CostStep' });
export type CostStep = z.infer<typeof costStep>;

/** Each limit and band that an outage has passed at a point, or will pass unless supply is back sooner than recorded. */
export function stepsAt(facts: OutageFacts, outageId: string, pack: Pack): CostStep[] {
  const outage = countedOutages(facts.interruptions, pack).find(({ ids }) => ids.includes(outageId));
  if (!outage) return [];
  const day = dayAt(outage.start);
  const connection = connectionOn(facts.point, day);
  const limit = singleLimit(outage, connection, pack);
  if (!limit) return [];
  const isHeld = isHeldOn(facts.contracts, day);
  let before = '0';
  return bandStarts(connection, day, pack).flatMap((hoursOver, index) => {
    const at = clockStart(outage) + (limit.hours + hoursOver) * HOUR_MS;
    if (at >= outage.end) return [];
    const peakKw = () =>
      facts.peakKw(monthOf(dayAt(Number.isFinite(outage.end) ? outage.end : outage.start)));
    const amount =
      (isHeld && sumFor(hoursOver * HOUR_MS + 1, { connection, day, peakKw }, pack)?.amount) || '0';
    const addedEur = amountText(decimal(amount).minus(before));
    before = amount;
    return { at: instantText(at), band: index + 1, points: 1, addedEur };
  });
}

export function addedUp(steps: readonly CostStep[]): CostStep[] {
  return [...Map.groupBy(steps, ({ at, band }) => `${at} ${band}`).values()]
    .map((same) => ({
      ...same[0]!,
      points: same.reduce((count, { points }) => count + points, 0),
      addedEur: amountText(sum(same.map(({ addedEur }) => addedEur))),
    }))
    .toSorted((one, other) => Date.parse(one.at) - Date.parse(other.at) || one.band - other.band);
}

/** While points are off, a limit that has just passed is still worth the warning that came too late for it. */
export function stepsToWarnOf(steps: readonly CostStep[], now: Instant): CostStep[] {
  const lastPassed = steps.findLastIndex(({ at }) => Date.parse(at) <= now);
  return steps.slice(Math.max(0, lastPassed));
}

export const nearLimit = z
  .object({
    meteringPointEic: z.string(),
    year: z.int(),
    cause: z.enum(['fault', 'planned']),
    hours: z.string(),
    limitHours: z.int(),
  })
  .meta({ id: 'NearLimit' });
export type NearLimit = z.infer<typeof nearLimit>;

const NEAR_SHARE = 0.8;

/** The running year's totals, counting the outages planned for the rest of it, and how far each is from near its limit. */
function totalsSoFar({ point, interruptions }: OutageFacts, pack: Pack, now: Instant) {
  const outages = countedOutages(interruptions, pack).map((outage) => ({
    ...outage,
    end: Number.isFinite(outage.end) ? outage.end : Math.max(now, outage.start + 1),
  }));
  return yearTotals(point, outages, yearAt(now), Infinity, pack).map((total) => ({
    ...total,
    leftMs: NEAR_SHARE * total.hours * HOUR_MS - total.totalMs,
  }));
}

/**
 * The limits of the running year that a point has used up four fifths of. For one of its outages also whether that has
 * a part in them, and if not, when it will bring the point there unless it ends.
 */
export function limitsNear(facts: OutageFacts, outageId: string | undefined, pack: Pack, now: Instant) {
  const totals = totalsSoFar(facts, pack, now);
  const near = totals
    .filter(({ leftMs }) => leftMs <= 0)
    .map(({ year, cause, totalMs, hours }): NearLimit => ({
      meteringPointEic: facts.point.eic,
      year,
      cause,
      hours: decimal(totalMs).dividedBy(HOUR_MS).toFixed(2),
      limitHours: hours,
    }));
  const cut = facts.interruptions.find(({ id }) => id === outageId);
  const own = cut && totals.find(({ counted }) => counted.some(({ ids }) => ids.includes(cut.id)));
  const isNearing = own && own.leftMs > 0 && !cut.endedAt;
  return {
    near,
    isNearLimit: own !== undefined && own.leftMs <= 0,
    nearAt: isNearing ? Math.max(now, Date.parse(cut.startedAt)) + own.leftMs : undefined,
  };
}
