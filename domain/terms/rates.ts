import { memoized, perObject } from '../values/cache.ts';
import { CannotPrice, Conflict } from '../values/errors.ts';
import type { Message } from '../values/messages/message.ts';
import { named, say } from '../values/messages/message.ts';
import type { Euros } from '../values/money.ts';
import { decimal } from '../values/money.ts';
import type { Day, Month } from '../values/time/days.ts';
import { firstDayOf } from '../values/time/days.ts';
import { gridOf } from '../values/time/month-grid.ts';
import { inForce } from '../values/time/periods.ts';
import type { PackCode } from './charge-kinds.ts';
import type { Rate, StateFee } from './pack/law.ts';
import type { Pack } from './pack/pack.ts';
import type { Terms } from './pack/terms.ts';

/** An edition holds only what it changes. */
const wholeEditions = perObject((terms: Pack['terms']) =>
  terms.map((_, index) => Object.assign({}, ...terms.slice(0, index + 1)) as Terms & { from: Day }),
);

/** The first edition also serves for the days before it. */
export function termsOn({ terms }: Pack, day: Day): Terms {
  return inForce(wholeEditions(terms), day) ?? wholeEditions(terms)[0]!;
}

/** For a step that only some terms provide for. */
export function requiredRule<Name extends keyof Terms>(terms: Terms, name: Name): NonNullable<Terms[Name]> {
  const rule = terms[name];
  if (!rule) throw new Conflict(say('terms.ruleLacking', { rule: name }));
  return rule;
}

export function knownRate(rates: readonly Rate[], day: Day): Rate | undefined {
  const rate = inForce(rates, day);
  return rate && day <= (rate.knownThrough ?? day) ? rate : undefined;
}

export function vatRate(pack: Pack, month: Month): Rate {
  const rate = knownRate(pack.vat.percent, firstDayOf(month));
  if (!rate) throw new CannotPrice(say('vat.rateUnknown', { month }));
  return rate;
}

function feesDueOn(pack: Pack, chargedOn: StateFee['chargedOn'], day: Day) {
  return Object.entries(pack.stateFees)
    .filter(
      ([, fee]) => fee.chargedOn === chargedOn && !(fee.noneBeforeFirstRate && !inForce(fee.rates, day)),
    )
    .map(([code, fee]) => ({ code: code as PackCode, fee, rate: knownRate(fee.rates, day) }));
}

/** With the price of a kWh or a m³. */
export function stateFeesOn(pack: Pack, chargedOn: StateFee['chargedOn'], day: Day) {
  return stateFeesOf(pack)(chargedOn)(day);
}

const stateFeesOf = perObject((pack: Pack) =>
  memoized((chargedOn: StateFee['chargedOn']) =>
    memoized((day: Day) =>
      feesDueOn(pack, chargedOn, day).map(({ code, fee, rate }) => {
        if (!rate) throw new CannotPrice(say('stateFee.rateUnknown', { fee: named(code, fee.name), day }));
        const price: Euros = decimal(rate.value).dividedBy(fee.unit === 'cents/kWh' ? 100 : 1000);
        return { code, fee, rate, price };
      }),
    ),
  ),
);

function kindsBilledOn(pack: Pack, day: Day): StateFee['chargedOn'][] {
  const carried = pack.commodities.map((commodity) => `${commodity}-carried` as const);
  return inForce(pack.priceLists, day)?.generalService ? [...carried, 'electricity-sold'] : carried;
}

// One message for each rate, so that a set holds it once.
const [PRICE_LIST, VAT] = [say('neededRate.priceList'), say('neededRate.vat')];
const feeNames = perObject(({ stateFees }: Pack) =>
  memoized((code: string) => say('neededRate.stateFee', { fee: named(code, stateFees[code]!.name) })),
);

/** The rates that every invoice of a month needs: which are unknown, and which are only illustrative. */
export function auditRates(pack: Pack, month: Month): { lacking: Message[]; illustrative: Message[] } {
  const needed = gridOf(month).days.flatMap(({ day }) => [
    { name: PRICE_LIST, confidence: bestOfList(pack, day) },
    { name: VAT, confidence: knownRate(pack.vat.percent, day)?.confidence },
    ...kindsBilledOn(pack, day)
      .flatMap((kind) => feesDueOn(pack, kind, day))
      .map(({ code, rate }) => ({ name: feeNames(pack)(code), confidence: rate?.confidence })),
  ]);
  const namesOf = (confidence?: string) => [
    ...new Set(needed.filter((rate) => rate.confidence === confidence).map((rate) => rate.name)),
  ];
  return { lacking: namesOf(undefined), illustrative: namesOf('illustrative') };
}

/** A list counts as illustrative only if none of its packages is better than that. */
function bestOfList(pack: Pack, day: Day) {
  const list = inForce(pack.priceLists, day);
  const all = Object.values(list?.packages ?? {}).map((prices) => prices.confidence ?? list?.confidence);
  return all.find((confidence) => confidence !== 'illustrative') ?? all[0];
}
