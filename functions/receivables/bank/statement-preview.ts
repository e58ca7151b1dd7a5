import pMap from 'p-map';
import * as z from 'zod';
import type { Statement } from '../../../domain/formats/bank/read-statement.ts';
import { day, euros } from '../../../domain/values/fields.ts';
import { wording } from '../../../domain/values/messages/message.ts';
import { amountText, sumOfAmounts } from '../../../domain/values/money.ts';
import { allSellers } from '../../contracts/queries.ts';
import { CONCURRENCY } from '../../platform/batches.ts';
import type { Scope } from '../../platform/scope.ts';
import { daysOf } from './bank-day.ts';
import { outlookOf } from './bank-entry.ts';

const MAX_SHOWN = 100;

export const statementPreview = z.object({
  entries: z.int(),
  payments: z.int(),
  received: euros.describe("The sum of the file's payments, booked before or not"),
  warnings: z.array(wording),
  first: z
    .array(
      z.object({
        bookedOn: day,
        kind: z.enum(['payment', 'reversal', 'returned', 'debit']),
        amount: euros,
        payerName: z.string().optional(),
        text: z.string().optional(),
        outlook: z
          .enum(['known', 'matched', 'unmatched'])
          .optional()
          .describe('Known: an earlier statement brought it. The other two are only for payments.'),
      }),
    )
    .describe(`The first ${MAX_SHOWN} entries`),
});

/** Writes nothing. Each entry is judged by itself, so a payment that the same file reverses still shows as one. */
export async function previewOf(scope: Scope, { entries, warnings }: Statement) {
  const sellers = await allSellers(scope);
  const shown = entries.slice(0, MAX_SHOWN);
  const days = [...daysOf(scope, entries)].filter(([one]) => shown.some(({ bookedOn }) => bookedOn === one));
  const verdicts = new Map(
    (await pMap(days, async ([, one]) => [...(await one.verdicts())], CONCURRENCY)).flat(),
  );
  const payments = entries.filter(({ kind }) => kind === 'payment');
  return statementPreview.parse({
    entries: entries.length,
    payments: payments.length,
    received: amountText(sumOfAmounts(payments)),
    warnings,
    first: await pMap(
      shown,
      async (entry) => ({ ...entry, outlook: await outlookOf(scope, entry, verdicts.get(entry), sellers) }),
      CONCURRENCY,
    ),
  });
}
