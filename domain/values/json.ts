import { InvalidInput, TooLarge } from './errors.ts';
import { say } from './messages/message.ts';

export interface JsonLimits {
  depth: number;
  values: number;
}

/** A few bytes of JSON can become a hundred times as many in objects and faults, so its shape is measured first. */
export function parseWithin(text: string, limits: JsonLimits): unknown {
  let [depth, values] = [0, 0];
  for (let index = 0; index < text.length; index++) {
    const character = text[index];
    if (character === '"') {
      for (index++; index < text.length && text[index] !== '"'; index++) if (text[index] === '\\') index++;
    } else if (character === '[' || character === '{') {
      values++;
      if (++depth > limits.depth)
        throw new InvalidInput({ detail: say('json.tooDeep', { depth: limits.depth }) });
    } else if (character === ']' || character === '}') depth--;
    else if (character === ',') values++;
  }
  if (values > limits.values) throw new TooLarge(say('json.tooManyValues', { values: limits.values }));
  return JSON.parse(text);
}
