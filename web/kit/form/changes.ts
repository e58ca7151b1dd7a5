import { capitalized, dayText, instantText, monthText, numberText } from '../../words/format.ts';
import { language, t } from '../../words/language.ts';
import type { KnownField } from './state.ts';

export interface Changed {
  name: string;
  label: string;
  before: string;
  now: string;
}

/** The API's labels, for what a record has besides the form's fields. They are loaded only when they are needed. */
const catalogues = import.meta.glob<Record<string, string>>('../../../locales/*/codes/fields.ts', {
  import: 'default',
});
export const loadLabels = () => catalogues[`../../../locales/${language}/codes/fields.ts`]!();

/** No one types these. */
const SHOWN_ONLY = new Set(['codes', 'status', 'warnings']);
const MAX_TEXT_LENGTH = 400;

export const isSame = (one: unknown, other: unknown) => JSON.stringify(one) === JSON.stringify(other);
const partsOf = (value: unknown) =>
  typeof value === 'object' ? (value as Record<string, unknown>) : undefined;

function plainText(value: unknown): string {
  if (typeof value === 'boolean') return value ? t('common.yes') : t('common.no');
  if (typeof value === 'number') return numberText(value);
  if (Array.isArray(value)) return value.map(plainText).join('; ');
  if (typeof value !== 'string')
    return Object.values(value ?? {})
      .map(plainText)
      .join(', ');
  if (/^\d{4}-\d\d-\d\dT[\d:.]+(Z|[+-]\d\d:\d\d)$/.test(value) && Date.parse(value))
    return instantText(value);
  if (/^\d{4}-\d\d(-\d\d)?$/.test(value) && Date.parse(value))
    return value.length > 7 ? dayText(value) : monthText(value);
  return value;
}

/** What differs between two states of a form's record, in the words of the form's own fields where it has them. */
export function changesOf(
  first: object,
  second: object,
  fields: Map<string, KnownField>,
  labels: Record<string, string>,
): Changed[] {
  function walk(before: unknown, now: unknown, steps: string[]): Changed[] {
    const name = steps.join('.');
    if (isSame(before, now) || SHOWN_ONLY.has(name)) return [];
    const [field, some] = [fields.get(name), before ?? now];
    const isTakenApart = Array.isArray(some)
      ? [...fields.keys()].some((other) => other.startsWith(`${name}.`))
      : partsOf(some);
    if (!field && isTakenApart)
      return Object.keys({ ...partsOf(before), ...partsOf(now) }).flatMap((key) =>
        walk(partsOf(before)?.[key], partsOf(now)?.[key], [...steps, key]),
      );

    const textOf = (given: unknown) => {
      const value = given ?? (typeof some === 'boolean' ? false : undefined);
      const text = value === undefined ? '' : (field?.text?.(value as never) ?? plainText(value));
      // An outage's list may have thousands of points.
      return !field?.text && text.length > MAX_TEXT_LENGTH
        ? `${text.slice(0, MAX_TEXT_LENGTH)}…`
        : text || '–';
    };
    const label =
      field?.label ?? capitalized(steps.flatMap((step) => labels[`field.${step}`] ?? []).join(' › '));
    const change = { name, label, before: textOf(before), now: textOf(now) };
    return label && change.before !== change.now ? [change] : [];
  }
  return walk(first, second, []);
}
