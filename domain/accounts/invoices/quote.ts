import { isEstimated } from '../../charges/rating/line.ts';
import { priceMonth } from '../../charges/rating/price-month.ts';
import type { Connection } from '../../facts/contracts/metering-point.ts';
import { offerOn, whyUnfit } from '../../facts/contracts/packages.ts';
import type { MonthUsage } from '../../facts/usage/month-usage.ts';
import { MISSING, Resolution, totalOf, wholeMonth } from '../../facts/usage/month-usage.ts';
import type { Pack } from '../../terms/pack/pack.ts';
import { auditRates } from '../../terms/rates.ts';
import { CannotPrice, quoted } from '../../values/errors.ts';
import { named, say } from '../../values/messages/message.ts';
import { worded } from '../../values/messages/words.ts';
import { amountText, decimal, kiloText, sum } from '../../values/money.ts';
import type { Month } from '../../values/time/days.ts';
import { gridOf } from '../../values/time/month-grid.ts';
import type { Period } from '../../values/time/periods.ts';
import { hull, inForce } from '../../values/time/periods.ts';
import { explained } from './invoice.ts';
import { totalsOf } from './totals.ts';

interface QuoteRequest {
  usage: MonthUsage[];
  fuseA: number;
  eic?: string;
  /** All that fit the fuse, if absent. */
  package?: string;
  month?: Month;
  exportKw?: string;
}

type Covered = Period & { usage: MonthUsage };

const NOWHERE = { street: '', city: '', postcode: '' };

/** What the days of a meter file would cost, month by month as invoices would, cheapest package first. */
export function quote(request: QuoteRequest, pack: Pack) {
  const connection: Connection = {
    commodity: 'electricity',
    metering: 'interval',
    address: NOWHERE,
    fuseA: request.fuseA,
  };
  const all = request.usage.flatMap(coveredDays);
  const asked = all.filter(({ usage }) => usage.month === (request.month ?? usage.month));
  if (all.length === 0) throw new CannotPrice(say('quote.noEnergy'));
  if (asked.length === 0) {
    throw new CannotPrice(say('quote.monthNotInFile', { month: request.month!, ...hull(all) }));
  }

  const obstacles = asked.map((covered) => whyNotPriced(covered, connection, request.package, pack));
  const months = asked.filter((_, index) => !obstacles[index]);
  const skipped = asked.flatMap(({ usage }, index) =>
    obstacles[index] ? { month: usage.month, reason: obstacles[index] } : [],
  );
  if (months.length === 0) throw new CannotPrice(say('quote.cannotPrice', { ...skipped.at(-1)! }));

  const usage = new Map(all.map((covered) => [covered.usage.month, covered.usage]));
  const point = { eic: request.eic ?? 'unknown', history: [connection] };
  const offered = inForce(pack.priceLists, months[0]!.firstDay)!.packages;
  const ids = request.package
    ? [request.package]
    : Object.keys(offered).filter((id) => !whyUnfit(offered[id]!, connection));
  const packages = ids.map((id) => {
    const bills = months.map(({ firstDay, lastDay, usage: { month } }) => {
      const { packageId: chosen } = offerOn(pack, { package: id, firstDay: months[0]!.firstDay }, firstDay);
      const contract = {
        id,
        customerId: '',
        meteringPointEic: point.eic,
        package: chosen,
        firstDay,
        lastDay,
        exportKw: request.exportKw,
      };
      const { lines } = priceMonth(
        { month, point, contracts: [contract], usage, imports: [], cuts: [], reductions: [] },
        pack,
      );
      return {
        month,
        firstDay,
        lastDay,
        estimated: isEstimated(lines),
        lines: lines.map(explained),
        ...totalsOf(lines),
      };
    });
    const total = (field: 'net' | 'vat' | 'total') => amountText(sum(bills.map((bill) => bill[field])));
    return {
      package: id,
      name: offered[id]!.name,
      net: total('net'),
      vat: total('vat'),
      total: total('total'),
      months: bills,
    };
  });

  return {
    ...hull(months),
    importKwh: kiloText(
      months.reduce((wh, one) => wh + totalOf(one.usage.importWh, wholeMonth(one.usage)), 0),
    ),
    skipped: skipped.map(({ month, reason }) => ({ month, reason: worded(reason) })),
    packages: packages.toSorted((one, other) => decimal(one.total).comparedTo(other.total)),
  };
}

export type Quote = ReturnType<typeof quote>;

/** From a month's first day with data to its last. The hours around the data are not billed; gaps in it are. */
function coveredDays(usage: MonthUsage): Covered[] {
  const first = usage.importWh.findIndex((wh) => wh !== MISSING);
  const last = usage.importWh.findLastIndex((wh) => wh !== MISSING);
  if (first < 0) return [];
  const days = gridOf(usage.month).days.filter(({ from, to }) => from <= last && first < to);
  const [start, end] = [days[0]!, days.at(-1)!];
  const importWh = usage.importWh
    .slice()
    .fill(0, start.from, first)
    .fill(0, last + 1, end.to);
  const quality = usage.quality
    .slice()
    .fill(Resolution.quarter, start.from, first)
    .fill(Resolution.quarter, last + 1, end.to);
  return [{ firstDay: start.day, lastDay: end.day, usage: { ...usage, importWh, quality } }];
}

function whyNotPriced(
  { firstDay, usage }: Covered,
  connection: Connection,
  id: string | undefined,
  pack: Pack,
) {
  const { lacking } = auditRates(pack, usage.month);
  if (lacking.length > 0) return say('quote.lacksRates', { rates: lacking });
  const { packages, from } = inForce(pack.priceLists, firstDay)!;
  if (id === undefined) {
    const fits = Object.values(packages).some((prices) => !whyUnfit(prices, connection));
    return fits ? undefined : say('quote.noPackageForFuse', { from, fuseA: connection.fuseA! });
  }
  if (Object.hasOwn(packages, id)) return whyUnfit(packages[id]!, connection);
  return say('quote.unknownPackage', {
    id: quoted(id),
    from,
    packages: Object.entries(packages).map(([key, { name }]) => named(key, name)),
  });
}
