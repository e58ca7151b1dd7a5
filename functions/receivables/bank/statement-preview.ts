import pMap from 'p-map';
import * as z from 'zod';
import type { Statement } from '../../../domain/formats/bank/read-statement.ts';
import { day, euros } from '../../../domain/values/fields.ts';
import { wording } from '../../../domain/values/messages/message.ts';
import { amountText, sumOfAmounts } from '../../../domain/values/money.ts';
import { factOn } from '../../../domain/values/time/history.ts';
import { allSellers, findCustomers } from '../../contracts/queries.ts';
import { CONCURRENCY, unique } from '../../platform/batches.ts';
import type { Scope } from '../../platform/scope.ts';
import type { Match } from '../payments/book.ts';
import type { Owner } from '../payments/items.ts';
import { paymentView } from '../payments/items.ts';
import { daysOf } from './bank-day.ts';
import type { Outlook } from './bank-entry.ts';
import { outlookOf } from './bank-entry.ts';

const MAX_SHOWN = 100;

export const statementPreview = z.object({
  entries: z.int(),
  payments: z.int(),
  received: euros.describe("The sum of the file's payments, booked before or not"),
  warnings: z.array(wording),
  bookedBefore: day.optional().describe('The day on which this very file was taken. It books nothing more.'),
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
        goesTo: z
          .array(
            paymentView
              .pick({ customerId: true, sellerEic: true, invoiceNumber: true })
              .extend({ name: z.string(), amount: euros }),
          )
          .optional()
          .describe('For one that would be matched: its owner, or each of its shares'),
        ...paymentView.pick({ matchedBy: true, waitsBecause: true }).shape,
      }),
    )
    .describe(`The first ${MAX_SHOWN} entries`),
});

const ownersOf = (match: Match | undefined) => match && (match.shares ?? [match]);

/** Writes nothing. Each entry is judged by itself, so a payment that the same file reverses still shows as one. */
export async function previewOf(scope: Scope, { entries, warnings }: Statement, bookedBefore?: string) {
  const sellers = await allSellers(scope);
  const shown = entries.slice(0, MAX_SHOWN);
  const days = [...daysOf(scope, entries)].filter(([one]) => shown.some(({ bookedOn }) => bookedOn === one));
  const verdicts = new Map(
    (await pMap(days, async ([, one]) => [...(await one.verdicts())], CONCURRENCY)).flat(),
  );
  const payments = entries.filter(({ kind }) => kind === 'payment');
  const outlooks = await pMap(
    shown,
    async (entry): Promise<Outlook> =>
      bookedBefore && entry.kind !== 'debit'
        ? { outlook: 'known' }
        : outlookOf(scope, entry, verdicts.get(entry), sellers),
    CONCURRENCY,
  );
  const customers = await findCustomers(
    scope,
    unique(
      outlooks.flatMap(({ match }) => ownersOf(match)?.flatMap(({ customerId }) => customerId ?? []) ?? []),
    ),
  );
  const nameOf = ({ customerId, sellerEic }: Owner) =>
    customerId
      ? customers.get(customerId)!.name
      : factOn(sellers.find(({ eic }) => eic === sellerEic)!.history, scope.today).name;
  return statementPreview.parse({
    entries: entries.length,
    payments: payments.length,
    received: amountText(sumOfAmounts(payments)),
    warnings,
    bookedBefore,
    first: outlooks.map(({ match, ...outlook }, at) => ({
      ...shown[at],
      ...outlook,
      matchedBy: match?.by,
      goesTo: ownersOf(match)?.map((owner) => ({ amount: shown[at]!.amount, ...owner, name: nameOf(owner) })),
    })),
  });
}
