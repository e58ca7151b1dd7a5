import { listedFuse } from '../../facts/contracts/packages.ts';
import { meteredUsage } from '../../facts/usage/complete.ts';
import { hasGaps, totalOf, wholeMonth } from '../../facts/usage/month-usage.ts';
import { lineName } from '../../terms/charge-names.ts';
import type { Pack } from '../../terms/pack/pack.ts';
import { CannotPrice } from '../../values/errors.ts';
import { flattened } from '../../values/lists.ts';
import { say } from '../../values/messages/message.ts';
import type { Euros } from '../../values/money.ts';
import { amountText, decimal, kiloText, priceText } from '../../values/money.ts';
import type { Month } from '../../values/time/days.ts';
import { dayOfMonth, monthsFrom, yearOf } from '../../values/time/days.ts';
import { gridOf } from '../../values/time/month-grid.ts';
import type { MonthFacts, Stretch } from './facts.ts';
import { oldVoltageFeeFrom } from './facts.ts';
import type { Charge, Grounds } from './line.ts';
import { byLine, fromPriceList } from './sources.ts';

type FeeGrounds = NonNullable<Grounds['fee']>;

interface FeePart {
  code: 'monthly-fee' | 'voltage-220-fee';
  price: Euros;
  fuse: FeeGrounds;
  clauses: (string | undefined)[];
  stretch: Stretch;
}

/** What the fees go by: an apartment's share of its building's fuse, or else the point's own fuse. */
const amperesOf = ({ shareA, connection }: Stretch) => decimal(shareA ?? connection.fuseA ?? 0);
const fuseOf = ({ shareA, connection: { fuseA } }: Stretch): FeeGrounds => (shareA ? { shareA } : { fuseA });
const paysFlatFee = (stretch: Stretch) =>
  stretch.shareA && amperesOf(stretch).lessThanOrEqualTo(stretch.terms.apartments!.flatUpToA);

/** What a whole month costs on this package and fuse, whether or not it is due. */
export function listedMonthlyFee(stretch: Stretch): { price: Euros; fuse: FeeGrounds } {
  const { fixedEur = 0, eurPerAmpere, eurByFuseA, apartmentEur } = stretch.prices.monthlyFee ?? {};
  if (apartmentEur && paysFlatFee(stretch))
    return { price: decimal(apartmentEur), fuse: { ...fuseOf(stretch), flat: true } };
  const price = amperesOf(stretch)
    .times(eurPerAmpere ?? 0)
    .plus(fixedEur);
  if (!eurByFuseA) return { price, fuse: eurPerAmpere ? fuseOf(stretch) : {} };

  const amperes = amperesOf(stretch);
  const row = listedFuse(eurByFuseA, amperes.ceil().toNumber());
  if (row) {
    const listedFuseA = amperes.equals(row) ? undefined : Number(row);
    return { price: price.plus(eurByFuseA[row]!), fuse: { ...fuseOf(stretch), listedFuseA } };
  }
  const [largest, eur] = Object.entries(eurByFuseA).at(-1)!;
  if (!stretch.shareA)
    throw new CannotPrice(
      say('pricing.fuseOverTable', { name: stretch.prices.name, largest, amperes: amperes.toString() }),
    );
  const overTable = { fuseA: Number(largest), times: stretch.terms.apartments!.overTableTimes };
  return { price: price.plus(decimal(eur).times(overTable.times)), fuse: { ...fuseOf(stretch), overTable } };
}

function connectionFee(stretch: Stretch, facts: MonthFacts, pack: Pack): FeePart[] {
  const {
    prices: { monthlyFee },
    terms,
    shareA,
  } = stretch;
  const dueBecause = monthlyFee?.conditional ? conditionMet(stretch, facts, pack) : undefined;
  if (!monthlyFee || (monthlyFee.conditional && !dueBecause)) return [];
  const { price, fuse } = listedMonthlyFee(stretch);
  const clauses = [
    terms.monthlyFee?.clause,
    shareA && terms.apartments?.clause,
    dueBecause && terms.conditionalFee?.clause,
  ];
  return [{ code: 'monthly-fee', price, fuse: { ...fuse, dueBecause }, clauses, stretch }];
}

/** For a connection that is still on the old voltage once its time to adapt has run out. */
function oldVoltageFee(stretch: Stretch): FeePart[] {
  const from = oldVoltageFeeFrom(stretch.connection, stretch.terms);
  const fee = stretch.list.voltage220Fee;
  if (!from || stretch.firstDay < from || !fee) return [];
  const flat = paysFlatFee(stretch) ? true : undefined;
  const price = flat ? decimal(fee.apartmentEur) : amperesOf(stretch).times(fee.eurPerAmpere);
  const priced = { ...stretch, prices: { ...stretch.prices, confidence: fee.confidence } };
  return [
    {
      code: 'voltage-220-fee',
      price,
      fuse: { ...fuseOf(stretch), flat },
      clauses: [fee.clause],
      stretch: priced,
    },
  ];
}

/**
 * A part month pays a thirtieth of the fee for each day, or as the terms say. A whole month in which the fee changes
 * is split by its own number of days.
 */
export function monthlyFeeCharges(stretches: Stretch[], facts: MonthFacts, pack: Pack): Charge[] {
  const monthDays = gridOf(facts.month).days.length;
  const ordinary = stretches.filter(({ special }) => !special);
  const isWholeMonth = countDays(ordinary) === monthDays;
  const parts = [
    ...flattened(ordinary, (stretch) => connectionFee(stretch, facts, pack)),
    ...flattened(ordinary, oldVoltageFee),
  ];
  return byLine(parts).map(({ code, price, fuse, clauses, stretch, stretches: billed }) => {
    const proration = isWholeMonth ? undefined : stretch.terms.partMonth;
    const part = { days: countDays(billed), of: proration?.daysPerMonth ?? monthDays };
    return {
      code,
      unitPrice: priceText(price),
      amount: amountText(price.times(part.days).dividedBy(part.of)),
      grounds: {
        ...fromPriceList(billed, lineName(code), ...clauses, proration?.clause),
        fee: { ...fuse, part: part.days === monthDays ? undefined : part },
      },
    };
  });
}

const countDays = (stretches: Stretch[]) =>
  stretches.reduce((days, { firstDay, lastDay }) => days + dayOfMonth(lastDay) - dayOfMonth(firstDay) + 1, 0);

export function monthsOfYearBefore(month: Month): Month[] {
  const year = yearOf(month) - 1;
  return monthsFrom(`${year}-01`, `${year}-12`);
}

const hasLargeFuse = (stretch: Stretch) =>
  amperesOf(stretch).greaterThanOrEqualTo(stretch.terms.conditionalFee!.fromFuseA);

/** A connection built last year or later is spared the fee for low use. One of unknown age is old. */
export function dependsOnLastYearsUse(stretch: Stretch): boolean {
  if (!stretch.prices.monthlyFee?.conditional || hasLargeFuse(stretch)) return false;
  const { connectedOn } = stretch.connection;
  return !connectedOn || yearOf(connectedOn) < yearOf(stretch.firstDay) - 1;
}

function conditionMet(stretch: Stretch, facts: MonthFacts, pack: Pack): FeeGrounds['dueBecause'] {
  if (hasLargeFuse(stretch)) return 'large-fuse';
  if (!dependsOnLastYearsUse(stretch)) return undefined;
  let energyWh = 0;
  for (const month of monthsOfYearBefore(facts.month)) {
    const usage = meteredUsage(facts, month, [], pack);
    // Unknown use is not low use.
    if (hasGaps(usage, wholeMonth(usage))) return undefined;
    energyWh += totalOf(usage.importWh, wholeMonth(usage));
  }
  const { lowUseKwh } = stretch.terms.conditionalFee!;
  return decimal(kiloText(energyWh)).lessThanOrEqualTo(lowUseKwh) ? 'low-use' : undefined;
}
