import { invalidLine, quoted } from '../../values/errors.ts';
import type { Euros } from '../../values/money.ts';
import { amountText, sum } from '../../values/money.ts';
import type { Day } from '../../values/time/days.ts';

export const STATEMENT_LIMITS = {
  bytes: 4 * 1024 * 1024,
  unzippedBytes: 16 * 1024 * 1024,
  referenceCharacters: 70,
  textCharacters: 1000,
};

/** A `reversal` is a debit that undoes a payment. `returned` is a transfer of our own that has come back. */
export type EntryKind = 'payment' | 'reversal' | 'returned' | 'debit';

/** One of the several things that a transfer pays. A credit note's amount is negative. */
export interface Remitted {
  referenceNumber?: string;
  document?: string;
  amount?: string;
}

export interface Details {
  referenceNumber?: string;
  text?: string;
  /** These three name the other party, which on a debit is the one who was paid. */
  payerName?: string;
  payerCode?: string;
  payerIban?: string;
  /** On whose behalf the payer pays. */
  ultimateName?: string;
  ultimateCode?: string;
  remitted?: Remitted[];
  returnReason?: string;
  endToEndId?: string;
}

/** How a file names an entry. */
export interface Sighting {
  /** The same in every file that gives this entry the same reference. Another entry may have it too. */
  key: string;
  /** A second reference that the bank gave it, which may be its key in a file of another kind. */
  otherKey?: string;
  /** For a part of a batch: the key under which a file without the parts has their total. */
  partOf?: string;
  format?: 'camt' | 'csv';
  /** Where a spreadsheet may have rounded the references: how many of their first digits are sure. */
  keptDigits?: number;
}

export interface BankEntry extends Details, Sighting {
  /** Another statement in the same file has an entry that may be this one. */
  mayRepeat?: true;
  kind: EntryKind;
  /** Euros, above zero. */
  amount: string;
  bookedOn: Day;
}

export type SkipReason = 'other-account' | 'other-currency' | 'not-booked' | 'zero' | 'repeated';

export interface Statement {
  entries: BankEntry[];
  skipped: Partial<Record<SkipReason, number>>;
  warnings: string[];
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
    `the reference ${quoted(text)} is over ${STATEMENT_LIMITS.referenceCharacters} characters`,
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
    `line ${line}: the opening balance and the entries come to ${amountText(reached)}, ` +
      `but the closing balance is ${amountText(closing)}: entries may be missing`,
  );
}
