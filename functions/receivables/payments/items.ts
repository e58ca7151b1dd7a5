import * as z from 'zod';
import { ledgerEntry } from '../../../domain/accounts/ledger/entry.ts';
import { lookalikeLists } from '../../../domain/accounts/ledger/reversals.ts';
import { bankEntry } from '../../../domain/formats/bank/statement.ts';
import { DISAGREEMENTS } from '../../../domain/formats/bank/whose.ts';
import { day, euros } from '../../../domain/values/fields.ts';
import type { Message } from '../../../domain/values/messages/message.ts';
import { say, wording } from '../../../domain/values/messages/message.ts';
import { bookedFields } from '../../ledger/booked-routes.ts';
import { sha256 } from '../../platform/hash.ts';
import { collection } from '../../platform/table/collection.ts';

const text = z.string().optional();

const owner = z.object({ customerId: text, sellerEic: text, invoiceNumber: text });
export type Owner = z.infer<typeof owner>;

export const bankDetails = z.object({
  kind: z.string(),
  referenceNumber: text,
  text,
  payerName: text,
  payerCode: text,
  payerIban: text,
  ultimateName: text.describe('On whose behalf the payer pays'),
  ultimateCode: text,
  remitted: z
    .array(z.object({ referenceNumber: text, document: text, amount: euros.optional() }))
    .optional()
    .describe('The several things that the transfer says it pays'),
  returnReason: text,
});

/** The stored note by which a batch's total that has given way is known. */
export const REPLACED_BY_PARTS = 'Booked again as its parts';

const shownNote = (note: unknown) => (note === REPLACED_BY_PARTS ? say('payment.replacedByParts') : note);

export const paymentView = z
  .object({
    id: z.string(),
    amount: euros.describe("Negative for a bank's reversal"),
    receivedOn: day,
    status: z
      .enum(['matched', 'unmatched', 'reversed', 'other', 'returned'])
      .describe(
        '`other` is money that has nothing to do with our invoices, and `returned` a refund that came back',
      ),
    ...owner.shape,
    shares: z
      .array(owner.extend({ amount: euros }))
      .optional()
      .describe('In place of one owner'),
    matchedBy: z.enum(['clerk', 'reference', 'invoice-number', 'payer-code']).optional(),
    note: z.preprocess(shownNote, wording).optional(),
    waitsBecause: z
      .enum([
        ...DISAGREEMENTS,
        'sums-do-not-add-up',
        'unknown-share',
        'may-repeat',
        'unknown-return',
        'unknown-reversal',
      ])
      .optional()
      .describe('Absent where it simply names nobody'),
    mayRepeat: z
      .object({ paymentId: text, receivedOn: day })
      .optional()
      .describe(
        'What an earlier statement brought, and this may be a copy of. If it is, a reversal takes it off the books.',
      ),
    refundId: text,
    sentBackAs: text.describe('The refund that takes it back to its payer. Its status is then `other`.'),
    bank: bankDetails.optional(),
  })
  .meta({ id: 'Payment' });

const storedPayment = paymentView.extend({
  ...bookedFields,
  note: text,
  /** The entries that took the money out of suspense, until they are undone. */
  placement: z.union([ledgerEntry, z.array(ledgerEntry)]).optional(),
  placements: z.int(),
  format: bankEntry.shape.format,
  /** A clerk has found it to be a copy. */
  isRepeat: z.literal(true).optional(),
  /** The copies of this one. */
  repeatIds: z.array(z.string()).optional(),
});
export type Payment = z.infer<typeof storedPayment>;

export const statementView = z
  .object({
    id: z.string(),
    receivedOn: day,
    status: z.enum(['booking', 'booked']),
    entries: z.int(),
    done: z.int(),
    counts: z
      .record(z.string(), z.int())
      .describe('The entries by what became of them, and those of the file that were passed over'),
    warnings: z.array(wording),
    bookedBefore: day
      .optional()
      .describe(
        'In the answer to a file sent again: the day on which it was taken. Nothing is booked now, and the counts are of that time.',
      ),
  })
  .meta({ id: 'BankStatement' });
const storedStatement = statementView.omit({ bookedBefore: true }).extend({ large: z.string() });
export type StatementRecord = z.infer<typeof storedStatement>;

/** What became of one entry of a statement. */
export interface Booking {
  fate: 'matched' | 'unmatched' | 'reversed' | 'known' | 'refund-paid' | 'refund-returned' | 'other-debit';
  warning?: Message;
}

export const payments = collection('invoicing', 'payment', storedPayment);
/** Copies of those that wait for a clerk. */
export const unmatchedPayments = collection('invoicing', 'unmatched-payment', storedPayment);

export const statements = collection('invoicing', 'bank-statement', storedStatement);
export const statementEntries = collection('invoicing', 'bank-entries', z.array(bankEntry));
/** The ids of those that are still being booked. */
export const unbookedStatements = collection('invoicing', 'unbooked-statement', z.string());

export const hashOf = (...parts: unknown[]) => sha256(JSON.stringify(parts)).slice(0, 24);

/** By a hash of a reference and an amount. */
export const lookalikes = collection('invoicing', 'lookalikes', lookalikeLists);

/** By a hash of an IBAN, and in newer keys the customer: one to whom a payment from there was once matched. */
export const knownPayers = collection('invoicing', 'known-payer', z.string());
