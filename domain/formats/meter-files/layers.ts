import type { Channel, MonthUsage } from '../../facts/usage/month-usage.ts';
import {
  CHANNELS,
  ESTIMATED,
  MISSING,
  Resolution,
  channelOf,
  emptyUsage,
} from '../../facts/usage/month-usage.ts';
import type { Pack } from '../../terms/pack/pack.ts';
import { DAY_NIGHT_SCHEME } from '../../terms/pack/zones.ts';
import { zoneMask } from '../../terms/zones.ts';
import { remembered } from '../../values/cache.ts';
import { invalidLine, quoted } from '../../values/errors.ts';
import { say } from '../../values/messages/message.ts';
import type { Instant, Month } from '../../values/time/days.ts';
import { DAY_MS, HOUR_MS, QUARTER_MS, monthOf } from '../../values/time/days.ts';
import { dayAt } from '../../values/time/local-time.ts';
import { gridOf } from '../../values/time/month-grid.ts';
import type { FaultList } from '../tables/faults.ts';
import type { Interval } from './intervals.ts';

interface Layer {
  usage: MonthUsage;
  start: Instant;
  end: Instant;
  /** The row that gave each quarter, in the series that is being laid. */
  sources: Interval[];
}

interface Slot {
  layer: Layer;
  quarter: number;
}

/**
 * One point's intervals as its months, each total shared evenly among the quarters that it covers. A file may give each
 * direction as a series of its own.
 */
export function layersOf(
  series: readonly Interval[][],
  channels: readonly Channel[],
  pack: Pack,
  faults: FaultList,
): MonthUsage[] {
  const layers = new Map<Month, Layer>();
  let current: Layer | undefined;

  function slotAt(instant: Instant): Slot {
    if (!current || instant < current.start || instant >= current.end) {
      const month = monthOf(dayAt(instant));
      current = remembered(layers, month, () => emptyLayer(month, channels));
    }
    return { layer: current, quarter: (instant - current.start) / QUARTER_MS };
  }

  for (const intervals of series) {
    for (const layer of layers.values()) layer.sources = [];
    for (const interval of intervals) {
      const slots: Slot[] = [];
      for (const { start, end } of interval.spans) {
        for (let instant = start; instant < end; instant += QUARTER_MS) slots.push(slotAt(instant));
      }
      faults.attempt(() => isRepeat(interval, slots) || fill(interval, slots, pack));
    }
  }
  return [...layers.values()]
    .map(({ usage }) => usage)
    .toSorted((one, other) => one.month.localeCompare(other.month));
}

function emptyLayer(month: Month, channels: readonly Channel[]): Layer {
  const usage = emptyUsage(month);
  // A column with only blanks erases nothing, whereas no column at all means that there was none.
  for (const channel of channels) channelOf(usage, channel);
  const { start, end } = gridOf(month);
  return { usage, start, end, sources: [] };
}

/** The same interval with the same values counts once. Any other overlap cannot be settled. */
function isRepeat(interval: Interval, slots: Slot[]): boolean {
  const taken = slots.find(({ layer, quarter }) => layer.sources[quarter]);
  const rival = taken?.layer.sources[taken.quarter];
  if (!rival) return false;
  const same = (field: 'spans' | 'values') =>
    JSON.stringify(rival[field]) === JSON.stringify(interval[field]);
  if (same('spans') && same('values')) return true;
  const clash = same('spans') ? 'meterFile.twoValues' : 'meterFile.overlap';
  throw invalidLine(interval.line, say(clash, { cell: quoted(interval.when), line: rival.line }));
}

function fill(interval: Interval, slots: Slot[], pack: Pack): void {
  const byZone = splitByZone(interval, slots, pack);
  for (const channel of CHANNELS) {
    const total = interval.values[channel];
    if (total === undefined) continue;
    if (slots.some(({ layer, quarter }) => channelOf(layer.usage, channel)[quarter] !== MISSING))
      throw invalidLine(interval.line, say('meterFile.valueInTwoParts', { cell: quoted(interval.when) }));
    const shares = channel === 'importWh' && byZone ? byZone : [{ total, slots }];
    for (const share of shares) spread(share.total, share.slots, channel);
  }
  const quality = resolutionOf(interval, Boolean(byZone)) | (interval.estimated ? ESTIMATED : 0);
  for (const { layer, quarter } of slots) {
    layer.sources[quarter] = interval;
    if (interval.values.importWh !== undefined) layer.usage.quality[quarter] = quality;
  }
}

/** The remainder goes to the first quarters of every channel alike, so netting them nets the interval exactly. */
function spread(total: number, slots: Slot[], channel: Channel): void {
  const share = Math.floor(total / slots.length);
  const remainder = total % slots.length;
  for (const [index, { layer, quarter }] of slots.entries()) {
    channelOf(layer.usage, channel)[quarter] = share + (index < remainder ? 1 : 0);
  }
}

/** Separate day and night totals go to the hours of their own zones, if the pack has those zones. */
function splitByZone({ values: { dayWh, nightWh } }: Interval, slots: Slot[], pack: Pack) {
  const scheme = pack.zones[DAY_NIGHT_SCHEME];
  if (dayWh === undefined || nightWh === undefined || !scheme) return undefined;
  const { day = [], night = [] } = Object.groupBy(slots, ({ layer, quarter }) => {
    const { zones, indexes } = zoneMask(scheme, pack.holidays, layer.usage.month);
    return zones[indexes[quarter]!] === 'day' ? 'day' : 'night';
  });
  const shares = [
    { total: dayWh, slots: day },
    { total: nightWh, slots: night },
  ];
  return shares.some((share) => share.total > 0 && share.slots.length === 0) ? undefined : shares;
}

function resolutionOf({ spans }: Interval, isByZone: boolean): Resolution {
  const lengthMs = spans[0]!.end - spans[0]!.start;
  if (lengthMs === QUARTER_MS) return Resolution.quarter;
  if (lengthMs <= HOUR_MS) return Resolution.hour;
  if (isByZone) return Resolution.monthByDayAndNight;
  return lengthMs <= DAY_MS + HOUR_MS ? Resolution.day : Resolution.month;
}
