import { createContext, use, useEffect } from 'react';
import { t } from '../../words/language.ts';

/** How a field's value becomes what is typed in it, and back. */
export interface Codec<Typed> {
  blank: Typed;
  show: (value: never) => Typed;
  /** Undefined if it cannot be read. */
  read: (typed: Typed) => unknown;
  /** What to type instead. */
  hint?: string;
}

/** How a field and its value are told to a person, as when someone else has changed it. */
interface Caption {
  label?: string;
  text?: (value: never) => string | undefined;
}

export type KnownField = Caption & { typedFor: (value: unknown) => unknown };

export type Reading = { value: unknown } | { error: string };

export interface FormState {
  initial: object;
  typed: Record<string, unknown>;
  errors: Record<string, string | undefined>;
  /** The fields that are on the page, by name. One that is not has no part in what is sent. */
  readings: Map<string, Reading>;
  /** Those too that were on the page before. */
  fields: Map<string, KnownField>;
  type: (name: string, typed: unknown) => void;
}

export const FormContext = createContext<FormState | undefined>(undefined);

/** A field's name is its path in the body, such as `address.street` or `instalments.0.amount`. */
export const valueAt = (values: unknown, name: string) =>
  name.split('.').reduce((inner, key) => (inner as Record<string, unknown> | undefined)?.[key], values);

/** A blank field is there as undefined, so that spreading the values over a record clears it. */
export function valuesOf(readings: Map<string, Reading>): object {
  const values: Record<string, unknown> = {};
  for (const [name, reading] of readings) {
    const value = 'value' in reading ? reading.value : undefined;
    const keys = name.split('.');
    if (value === undefined) {
      values[keys[0]!] ??= undefined;
      continue;
    }
    const parent = keys
      .slice(0, -1)
      .reduce(
        (inner, key, at) => (inner[key] ??= /^\d+$/.test(keys[at + 1]!) ? [] : {}) as typeof inner,
        values,
      );
    parent[keys.at(-1)!] = value;
  }
  return values;
}

function readingOf<Typed>(typed: Typed, codec: Codec<Typed>, required?: boolean): Reading {
  const trimmed = (typeof typed === 'string' ? typed.trim() : typed) as Typed;
  if (trimmed === '') return required ? { error: t('common.fillThisIn') } : { value: undefined };
  const value = codec.read(trimmed);
  return value === undefined ? { error: codec.hint ?? t('common.checkThis') } : { value };
}

export function useField<Typed>(name: string, codec: Codec<Typed>, required?: boolean, caption?: Caption) {
  const { initial, typed: all, errors, readings, fields, type } = use(FormContext)!;
  const typedFor = (value: unknown) => (value === undefined ? codec.blank : codec.show(value as never));
  const typed = (all[name] as Typed | undefined) ?? typedFor(valueAt(initial, name));
  useEffect(() => {
    fields.set(name, { ...caption, typedFor });
    readings.set(name, readingOf(typed, codec, required));
    return () => void readings.delete(name);
  });
  return { typed, error: errors[name], set: (next: Typed) => type(name, next) };
}
