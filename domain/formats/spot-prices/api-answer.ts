import * as z from 'zod';
import { invalidField, unreadable } from '../../values/errors.ts';
import { parseWithin } from '../../values/json.ts';
import { say } from '../../values/messages/message.ts';
import { faultsOf, mustBe, plainErrors } from '../../values/messages/schema-faults.ts';
import { decimal } from '../../values/money.ts';
import type { PriceRow } from './rows.ts';

const LIMITS = { depth: 16, values: 1_000_000 };

const answer = z.object({
  success: z.literal(true, mustBe('priceFile.answerIsError')).optional(),
  data: z.object({ ee: z.array(z.unknown()) }),
});

const entry = z.object({
  timestamp: z.int(mustBe('priceFile.invalidTimestamp')),
  price: z.number(mustBe('priceFile.invalidPrice')).nullable(),
});

/** Estonia's rows in an answer of `GET /api/nps/price`. */
export function rowsOfAnswer(text: string): PriceRow[] {
  return parsed(answer, jsonOf(text), []).data.ee.map((item, index) => {
    const path = ['data', 'ee', index];
    const { timestamp, price } = parsed(entry, item, path);
    return {
      start: timestamp * 1000,
      // A number's shortest text is the text that it was parsed from, up to 15 digits.
      price: price === null ? null : decimal(price).toDecimalPlaces(6).toFixed(),
      place: { field: path.join('.') },
    };
  });
}

function jsonOf(text: string): unknown {
  try {
    return parseWithin(text, LIMITS);
  } catch (error) {
    throw error instanceof SyntaxError ? unreadable(say('priceFile.jsonMalformed')) : error;
  }
}

/** Stops at the first fault, so that a long list of bad entries is refused as quickly as one. */
function parsed<Value>(schema: z.ZodType<Value>, input: unknown, place: PropertyKey[]): Value {
  const result = schema.safeParse(input, { error: plainErrors });
  if (result.success) return result.data;
  const { path, detail } = faultsOf(result.error)[0]!;
  throw invalidField([...place, ...path].join('.') || 'body', detail);
}
