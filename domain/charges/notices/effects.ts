import type { Contract } from '../../facts/contracts/contract.ts';
import { choiceOn } from '../../facts/contracts/contract.ts';
import type { MeteringPoint } from '../../facts/contracts/metering-point.ts';
import { connectionOn } from '../../facts/contracts/metering-point.ts';
import { offerOn } from '../../facts/contracts/packages.ts';
import type { Pack } from '../../terms/pack/pack.ts';
import type { Terms } from '../../terms/pack/terms.ts';
import { termsOn } from '../../terms/rates.ts';
import { CannotPrice } from '../../values/errors.ts';
import type { Address } from '../../values/fields.ts';
import type { Translated } from '../../values/messages/languages.ts';
import type { Day } from '../../values/time/days.ts';
import { addDays, earlier } from '../../values/time/days.ts';
import type { Figure } from './figures.ts';
import { figuresOf } from './figures.ts';
import type { Subject } from './periods.ts';

export interface Held {
  contract: Contract;
  point: MeteringPoint;
}

export interface PriceChange {
  packageName: string;
  /** The package that it takes the place of. */
  retiredName?: string;
  before: Figure[];
  after: Figure[];
}

type Rule = { clause: string };

export interface TermsChange {
  rules: { name: keyof Terms; before?: Rule; after: Rule }[];
}

/** What changes alike at some of a customer's points. */
export interface Effect {
  change: PriceChange | TermsChange;
  places: { eic: string; address: Address }[];
  isStandIn?: boolean;
}

const isTranslated = (value: unknown): value is Translated =>
  typeof (value as Partial<Translated> | undefined)?.et === 'string';

/**
 * What a change is known by. A text counts only in the two languages that it is sure to have, since a further
 * translation is no news. Hashes of this are stored, so it must stay as it is, to the order of the fields.
 */
export const gistOf = (change: Effect['change'] | Rule | undefined) =>
  JSON.stringify(change, (_, value: unknown) =>
    isTranslated(value) ? { et: value.et, en: value.en } : value,
  );

/** Nothing if the pack has no such list or edition. */
export function effectsOn(
  pack: Pack,
  { subject, from }: { subject: Subject; from: Day },
  held: Held[],
): Effect[] {
  if (subject === 'terms') return held.length > 0 ? termsEffects(pack, from) : [];
  const alike = Map.groupBy(
    held.flatMap((one) => priceEffects(pack, from, one)),
    ({ change }) => gistOf(change),
  );
  return [...alike.values()].map((same) => ({ ...same[0]!, places: same.flatMap(({ places }) => places) }));
}

function termsEffects(pack: Pack, from: Day): Effect[] {
  const {
    from: _,
    publishedOn: __,
    charges = {},
    ...edition
  } = pack.terms.find((one) => one.from === from) ?? { from };
  const before = termsOn(pack, addDays(from, -1));
  const rules = [
    ...(Object.entries(edition) as [Exclude<keyof Terms, 'charges'>, Rule][]).map(([name, after]) => ({
      name,
      before: before[name],
      after,
    })),
    ...Object.entries(charges).map(([code, after]) => ({
      name: 'charges' as const,
      before: before.charges?.[code],
      after,
    })),
  ].filter((rule) => gistOf(rule.before) !== gistOf(rule.after));
  return rules.length > 0 ? [{ change: { rules }, places: [] }] : [];
}

function priceEffects(pack: Pack, from: Day, { contract, point }: Held): Effect[] {
  const eve = addDays(from, -1);
  const choice = choiceOn(contract, from);
  // One that starts later may have been signed at the old prices.
  const chosen = { package: choice.package, firstDay: earlier(choice.firstDay, eve) };
  const [before, after] = [eve, from].map((day) => offerIfAny(pack, chosen, day));
  if (after?.list.from !== from) return [];
  const connection = connectionOn(point, from);
  const change = {
    packageName: after.prices.name,
    retiredName: before && before.packageId !== after.packageId ? before.prices.name : undefined,
    before: before ? figuresOf(before, contract, connection, pack) : [],
    after: figuresOf(after, contract, connection, pack),
  };
  const isStandIn = (after.prices.confidence ?? after.list.confidence) === 'illustrative';
  return [{ change, places: [{ eic: point.eic, address: connection.address }], isStandIn }];
}

function offerIfAny(...args: Parameters<typeof offerOn>) {
  try {
    return offerOn(...args);
  } catch (error) {
    if (error instanceof CannotPrice) return undefined;
    throw error;
  }
}
