import type { Contract } from '../../facts/contracts/contract.ts';
import { checkPackage, choiceOn } from '../../facts/contracts/contract.ts';
import { offerOn } from '../../facts/contracts/packages.ts';
import type { UnlawfulUseFields } from '../../facts/unlawful-use.ts';
import type { LineCode, LineKind } from '../../terms/charge-kinds.ts';
import { lineName } from '../../terms/charge-names.ts';
import type { Pack } from '../../terms/pack/pack.ts';
import { vatRate } from '../../terms/rates.ts';
import { invalidField } from '../../values/errors.ts';
import { inEachLanguage } from '../../values/format.ts';
import { inLanguage } from '../../values/messages/languages.ts';
import type { Translated } from '../../values/messages/languages.ts';
import { joined, say } from '../../values/messages/message.ts';
import { translatedOf } from '../../values/messages/words.ts';
import {
  amountText,
  decimal,
  eurosOfCents,
  kiloText,
  roundToCents,
  sum,
  sumOfAmounts,
} from '../../values/money.ts';
import type { Day, Month } from '../../values/time/days.ts';
import { addDays, monthOf, yearOf } from '../../values/time/days.ts';
import type { Period } from '../../values/time/periods.ts';
import { overlaps } from '../../values/time/periods.ts';
import type { MonthFacts } from '../rating/facts.ts';
import type { GeneralServicePrice } from '../rating/general-service-price.ts';
import { kindOf } from '../rating/kind-of.ts';
import type { PricedLine } from '../rating/line.ts';
import { priceMonth } from '../rating/price-month.ts';
import type { MonthQuantity } from './quantity.ts';

const UNLAWFUL_USE = 'unlawful-use';

const PARTS: Partial<Record<LineKind['part'], Translated>> = {
  network: translatedOf(say('charge.part.network')),
  energy: translatedOf(say('charge.part.energy')),
};

interface PriceFacts extends Pick<MonthFacts, 'point' | 'contracts' | 'gasQuality' | 'litresBefore'> {
  generalServicePrices: ReadonlyMap<Month, GeneralServicePrice | undefined>;
}

/** Without VAT. A state fee keeps its own code, so that it reaches its own account. */
interface UnlawfulPart {
  code: LineCode;
  name: Translated;
  amount: string;
  /** The last of its days, whose VAT it bears. */
  day: Day;
  isIllustrative: boolean;
}

/** The days are priced as if they had been under a contract: on the given package, or else on the customer's own. */
function standInFor(
  fields: UnlawfulUseFields,
  period: Period,
  { contracts }: PriceFacts,
  pack: Pack,
): Contract {
  const { customerId, meteringPointEic } = fields;
  const standIn = { id: UNLAWFUL_USE, customerId, meteringPointEic, ...period };
  if (fields.package) {
    checkPackage({ package: fields.package, firstDay: period.firstDay }, undefined, pack);
    return { ...standIn, package: fields.package };
  }
  const own = contracts.findLast((held) => held.customerId === customerId && overlaps(held, period));
  if (!own) throw invalidField('package', say('unlawfulUse.needsPackage', { customerId }));
  return {
    ...standIn,
    package: offerOn(pack, choiceOn(own, period.firstDay), period.firstDay).packageId,
    temporaryUntil: own.temporaryUntil,
    packageChanges: own.packageChanges?.filter(({ firstDay }) => firstDay > period.firstDay),
  };
}

/** What billing would charge by the unit for these quantities, used evenly. Fixed fees are not owed twice. */
function linesFor(
  months: { lastDay: string; used: number }[],
  contract: Contract,
  facts: PriceFacts,
  fields: UnlawfulUseFields,
  pack: Pack,
) {
  let total = 0;
  const readings = [{ lastDay: addDays(contract.firstDay, -1), used: 0 }, ...months].map(
    ({ lastDay, used }) => ({
      day: lastDay,
      values: { total: kiloText((total += used)) },
      receivedOn: lastDay,
    }),
  );
  const known = {
    ...facts,
    contracts: [contract],
    readings,
    usage: new Map(),
    cuts: [],
    imports: [],
    reductions: [],
  };
  return months.flatMap(({ lastDay }) => {
    const month = monthOf(lastDay);
    const price = facts.generalServicePrices.get(month);
    if (!fields.energyCentsPerKwh && !price)
      throw invalidField('energyCentsPerKwh', say('unlawfulUse.needsEnergyPrice', { month }));
    const sale = fields.energyCentsPerKwh ? undefined : { buyer: 'person' as const, supplies: [], price };
    const litresBefore = yearOf(month) === yearOf(contract.firstDay) ? facts.litresBefore : 0;
    const { lines, use } = priceMonth({ ...known, month, sale, litresBefore }, pack);
    const kwh = sum(use!.zones.map((zone) => zone.kwh));
    const energy: ReturnType<typeof partOf>[] = fields.energyCentsPerKwh
      ? [
          {
            code: UNLAWFUL_USE,
            name: PARTS.energy!,
            amount: roundToCents(kwh.times(eurosOfCents(fields.energyCentsPerKwh))),
            isIllustrative: false,
          },
        ]
      : [];
    const byUnit = lines.filter(({ unit }) => unit === 'kWh' || unit === 'm³');
    return [...byUnit.map((line) => partOf(line, pack)), ...energy].map((line) => ({
      ...line,
      day: lastDay,
    }));
  });
}

function partOf({ code, amount, grounds }: PricedLine, pack: Pack) {
  const { part, pricedBy } = kindOf(code, pack);
  const name = pricedBy === 'stateFees' ? undefined : PARTS[part];
  const about: Pick<UnlawfulPart, 'code' | 'name'> = name
    ? { code: UNLAWFUL_USE, name }
    : { code, name: grounds.name };
  return { ...about, amount: decimal(amount), isIllustrative: grounds.confidence === 'illustrative' };
}

/** The assessed use less what is paid for already, each month at its own prices. */
export function priceUnlawfulUse(
  fields: UnlawfulUseFields,
  period: Period,
  quantities: readonly MonthQuantity[],
  facts: PriceFacts,
  pack: Pack,
): UnlawfulPart[] {
  const contract = standInFor(fields, period, facts, pack);
  const [assessed, deducted] = (['assessed', 'deducted'] as const).map((side) =>
    linesFor(
      quantities.map((month) => ({ lastDay: month.lastDay, used: month[side] })),
      contract,
      facts,
      fields,
      pack,
    ),
  );
  const signed = [...assessed!, ...deducted!.map((line) => ({ ...line, amount: line.amount.negated() }))];
  return [
    ...Map.groupBy(
      signed,
      ({ code, name, day }) => `${code} ${name.en} ${vatRate(pack, monthOf(day)).value}`,
    ).values(),
  ]
    .map((lines) => {
      const { code, name, day } = lines.at(-1)!;
      const part = inEachLanguage((_, language) => inLanguage(name, language).toLowerCase());
      return {
        code,
        name: translatedOf(joined([lineName(UNLAWFUL_USE), part], ': ')),
        amount: amountText(sumOfAmounts(lines)),
        day,
        isIllustrative: lines.some(({ isIllustrative }) => isIllustrative),
      };
    })
    .filter(({ amount }) => amount !== '0.00');
}
