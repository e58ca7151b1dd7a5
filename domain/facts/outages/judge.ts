import type { Pack } from '../../terms/pack/pack.ts';
import type { Day, Instant, Month } from '../../values/time/days.ts';
import { HOUR_MS, monthOf } from '../../values/time/days.ts';
import { dayAt, instantText } from '../../values/time/local-time.ts';
import type { Contract } from '../contracts/contract.ts';
import type { MeteringPoint } from '../contracts/metering-point.ts';
import { connectionOn } from '../contracts/metering-point.ts';
import { contractOn } from '../contracts/tenure.ts';
import { clockStart, singleLimit } from './limits.ts';
import type { CountedOutage } from './merge.ts';
import { countedOutages } from './merge.ts';
import type { Interruption } from './outage.ts';
import type { Reduction, Violation } from './reduction.ts';
import { sumFor } from './sums.ts';
import type { YearTotal } from './years.ts';
import { spanOfYear, yearAt, yearTotals } from './years.ts';

export interface OutageFacts {
  point: MeteringPoint;
  contracts: readonly Contract[];
  interruptions: readonly Interruption[];
  /** The highest hourly mean of a month. It is asked for only on medium voltage. */
  peakKw(month: Month): string;
}

interface Overrun {
  violation: Omit<Violation, 'meteringPointEic'>;
  overMs: number;
  /** Whoever held the contract on this day is owed, by the fuse that they then had. */
  heldOn: Day;
  rulesOn: Day;
}

/** Every limit broken at a point by outages and years that have ended by now, and what is owed for each. */
export function judgePoint(
  facts: OutageFacts,
  pack: Pack,
  now: Instant,
): { reductions: Reduction[]; unpaid: Violation[] } {
  const { point } = facts;
  const outages = countedOutages(facts.interruptions, pack);
  const overruns = outages
    .filter(({ end }) => end <= now)
    .flatMap((outage) => singleOverrun(outage, point, pack) ?? []);
  for (let year = yearAt(outages[0]?.start ?? now); year < yearAt(now); year++) {
    overruns.push(
      ...yearTotals(point, outages, year, now, pack).flatMap((total) => yearlyOverrun(total) ?? []),
    );
  }

  const result = { reductions: [] as Reduction[], unpaid: [] as Violation[] };
  for (const { violation, overMs, heldOn, rulesOn } of overruns) {
    const connection = connectionOn(point, heldOn);
    const { customerId } = contractOn(facts.contracts, heldOn) ?? {};
    const { amount, ...rate } =
      sumFor(overMs, { connection, day: rulesOn, peakKw: () => facts.peakKw(violation.month) }, pack) ?? {};
    const broken = {
      ...violation,
      meteringPointEic: point.eic,
      breach: { ...violation.breach, gas: connection.commodity === 'gas' || undefined },
    };
    if (amount && customerId)
      result.reductions.push({ ...broken, amount, customerId, breach: { ...broken.breach, ...rate } });
    else result.unpaid.push(broken);
  }
  return result;
}

/** Exactly the limit is no breach. */
function singleOverrun(outage: CountedOutage, point: MeteringPoint, pack: Pack): Overrun | undefined {
  const day = dayAt(outage.start);
  const limit = singleLimit(outage, connectionOn(point, day), pack);
  const overMs = limit ? outage.end - clockStart(outage) - limit.hours * HOUR_MS : 0;
  if (!limit || overMs <= 0) return undefined;
  const breach = {
    outageIds: outage.ids,
    cause: outage.cause,
    startedAt: instantText(outage.start),
    endedAt: instantText(outage.end),
    countedFrom: instantText(clockStart(outage)),
    limitHours: limit.hours,
  };
  return {
    violation: { reason: 'single', month: monthOf(dayAt(outage.end)), act: limit.act, breach },
    overMs,
    heldOn: day,
    rulesOn: day,
  };
}

/** It belongs to the January after, and goes to whoever held the contract when the year's last such outage began. */
function yearlyOverrun({ year, cause, counted, totalMs, hours, act }: YearTotal): Overrun | undefined {
  const overMs = totalMs - hours * HOUR_MS;
  if (overMs <= 0) return undefined;
  const { start, end } = spanOfYear(year);
  const startedAt = instantText(Math.max(start, counted[0]!.start));
  const breach = {
    outageIds: counted.flatMap(({ ids }) => ids),
    cause,
    startedAt,
    endedAt: instantText(Math.min(end, Math.max(...counted.map((outage) => outage.end)))),
    countedFrom: startedAt,
    limitHours: hours,
    yearly: { year, outages: counted.length, totalSeconds: totalMs / 1000 },
  };
  const violation = { reason: `annual-${cause}` as const, month: `${year + 1}-01`, act, breach };
  return { violation, overMs, heldOn: dayAt(counted.at(-1)!.start), rulesOn: `${year}-12-31` };
}
