import * as z from 'zod';
import { ledgerAccountOf } from '../../charges/rating/kind-of.ts';
import type { Pack } from '../../terms/pack/pack.ts';
import { inLanguage } from '../../values/messages/languages.ts';
import type { Language } from '../../values/messages/languages.ts';
import type { Decimal } from '../../values/money.ts';
import { amountText, decimal } from '../../values/money.ts';
import { cell } from '../../values/sheet.ts';
import type { LedgerEntry, Posting } from './entry.ts';

export const journalRow = z
  .object({
    day: cell.day,
    kind: cell.word,
    entryId: cell.text.optional(),
    payerId: cell.text.optional().describe("A customer's id or a seller's EIC"),
    invoiceNumber: cell.text.optional(),
    account: cell.text.describe("From the pack's `ledgerAccounts`"),
    accountName: cell.text,
    vatPercent: cell.decimal.optional(),
    debit: cell.decimal,
    credit: cell.decimal,
    note: cell.text.optional(),
  })
  .meta({ id: 'JournalRow' });
type JournalRow = z.infer<typeof journalRow>;

type Chart = NonNullable<Pack['ledgerAccounts']>;
type Heading = Pick<JournalRow, 'day' | 'kind' | 'entryId' | 'payerId' | 'invoiceNumber' | 'note'>;

const accountOf = ({ account, code = '' }: Posting, chart: Chart) =>
  ledgerAccountOf(code, chart) ?? chart.roles[account];

/** Takes entries one at a time and in any order, as a month may have too many to hold. */
export class Journal {
  readonly #sums = new Map<string, { row: Omit<JournalRow, 'debit' | 'credit'>; amount: Decimal }>();
  readonly #chart: Chart;
  readonly #by: 'entry' | 'day';
  readonly #language: Language;

  constructor(chart: Chart, by: 'entry' | 'day', language: Language) {
    this.#chart = chart;
    this.#by = by;
    this.#language = language;
  }

  get size(): number {
    return this.#sums.size;
  }

  add({ id, kind, bookedOn: day, payer, invoiceNumber, note, postings }: LedgerEntry): void {
    const heading: Heading =
      this.#by === 'day'
        ? { day, kind }
        : { day, kind, entryId: id, payerId: payer?.id, invoiceNumber, note };
    for (const posting of postings) {
      const { code, name } = accountOf(posting, this.#chart);
      const { vatPercent, amount } = posting;
      const key = [day, kind, heading.entryId, code, vatPercent].join(' ');
      const known = this.#sums.get(key);
      if (known) known.amount = known.amount.plus(amount);
      else {
        const row = { ...heading, account: code, accountName: inLanguage(name, this.#language), vatPercent };
        this.#sums.set(key, { row, amount: decimal(amount) });
      }
    }
  }

  rows(): JournalRow[] {
    return [...this.#sums.keys()].toSorted().flatMap((key) => {
      const { row, amount } = this.#sums.get(key)!;
      if (amount.isZero()) return [];
      const size = amountText(amount.abs());
      return {
        ...row,
        ...(amount.isNegative() ? { debit: '0.00', credit: size } : { debit: size, credit: '0.00' }),
      };
    });
  }
}
