import { supplyOn } from '../../facts/contracts/supply.ts';
import { gasDays } from '../../facts/gas/volume.ts';
import { completeUsage } from '../../facts/usage/complete.ts';
import type { MonthUsage } from '../../facts/usage/month-usage.ts';
import { ESTIMATED, RESOLUTION_BITS, Resolution, indexesOf } from '../../facts/usage/month-usage.ts';
import type { Pack } from '../../terms/pack/pack.ts';
import { zoneMask } from '../../terms/zones.ts';
import { decimal, roundToCents } from '../../values/money.ts';
import { HOUR_MS, monthOf } from '../../values/time/days.ts';
import { dayAt, startOfDay } from '../../values/time/local-time.ts';
import { gridOf, quartersOf, startOfQuarter } from '../../values/time/month-grid.ts';
import type { Period } from '../../values/time/periods.ts';
import { covers, intersection } from '../../values/time/periods.ts';
import { billableWh, nettingOn } from '../rating/energy.ts';
import type { MonthFacts, Stretch } from '../rating/facts.ts';
import { heldPeriods } from '../rating/facts.ts';
import { kindOf } from '../rating/kind-of.ts';
import type { PricedLine } from '../rating/line.ts';
import { stretchesOf } from '../rating/stretches.ts';
import type { LineSeries, Sample } from './series.ts';
import { seriesOf } from './series.ts';

/** The intervals that a line was priced on. A main meter's line has none of its own: it pays a difference. */
export function seriesBehind(line: PricedLine, facts: MonthFacts, pack: Pack): LineSeries | undefined {
  const { gas, peak } = line.grounds;
  if (peak) return peakSeries(line, facts, pack);
  const stretches = stretchesUnder(line, facts, pack);
  if (stretches.length === 0 || stretches.some(({ special }) => special === 'main-meter')) return undefined;
  if (!gas) return energySeries(line, stretches, completeUsage(facts, heldPeriods(facts), pack), pack);
  const samples = stretches
    .flatMap((stretch) => gasDays(facts, stretch, pack))
    .map(({ day, litres, estimated }) => ({
      start: startOfDay(day),
      value: litres,
      isBilled: true,
      isEstimated: estimated,
    }))
    .toSorted((one, other) => one.start - other.start);
  const series = seriesOf(samples, 'm³', 'day');
  return { ...series, addsUp: series.total === gas.meteredM3 };
}

/** A line names only its first day and its last. Days between them may have had another payer, or a seller's energy. */
function stretchesUnder({ code, sellerEic, grounds }: PricedLine, facts: MonthFacts, pack: Pack): Stretch[] {
  const { sells } = kindOf(code, pack);
  return stretchesOf(facts, pack).flatMap((stretch) => {
    const days = intersection(stretch, grounds);
    if (!days) return [];
    const isBetween = grounds.firstDay < days.firstDay && days.lastDay < grounds.lastDay;
    const isOthers =
      stretch.sellerEic !== sellerEic ||
      (sells === 'electricity' && supplyOn(facts.sale?.supplies ?? [], days.firstDay)) ||
      (sells === 'gas' && !facts.ownSaleDays?.some((own) => covers(own, days.firstDay)));
    return isBetween && isOthers ? [] : [{ ...stretch, ...days }];
  });
}

const quartersIn = (usage: MonthUsage, days: Period) => indexesOf(quartersOf(gridOf(usage.month), days));

const sampleAt = (
  usage: MonthUsage,
  quarter: number,
  value: number | undefined,
  isBilled: boolean,
): Sample => ({
  start: startOfQuarter(gridOf(usage.month), quarter),
  value: Math.max(0, value ?? 0),
  isBilled,
  isEstimated: Boolean(usage.quality[quarter]! & ESTIMATED),
});

function energySeries(line: PricedLine, stretches: Stretch[], usage: MonthUsage, pack: Pack): LineSeries {
  const { channel } = kindOf(line.code, pack);
  const samples = stretches.flatMap((stretch) => {
    const exportWh = nettingOn(pack, stretch.firstDay) && usage.exportWh;
    const isBilled = zoneTest(line, stretch, pack);
    return quartersIn(usage, stretch).map((quarter) => {
      const value = channel ? usage[channel]?.[quarter] : billableWh(usage.importWh, exportWh, quarter);
      return sampleAt(usage, quarter, value, isBilled(quarter));
    });
  });
  const has = (resolution: Resolution) =>
    usage.quality.some((flags) => (flags & (RESOLUTION_BITS | ESTIMATED)) === resolution);
  const step = has(Resolution.quarter) ? 'quarter' : has(Resolution.hour) ? 'hour' : 'day';
  const series = seriesOf(samples, channel ? 'kvarh' : 'kWh', step);
  return { ...series, addsUp: isPricedOn(line, series.total) };
}

function zoneTest({ grounds: { zone }, month }: PricedLine, { prices }: Stretch, pack: Pack) {
  const transmission = prices.transmission!;
  if (!zone || !('zones' in transmission)) return () => !zone;
  const mask = zoneMask(pack.zones[transmission.zones]!, pack.holidays, month);
  return (quarter: number) => mask.zones[mask.indexes[quarter]!] === zone;
}

/** A correction's quantity is a difference, so it is checked by what the month should have cost. */
function isPricedOn(
  { quantity, unitPrice, grounds: { data, correction } }: PricedLine,
  total: string,
): boolean {
  const priced = decimal(total)
    .plus(data?.building?.kwh ?? 0)
    .minus(data?.stored?.kwh ?? 0);
  return correction
    ? roundToCents(priced.times(unitPrice!)).equals(correction.rightAmount)
    : priced.abs().equals(decimal(quantity!).abs());
}

/** The hours of the month that had the peak, which under a capacity year may be an earlier one. */
function peakSeries(
  { code, month, grounds }: PricedLine,
  facts: MonthFacts,
  pack: Pack,
): LineSeries | undefined {
  const at = Date.parse(grounds.peak!.at);
  const peakMonth = monthOf(dayAt(at));
  const held = heldPeriods({ ...facts, month: peakMonth });
  const usage = peakMonth === month ? completeUsage(facts, held, pack) : facts.usage.get(peakMonth);
  if (!usage || held.length === 0) return undefined;
  const values = usage[kindOf(code, pack).channel ?? 'importWh'];
  const samples = held
    .flatMap((days) => quartersIn(usage, days))
    .map((quarter) => {
      const sincePeak = startOfQuarter(gridOf(peakMonth), quarter) - at;
      return sampleAt(usage, quarter, values?.[quarter], sincePeak >= 0 && sincePeak < HOUR_MS);
    });
  const series = seriesOf(samples, 'kW', 'hour');
  return { ...series, addsUp: series.total === grounds.peak!.kw };
}
