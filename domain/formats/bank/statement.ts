import * as z from 'zod';
import { invalidLine, quoted } from '../../values/errors.ts';
import type { Message } from '../../values/messages/message.ts';
import { say } from '../../values/messages/message.ts';
import type { Euros } from '../../values/money.ts';
import { amountText, sum } from '../../values/money.ts';
import type { Day } from '../../values/time/days.ts';

export const STATEMENT_LIMITS = {
  bytes: 4 * 1024 * 1024,
  unzippedBytes: 16 * 1024 * 1024,
  referenceCharacters: 70,
  textCharacters: 1000,
};

const optionalText = z.string().optional();

/** One of the several things that a transfer pays. A credit note's amount is negative. */
const remittedItem = z.object({
  referenceNumber: optionalText,
  document: optionalText,
  amount: optionalText,
});
export type Remitted = z.infer<typeof remittedItem>;

const entryDetails = z.object({
  referenceNumber: optionalText,
  text: optionalText,
  /** These three name the other party, which on a debit is the one who was paid. */
  payerName: optionalText,
  payerCode: optionalText,
  payerIban: optionalText,
  /** On whose behalf the payer pays. */
  ultimateName: optionalText,
  ultimateCode: optionalText,
  remitted: z.array(remittedItem).optional(),
  returnReason: optionalText,
  endToEndId: optionalText,
});
export type Details = z.infer<typeof entryDetails>;

/** How a file names an entry. */
export const entrySighting = z.object({
  /** The same in every file that gives this entry the same reference. Another entry may have it too. */
  key: z.string(),
  /** A second reference that the bank gave it, which may be its key in a file of another kind. */
  otherKey: optionalText,
  /** For a part of a batch: the key under which a file without the parts has their total. */
  partOf: optionalText,
  format: z.enum(['camt', 'csv']).optional(),
  /** Where a spreadsheet may have rounded the references: how many of their first digits are sure. */
  keptDigits: z.int().optional(),
});
export type Sighting = z.infer<typeof entrySighting>;

export const bankEntry = entryDetails.extend({
  ...entrySighting.shape,
  /** Another statement in the same file has an entry that may be this one. */
  mayRepeat: z.literal(true).optional(),
  /** A `reversal` is a debit that undoes a payment. `returned` is a transfer of our own that has come back. */
  kind: z.enum(['payment', 'reversal', 'returned', 'debit']),
  /** Euros, above zero. */
  amount: z.string(),
  bookedOn: z.string(),
});
export type BankEntry = z.infer<typeof bankEntry>;
export type EntryKind = BankEntry['kind'];

export type SkipReason = 'other-account' | 'other-currency' | 'not-booked' | 'zero' | 'repeated';

export interface Statement {
  entries: BankEntry[];
  skipped: Partial<Record<SkipReason, number>>;
  warnings: Message[];
}

export interface Part extends Details {
  kind: EntryKind;
  amount: Euros;
  ownReference?: string;
}

/** One movement on the account, as the bank booked it. A batch has several parts. */
export interface Booking extends Pick<Sighting, 'format' | 'keptDigits'> {
  line: number;
  bankReference?: string;
  bookedOn: Day;
  parts: Part[];
  /** The statement's balances add up with it, so it is no row that was copied twice. */
  isInBalance?: true;
}

/** What a file says, before its entries have keys. */
export interface Findings extends Omit<Statement, 'entries'> {
  accounts: Set<string>;
  /** The bookings of each statement in the file. */
  statements: Booking[][];
}

export function skip({ skipped }: Findings, reason: SkipReason, count = 1): void {
  if (count > 0) skipped[reason] = (skipped[reason] ?? 0) + count;
}

export const compact = (code: string) => code.replace(/\s/g, '').toUpperCase();
export const isCredit = (kind: EntryKind) => kind === 'payment' || kind === 'returned';

export const netOf = (parts: readonly Pick<Part, 'kind' | 'amount'>[]): Euros =>
  sum(parts.map(({ kind, amount }) => (isCredit(kind) ? amount : amount.negated())));

/** Banks fill a field that has no value with a word that says so. */
export function referenceOf(text: string | undefined, line: number): string | undefined {
  if (!text || /^(not ?provided|nonref|n\/a|null|-+|0+)$/i.test(text)) return undefined;
  if (text.length <= STATEMENT_LIMITS.referenceCharacters) return text;
  throw invalidLine(
    line,
    say('statement.referenceTooLong', { text: quoted(text), most: STATEMENT_LIMITS.referenceCharacters }),
  );
}

export function checkBalances(
  findings: Findings,
  bookings: readonly Booking[],
  { line, opening, closing }: { line: number; opening?: Euros; closing?: Euros },
): void {
  const reached = opening?.plus(netOf(bookings.flatMap(({ parts }) => parts)));
  if (!reached || !closing) return;
  if (reached.equals(closing)) {
    for (const booking of bookings) booking.isInBalance = true;
    return;
  }
  findings.warnings.push(
    say('statement.balancesDisagree', { line, reached: amountText(reached), closing: amountText(closing) }),
  );
}
