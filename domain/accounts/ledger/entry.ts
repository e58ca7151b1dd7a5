import * as z from 'zod';
import { ACCOUNT_ROLES } from '../../terms/pack/money.ts';
import { day, euros } from '../../values/fields.ts';
import type { Decimal } from '../../values/money.ts';
import { negated, sumOfAmounts } from '../../values/money.ts';

export const payer = z.object({ kind: z.enum(['customer', 'seller']), id: z.string() });
export type Payer = z.infer<typeof payer>;

/** A customer's id cannot have a colon, so the two kinds never meet. */
export const accountIdOf = ({ kind, id }: Payer) => (kind === 'seller' ? `seller:${id}` : id);
export const payerOfAccount = (accountId: string): Payer =>
  accountId.startsWith('seller:')
    ? { kind: 'seller', id: accountId.slice('seller:'.length) }
    : { kind: 'customer', id: accountId };

const posting = z.object({
  account: z.enum(ACCOUNT_ROLES),
  amount: euros.describe('A debit is positive, and a credit negative'),
  code: z.string().optional().describe("For revenue: the lines' code"),
  month: z.string().optional().describe('For revenue: the month that the lines belong to'),
  vatPercent: z.string().optional(),
});
export type Posting = z.infer<typeof posting>;
type AccountRole = Posting['account'];

const claim = z.object({
  dueOn: day,
  costs: euros.describe('The part that is interest, penalties and costs. The rest is principal.'),
  gas: euros
    .optional()
    .describe('The part of the principal that is for gas, with its VAT. It is paid after the network.'),
  contractIds: z.array(z.string()).optional().describe('Only a claim that has these bears interest'),
});

export const ledgerEntry = z
  .object({
    id: z.string(),
    kind: z.enum([
      'invoice',
      'credit-note',
      'payment',
      'match',
      'reversal',
      'refund',
      'write-off',
      'deposit',
      'deposit-return',
      'dispute',
    ]),
    payer: payer.optional(),
    bookedOn: day.describe('Its day in the journal'),
    valueOn: day.optional().describe('The day from which it counts against claims, where that is earlier'),
    postings: z.array(posting),
    invoiceNumber: z.string().optional().describe('The invoice that it is, or the one that it names'),
    month: z.string().optional().describe('For an invoice: the month that it is for'),
    claim: claim.optional(),
    gasCredited: euros
      .optional()
      .describe('What it takes back of gas that earlier invoices sold, with its VAT'),
    interestBilled: z.record(z.string(), euros).optional().describe('By the overdue invoice'),
    disputed: euros
      .optional()
      .describe('For a dispute, which moves no money: what it adds to the disputed part of its invoice'),
    undoes: z.string().optional().describe('That entry and this one then count for nothing against claims'),
    note: z.string().optional(),
  })
  .meta({ id: 'LedgerEntry' });
export type LedgerEntry = z.infer<typeof ledgerEntry>;

export const invoiceEntryId = (number: string) => `invoice-${number}`;

/** What an entry adds to its payer's balance. */
export const effectOf = ({ postings }: LedgerEntry): Decimal =>
  sumOfAmounts(postings.filter(({ account }) => account === 'receivables'));

export const transfer = (
  amount: string,
  { debit, credit }: { debit: AccountRole; credit: AccountRole },
): Posting[] => [
  { account: debit, amount },
  { account: credit, amount: negated(amount) },
];

/** Nothing is ever removed from the ledger: a wrong entry gets its mirror image. */
export function undoing(entry: LedgerEntry, bookedOn: string, note?: string): LedgerEntry {
  const postings = entry.postings.map((one) => ({ ...one, amount: negated(one.amount) }));
  return {
    id: `undo-${entry.id}`,
    kind: 'reversal',
    payer: entry.payer,
    bookedOn,
    postings,
    undoes: entry.id,
    note,
  };
}
