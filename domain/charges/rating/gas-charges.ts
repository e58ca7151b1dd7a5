import { conversionFactor, energyWhOf, qualityOf, standardLitres } from '../../facts/gas/conversion.ts';
import type { GasDay } from '../../facts/gas/volume.ts';
import { gasDays, meteredDays } from '../../facts/gas/volume.ts';
import { lineName } from '../../terms/charge-names.ts';
import { citeTerms } from '../../terms/citations.ts';
import type { Pack } from '../../terms/pack/pack.ts';
import { stateFeesOn } from '../../terms/rates.ts';
import { decimal, kiloText } from '../../values/money.ts';
import { totalOfNumbers } from '../../values/shares.ts';
import type { Month } from '../../values/time/days.ts';
import { addMonths, monthOf, monthsFrom, yearOf } from '../../values/time/days.ts';
import { hull } from '../../values/time/periods.ts';
import { measured } from './energy-charges.ts';
import type { HeldDays, MonthFacts, Stretch } from './facts.ts';
import { heldDaysOf } from './facts.ts';
import type { Charge, Evidence, Grounds } from './line.ts';
import { byLine, fromPriceList } from './sources.ts';

export interface StretchGas {
  stretch: Stretch;
  days: GasDay[];
  meteredLitres: number;
  /** At standard conditions. */
  litres: number;
  energyWh: number;
  /** Undefined if every day was measured. */
  estimatedWh?: number;
  factor: string;
  calorificValue: string;
}

const litresOf = (days: readonly GasDay[]) => totalOfNumbers(days.map(({ litres }) => litres));

function factorOf({ connection, terms, firstDay }: HeldDays, { gasQuality }: MonthFacts) {
  return conversionFactor(
    connection,
    terms.gasConversion!,
    () => qualityOf(gasQuality, monthOf(firstDay)).temperatureK,
  );
}

export function gasOf(stretch: Stretch, facts: MonthFacts, pack: Pack): StretchGas {
  const quality = qualityOf(facts.gasQuality, facts.month);
  const days = gasDays(facts, stretch, pack);
  const factor = factorOf(stretch, facts);
  const litres = standardLitres(litresOf(days), factor);
  const estimates = days.filter(({ estimated }) => estimated);
  return {
    stretch,
    days,
    meteredLitres: litresOf(days),
    litres,
    energyWh: energyWhOf(litres, quality),
    estimatedWh:
      estimates.length > 0 ? energyWhOf(standardLitres(litresOf(estimates), factor), quality) : undefined,
    factor: factor.toFixed(6),
    calorificValue: quality.calorificValueKwhPerM3,
  };
}

export const hasBlocks = ({ prices }: Stretch) => (prices.gasBlocks?.length ?? 0) > 1;
export const earlierMonthsOfYear = (month: Month) => monthsFrom(`${yearOf(month)}-01`, addMonths(month, -1));

/** The customer's standard litres at the point in some months. Of months billed elsewhere, only what is known counts. */
export function litresIn(months: readonly Month[], facts: MonthFacts, pack: Pack): number {
  const parts = months.flatMap((month) =>
    heldDaysOf({ ...facts, month }, pack).map((held) => {
      const litres = litresOf(
        (month < (facts.billedFrom ?? month) ? meteredDays : gasDays)(facts, held, pack),
      );
      return litres && standardLitres(litres, factorOf(held, facts));
    }),
  );
  return totalOfNumbers(parts);
}

/** Blocks are marginal: each m³ pays the price of the block that it falls in, counting from 1 January. */
export function gasNetworkCharges(
  gas: StretchGas[],
  facts: MonthFacts,
  evidence: Evidence,
  pack: Pack,
): Charge[] {
  let soFar = gas.some(({ stretch }) => hasBlocks(stretch))
    ? litresIn(earlierMonthsOfYear(facts.month), facts, pack) + (facts.litresBefore ?? 0)
    : 0;
  const parts = gas.flatMap((source) => {
    const [from, to] = [soFar, (soFar += source.litres)];
    const blocks = source.stretch.prices.gasBlocks!;
    return blocks.flatMap(({ upToM3, eurPerM3 }, index) => {
      const aboveM3 = blocks[index - 1]?.upToM3 ?? 0;
      const [start, end] = [aboveM3 * 1000, (upToM3 ?? Infinity) * 1000];
      const litres = Math.min(to, end) - Math.max(from, start);
      const isReached = litres > 0 || (from === to && start <= from && from < end);
      const block = blocks.length > 1 ? { aboveM3, upToM3, earlierM3: kiloText(from) } : undefined;
      return isReached
        ? [{ code: 'gas-network' as const, price: decimal(eurPerM3), litres, block, source }]
        : [];
    });
  });
  return byLine(parts).map(({ code, price, block, stretches, parts: same }) => {
    const sources = same.map(({ source }) => source);
    const listed = fromPriceList(stretches, lineName('gas-network'));
    return {
      code,
      ...measured(totalOfNumbers(same.map(({ litres }) => litres)), 'm³', price),
      grounds: { ...listed, ...gasGrounds(sources, evidence), block },
    };
  });
}

export function gasFeeCharges(gas: StretchGas[], evidence: Evidence, pack: Pack): Charge[] {
  const parts = gas.flatMap((source) =>
    stateFeesOn(pack, 'gas-carried', source.stretch.firstDay).map((due) => ({ ...due, source })),
  );
  return byLine(parts).map(({ code, price, fee, rate, stretches, parts: same }) => {
    const sources = same.map(({ source }) => source);
    const byVolume = fee.unit === 'eur/1000m3';
    const quantity = totalOfNumbers(sources.map((source) => (byVolume ? source.litres : source.energyWh)));
    const about = { name: fee.name, source: fee.act, confidence: rate.confidence };
    return {
      code,
      ...measured(quantity, byVolume ? 'm³' : 'kWh', price),
      grounds: { ...about, ...hull(stretches), ...gasGrounds(sources, evidence) },
    };
  });
}

export function conversionOf(gas: StretchGas[]): NonNullable<Grounds['gas']> {
  const total = (field: 'meteredLitres' | 'litres' | 'energyWh') =>
    kiloText(totalOfNumbers(gas.map((one) => one[field])));
  const { factor, calorificValue, stretch } = gas.at(-1)!;
  return {
    meteredM3: total('meteredLitres'),
    factor: gas.every((one) => one.factor === factor) ? factor : undefined,
    standardM3: total('litres'),
    calorificValue,
    kwh: total('energyWh').slice(0, -1),
    under: citeTerms(stretch.terms.gasConversion!.clause),
  };
}

export function gasGrounds(gas: StretchGas[], evidence: Evidence): Pick<Grounds, 'gas' | 'data'> {
  const estimates = gas.flatMap(({ estimatedWh }) => estimatedWh ?? []);
  const estimated = estimates.length > 0 && {
    estimatedKwh: kiloText(totalOfNumbers(estimates)),
    estimatedUnder: citeTerms(gas[0]!.stretch.terms.estimates.clause),
  };
  return { gas: conversionOf(gas), data: { ...evidence, ...estimated } };
}
