import type { PricedLine } from '../domain/charges/rating/line.ts';
import { priceMonth } from '../domain/charges/rating/price-month.ts';
import type { MonthUsage } from '../domain/facts/usage/month-usage.ts';
import { Resolution, emptyUsage } from '../domain/facts/usage/month-usage.ts';
import type { Pack } from '../domain/terms/pack/pack.ts';
import { sum } from '../domain/values/money.ts';
import type { Month } from '../domain/values/time/days.ts';
import { shippedPack } from '../tenants/shipped.ts';
import { PACK, PACKAGE, homeOf } from './data/homes.ts';
import { quarterWh } from './data/use.ts';
import { MONTHS, peerProfile, peerTariff, priceWithPeer } from './peer.ts';
import { agree, median } from './timing.ts';

const ROUNDS = 9;
const ROUND_SECONDS = 0.4;
const { id, eic, connection, contract } = homeOf(0);
const [point, contracts] = [{ eic, history: [connection] }, [{ id, ...contract }]];

/** Each hour's Wh, shared among its quarters as an import stores it. */
function asStored(hourlyWh: number[]): Map<Month, MonthUsage> {
  const quartersWh = hourlyWh.flatMap((wh) => [wh / 4, wh / 4, wh / 4, wh / 4]);
  const months = MONTHS.map(emptyUsage);
  for (const { quality, importWh } of months) {
    quality.fill(Resolution.hour);
    importWh.set(quartersWh.splice(0, importWh.length));
  }
  return new Map(months.map((usage) => [usage.month, usage]));
}

/** As a run prices them, with each line's grounds and the use by day. */
const priceYear = (usage: Map<Month, MonthUsage>, pack: Pack): PricedLine[][] =>
  MONTHS.map(
    (month) =>
      priceMonth({ month, point, contracts, usage, imports: [], cuts: [], reductions: [] }, pack).lines,
  );

const dayAndNightOnly = (pack: Pack): Pack => ({
  ...pack,
  stateFees: {},
  priceLists: pack.priceLists.map((list) => ({
    ...list,
    packages: { [PACKAGE]: { ...list.packages[PACKAGE]!, monthlyFee: undefined } },
  })),
});

/** By this thread's processor time. */
function perSecond<Year>(years: Year[], price: (year: Year) => unknown): number {
  const start = process.threadCpuUsage();
  for (let count = years.length; ; count += years.length) {
    for (const year of years) price(year);
    const { user, system } = process.threadCpuUsage(start);
    const seconds = (user + system) / 1e6;
    if (seconds > ROUND_SECONDS) return count / seconds;
  }
}

/** Meter-years a second. Each side has the years in its own form already, and they take turns. */
function race(yearsWh: number[][], pack: Pack) {
  const [ours, theirs] = [yearsWh.map(asStored), yearsWh.map(peerProfile)];
  const tariff = peerTariff(priceYear(ours[0]!, pack), pack);
  for (const [home, usage] of ours.entries()) {
    const costs = priceWithPeer(theirs[home]!, tariff);
    for (const [index, lines] of priceYear(usage, pack).entries()) {
      // Each of our lines is rounded to the cent, and the peer rounds nothing.
      agree(
        MONTHS[index]!,
        sum(lines.map(({ amount }) => amount)).toNumber(),
        costs[index]!,
        0.005 * lines.length,
      );
    }
  }
  const rounds = Array.from({ length: ROUNDS }, () => ({
    ours: perSecond(ours, (usage) => priceYear(usage, pack)),
    peer: perSecond(theirs, (profile) => priceWithPeer(profile, tariff)),
  }));
  return { ours: median(rounds.map((round) => round.ours)), peer: median(rounds.map((round) => round.peer)) };
}

export function timeRating(homeCount: number) {
  const yearsWh = Array.from({ length: homeCount }, (_, home) =>
    Array.from({ length: 8760 }, (__, hour) => 4 * quarterWh(home, 4 * hour)),
  );
  const pack = shippedPack(PACK);
  return { tariff: race(yearsWh, dayAndNightOnly(pack)), withFees: race(yearsWh, pack) };
}
