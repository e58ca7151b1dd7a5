import { addressText } from '../../values/format.ts';
import type { Translated } from '../../values/messages/languages.ts';
import type { Param } from '../../values/messages/message.ts';
import { joined, say } from '../../values/messages/message.ts';
import { translatedOf, worded } from '../../values/messages/words.ts';
import { decimal } from '../../values/money.ts';
import type { Effect, PriceChange, TermsChange } from './effects.ts';
import type { Figure } from './figures.ts';
import { figureOfRule, nameOfRule } from './rule-words.ts';

const PLACES_NAMED = 5;

const UNITS = {
  'c/kWh': 'change.centsPerKwh',
  'c/kvarh': 'change.centsPerKvarh',
  '€/m³': 'change.eurosPerM3',
  '€/kW': 'change.eurosPerKw',
  '€/A': 'change.eurosPerAmpere',
  '€': 'change.euros',
} as const;

const priceOf = ({ value, unit }: Figure) => say(UNITS[unit], { price: value });
const item = (...parts: Param[]) => joined(['-', joined(parts, ': ')], ' ');

/** A paragraph for each effect: where, and each figure as it was and as it will be. */
export function detailsOf(effects: Effect[]): Translated {
  const paragraphs = effects.map(({ change, places }) => [
    ...places.slice(0, PLACES_NAMED).map(({ address, eic }) => `${addressText(address)} (EIC ${eic})`),
    ...(places.length > PLACES_NAMED
      ? [say('change.otherPlaces', { count: places.length - PLACES_NAMED })]
      : []),
    ...('rules' in change ? ruleLines(change) : priceLines(change)),
  ]);
  return translatedOf(
    joined(
      paragraphs.map((lines) => joined(lines, '\n')),
      '\n\n',
    ),
  );
}

const sameIn = (figures: Figure[], { name }: Figure) => figures.findLast((one) => one.name.en === name.en);

function comparedPrice(figure: Figure, old?: Figure): Param {
  const now = priceOf(figure);
  if (!old) return say('change.added', { now });
  if (decimal(old.value).equals(figure.value)) return say('change.same', { now });
  return say('change.changed', { now, old: priceOf(old) });
}

const priceLines = ({ packageName: name, retiredName, before, after }: PriceChange) => [
  retiredName ? say('change.retired', { old: retiredName, name }) : say('change.package', { name }),
  ...after.map((figure) => item(figure.name, comparedPrice(figure, sameIn(before, figure)))),
  ...before
    .filter((figure) => !sameIn(after, figure))
    .map((figure) => item(figure.name, say('change.ended', { old: priceOf(figure) }))),
];

const ruleLines = ({ rules }: TermsChange) =>
  rules.map(({ name, before, after }) => {
    const rule = say('change.rule', { name: nameOfRule(name), clause: after.clause });
    const [old, now] = [before, after].map((one) => figureOfRule(name, one));
    if (!now) return item(rule);
    return item(rule, old && worded(old) !== worded(now) ? say('change.changed', { now, old }) : now);
  });
