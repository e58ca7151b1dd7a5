import assert from 'node:assert/strict';
import { Refusal } from '../../domain/values/errors.ts';
import { LANGUAGES } from '../../domain/values/messages/languages.ts';
import { worded } from '../../domain/values/messages/words.ts';
import { Random } from '../../simulator/random.ts';
import { FILE_READERS } from './files.ts';
import { requests } from './requests.ts';
import { VALUE_READERS } from './values.ts';

/** Each has valid `samples`, makes a `mutated` one, and has a `read` that asserts what must hold of a result. */
export const READERS = { ...FILE_READERS, ...VALUE_READERS, requests };

export const inputOf = (name, seed) => READERS[name].mutated(new Random(seed, 0));

/** Answers with `read` or `refused`. Anything else that happens is thrown. */
export async function fuzz(name, seed) {
  const { read, refusal = Refusal } = READERS[name];
  const input = inputOf(name, seed);
  try {
    await read(input);
    return 'read';
  } catch (error) {
    if (!(error instanceof refusal))
      throw new Error(`${name}, seed ${seed}: ${error.stack}`, { cause: error });
    for (const { field = '', detail, line = 1 } of error.faults ?? [{ detail: error.message }]) {
      for (const text of ['program', ...LANGUAGES].map((reader) => worded(detail, reader))) {
        const isClear =
          text &&
          (field + text).length < 1000 &&
          line >= 1 &&
          !/\[object |\{"code"|is (undefined|NaN)\b/.test(text);
        assert.ok(isClear, `${name}, seed ${seed}: the refusal is not clear: ${text.slice(0, 300)}`);
      }
    }
    return 'refused';
  }
}
