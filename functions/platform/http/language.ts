import Negotiator from 'negotiator';
import { LANGUAGES } from '../../../domain/values/messages/languages.ts';
import type { Message } from '../../../domain/values/messages/message.ts';
import type { Reader } from '../../../domain/values/messages/words.ts';
import { worded } from '../../../domain/values/messages/words.ts';

/** `*` takes the first, and many HTTP clients send it unasked. */
const READERS = ['program', ...LANGUAGES];
const MAX_HEADER_LENGTH = 200;

export function readerOf({ headers }: { headers: { 'accept-language'?: string | undefined } }): Reader {
  const wishes = { 'accept-language': headers['accept-language']?.slice(0, MAX_HEADER_LENGTH) };
  return (new Negotiator({ headers: wishes }).language(READERS) ?? 'program') as Reader;
}

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null;

const isMessage = (value: unknown): value is Message =>
  isObject(value) && 'code' in value && 'params' in value && Object.keys(value).length === 2;

/**
 * Each message becomes its words. The code and parameters of a `detail` stand beside it, and those of any other field
 * under `codes`, by the field's name.
 */
function withWords(value: unknown, reader: Reader): unknown {
  if (isMessage(value)) return worded(value, reader);
  if (Array.isArray(value)) return value.map((item) => withWords(item, reader));
  if (!isObject(value)) return value;
  const fields = Object.entries(value);
  const coded = fields.filter(([name, inner]) => name !== 'detail' && [inner].flat().some(isMessage));
  return {
    ...(isMessage(value.detail) && value.detail),
    ...Object.fromEntries(
      fields.map(([name, inner]) => [name, name === 'params' ? inner : withWords(inner, reader)]),
    ),
    ...(coded.length > 0 && { codes: Object.fromEntries(coded) }),
  };
}

export function jsonFor(reader: Reader, value: unknown): string {
  const json = JSON.stringify(value);
  // Most answers hold no message, and some of them are long.
  return json.includes('"params":') ? JSON.stringify(withWords(JSON.parse(json), reader)) : json;
}
