import { totalsOf } from '../../domain/accounts/invoices/totals.ts';
import type { PricedLine } from '../../domain/charges/rating/line.ts';
import { priceMonth } from '../../domain/charges/rating/price-month.ts';
import type { Pack } from '../../domain/terms/pack/pack.ts';
import { Refusal } from '../../domain/values/errors.ts';
import type { Message } from '../../domain/values/messages/message.ts';
import { say } from '../../domain/values/messages/message.ts';
import { amountText, sum } from '../../domain/values/money.ts';
import type { Finding } from '../source/places.ts';
import { factsOf } from './facts.ts';
import type { Example } from './schema.ts';

/** Where the pack prices an example otherwise than it was worked out. The paths start at the example. */
export function mismatches(example: Example, pack: Pack): Finding[] {
  let lines;
  try {
    ({ lines } = priceMonth(factsOf(example, pack), pack));
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return [{ path: [], detail: say('packExample.cannotBePriced', { cause: error.reason }) }];
  }
  const byCode = Map.groupBy(lines, ({ code }): string => code);
  const findings = [...new Set([...Object.keys(example.lines), ...byCode.keys()])].flatMap(
    (code): Finding[] => {
      const [expected, priced] = [example.lines[code], byCode.get(code)];
      if (priced && expected === amountText(sum(priced.map(({ amount }) => amount)))) return [];
      return [{ path: ['lines', code], detail: differenceOf(expected, priced?.map(workingOf).join(' + ')) }];
    },
  );
  const { total } = totalsOf(lines);
  if (findings.length > 0 || total === (example.total ?? total)) return findings;
  return [{ path: ['total'], detail: differenceOf(example.total, total) }];
}

function differenceOf(expected: string | undefined, given: string | undefined): Message {
  if (!given) return say('packExample.lineNotGiven', { expected: expected! });
  return expected
    ? say('packExample.differs', { expected, given })
    : say('packExample.lineMissing', { given });
}

const workingOf = ({ quantity, unit, unitPrice, amount }: PricedLine) =>
  quantity ? `${amount} (${quantity} ${unit} × ${unitPrice} €)` : amount;
