import type { Formats } from '../../values/format.ts';
import { addressText, inEachLanguage } from '../../values/format.ts';
import type { Language, Translated } from '../../values/messages/languages.ts';
import { decimal } from '../../values/money.ts';
import type { Effect, PriceChange, TermsChange } from './effects.ts';
import { RULE_WORDS } from './rule-words.ts';

const PLACES_NAMED = 5;

const en = {
  others: (count: number) => `and ${count} more`,
  package: (name: string) => `Package: ${name}`,
  retired: (old: string, name: string) => `The package ${old} ends, and you move to ${name} free of charge.`,
  was: (text: string) => ` (until then ${text})`,
  same: ' (no change)',
  added: ' (new)',
  ends: 'no longer charged',
  clause: (clause: string) => `clause ${clause}`,
  rule: 'A rule of the terms',
  days: (count: number) => `${count} ${count === 1 ? 'day' : 'days'}`,
};

const et: typeof en = {
  others: (count) => `ja veel ${count}`,
  package: (name) => `Pakett: ${name}`,
  retired: (old, name) => `Pakett ${old} lõpeb ja teie uus pakett on ${name}. Vahetus on tasuta.`,
  was: (text) => ` (seni ${text})`,
  same: ' (ei muutu)',
  added: ' (uus)',
  ends: 'enam ei võeta',
  clause: (clause) => `punkt ${clause}`,
  rule: 'Tüüptingimuste säte',
  days: (count) => `${count} ${count === 1 ? 'päev' : 'päeva'}`,
};

/** A paragraph for each effect: where, and each figure as it was and as it will be. */
export function detailsOf(effects: Effect[]): Translated {
  return inEachLanguage((formats, language) => {
    const paragraphs = effects.map(({ change, places }) => [
      ...places.slice(0, PLACES_NAMED).map(({ address, eic }) => `${addressText(address)} (EIC ${eic})`),
      ...(places.length > PLACES_NAMED ? [{ et, en }[language].others(places.length - PLACES_NAMED)] : []),
      ...('rules' in change ? ruleLines(change, formats, language) : priceLines(change, formats, language)),
    ]);
    return paragraphs.map((lines) => lines.join('\n')).join('\n\n');
  });
}

function priceLines(
  { packageName, retiredName, before, after }: PriceChange,
  { amount }: Formats,
  language: Language,
) {
  const words = { et, en }[language];
  const olds = new Map(before.map((figure) => [figure.name.en, figure.value]));
  const ended = before.filter(({ name }) => !after.some((figure) => figure.name.en === name.en));
  return [
    retiredName ? words.retired(retiredName, packageName) : words.package(packageName),
    ...after.map(({ name, value, unit }) => {
      const old = olds.get(name.en);
      const note = !old
        ? words.added
        : decimal(old).equals(value)
          ? words.same
          : words.was(amount(old, unit));
      return `- ${name[language]}: ${amount(value, unit)}${note}`;
    }),
    ...ended.map(
      ({ name, value, unit }) => `- ${name[language]}: ${words.ends}${words.was(amount(value, unit))}`,
    ),
  ];
}

function ruleLines({ rules }: TermsChange, formats: Formats, language: Language): string[] {
  const words = { et, en }[language];
  return rules.map(({ name, before, after }) => {
    const known = RULE_WORDS[name];
    const [old, now] = [before, after].map(
      (rule) => rule && known?.figure?.(rule as never, { ...formats, days: words.days }),
    );
    const figures = now ? `: ${now}${old && old !== now ? words.was(old) : ''}` : '';
    return `- ${known?.[language] ?? words.rule}, ${words.clause(after.clause)}${figures}`;
  });
}
