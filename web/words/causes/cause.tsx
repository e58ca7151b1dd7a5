import { capitalized, dayText, eurosText, monthText } from '../format.ts';
import { language } from '../language.ts';
import { BILLING } from './billing.ts';
import { FILES } from './files.ts';
import { FORMS } from './forms.ts';
import { SERVICE } from './service.ts';
import { TERMS } from './terms.ts';

// The API names causes in English. The tables word the common ones in Estonian: `{}` is a value, and `{1}` the first.

/** No cause in the tables comes near it, and a longer text is not worth matching. */
const MAX_LENGTH = 400;

const patternOf = (english: string) =>
  new RegExp(`^${english.replaceAll(/[.()]/g, '\\$&').replaceAll('{}', '(.+?)')}$`);
const KNOWN = Object.entries({ ...BILLING, ...FILES, ...FORMS, ...SERVICE, ...TERMS }).map(
  ([en, et]) => [patternOf(en), et] as const,
);

function valueText(value: string, isSum: boolean): string {
  if (isSum) return eurosText(value);
  if (/^\d{4}-\d\d-\d\d$/.test(value)) return dayText(value);
  return /^\d{4}-(0[1-9]|1[0-2])$/.test(value) ? monthText(value) : value;
}

function inEstonian(cause: string): string | undefined {
  const [, line, field, rest = ''] =
    /^(?:line (\d+): )?(?:\S+ cannot be billed: |([\w.]+(?:, \w+)?): )?(.*)$/s.exec(cause) ?? [];
  const [pattern, wording] = (rest.length <= MAX_LENGTH && KNOWN.find(([one]) => one.test(rest))) || [];
  const values = pattern?.exec(rest);
  if (!values || !wording) return undefined;
  const text = wording.replaceAll(/\{(\d)\}( €)?/g, (_, at: string, euro?: string) =>
    valueText(values[Number(at)]!, Boolean(euro)),
  );
  // A cause with no subject of its own says nothing without its field.
  const places = [line && `Rida ${line}`, /^(is|must) /.test(rest) && field].filter(Boolean);
  return places.length > 0 ? [...places, text].join(': ') : capitalized(text);
}

/** Undefined unless every part of it is known, so that nothing is left out. */
function translated(causes: string): string | undefined {
  const parts = language === 'et' ? causes.split('; ').map(inEstonian) : [undefined];
  return parts.includes(undefined) ? undefined : parts.join('. ');
}

export const causeText = (causes: string) => translated(causes) ?? causes;

export function Cause({ of }: { of: string | string[] }) {
  const causes = [of].flat().join('; ');
  return translated(causes) ?? <span lang="en">{causes}</span>;
}
