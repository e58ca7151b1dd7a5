import * as z from 'zod';
import type { Earlier, Verdict } from '../../../domain/formats/bank/recognise.ts';
import { recognise } from '../../../domain/formats/bank/recognise.ts';
import { entrySighting } from '../../../domain/formats/bank/statement.ts';
import type { BankEntry, EntryKind } from '../../../domain/formats/bank/statement.ts';
import type { Day } from '../../../domain/values/time/days.ts';
import { unique } from '../../platform/batches.ts';
import { dataIn } from '../../platform/erasing.ts';
import type { Storage } from '../../platform/scope.ts';
import type { Write } from '../../platform/table/collection.ts';
import { collection, create } from '../../platform/table/collection.ts';
import type { Payment } from '../payments/items.ts';
import { REPLACED_BY_PARTS, payments } from '../payments/items.ts';
import { bankPaymentsOn, withOldKeys } from './old-keys.ts';

/** A payment was booked, a file named it in another way, or with no `sighting`, it was withdrawn. */
const storedMark = z.object({
  paymentId: z.string(),
  statementId: z.string(),
  sighting: entrySighting.optional(),
  isBooking: z.literal(true).optional(),
});
type Mark = z.infer<typeof storedMark>;

/** The references of one that a clerk has found to be a copy name its original. */
type Booked = Earlier & { copyOf?: string; isGone: boolean };

const bookedOf = ({ id, bank, amount, note, isRepeat, mayRepeat }: Payment): Booked => ({
  ...bank,
  id,
  kind: bank?.kind as EntryKind,
  amount: amount.replace('-', ''),
  sightings: [],
  copyOf: isRepeat && mayRepeat?.paymentId,
  isGone: !bank || note === REPLACED_BY_PARTS,
});

/** Of a day, numbered as they were made. They hold nothing of the payer. */
const marks = collection('invoicing', 'bank-mark', storedMark);
const numberOf = (count: number) => String(count).padStart(7, '0');

/**
 * One statement's entries of one day, against what is booked on that day. Each booking takes the day's next mark, so a
 * verdict that another statement has outdated cannot commit.
 */
export class BankDay {
  readonly #storage: Storage;
  readonly #statementId: string;
  readonly #day: Day;
  readonly #entries: BankEntry[];
  readonly #marks: Mark[] = [];
  readonly #byKey: Map<string, BankEntry[]>;
  readonly #booked = new Map<string, Booked>();
  #inJournal?: string[];
  #verdicts?: Map<BankEntry, Verdict>;

  constructor(storage: Storage, entries: BankEntry[], statementId: string) {
    this.#storage = storage;
    this.#statementId = statementId;
    this.#day = entries[0]!.bookedOn;
    this.#entries = entries;
    this.#byKey = Map.groupBy(entries, ({ key }) => key);
  }

  get size(): number {
    return this.#marks.length;
  }

  /** As things stand now. */
  async verdicts(): Promise<Map<BankEntry, Verdict>> {
    // Before the marks, so that a payment without one is surely from before there were any.
    this.#inJournal ??= await bankPaymentsOn(this.#storage, this.#day);
    const added = await this.#newMarks();
    if (added.some((mark) => !this.#isForeseen(mark))) this.#verdicts = undefined;
    for (const mark of added) {
      this.#marks.push(mark);
      if (!mark.sighting) this.#booked.delete(mark.paymentId);
    }
    return (this.#verdicts ??= await this.#judge(this.#inJournal));
  }

  mark(paymentId: string, entry?: BankEntry, isBooking?: true): Write {
    const sighting = entry && entrySighting.parse(entry);
    const mark = { paymentId, statementId: this.#statementId, sighting, isBooking };
    return create(marks.of(this.#day).key(numberOf(this.#marks.length + 1)), mark);
  }

  /** Mostly there is only the last entry's own, and reading by key is the cheaper. */
  async #newMarks(): Promise<Mark[]> {
    const [{ table }, own] = [this.#storage, marks.of(this.#day)];
    const [next, further] = await table.getMany([1, 2].map((step) => own.key(numberOf(this.size + step))));
    return dataIn(further ? (await table.page(own, { after: numberOf(this.size) })).items : [next]);
  }

  /** It carries out one of the verdicts, so the others still hold. */
  #isForeseen({ statementId, sighting, paymentId, isBooking }: Mark): boolean {
    const [entry, another] =
      (statementId === this.#statementId && sighting && this.#byKey.get(sighting.key)) || [];
    if (!entry || another) return false;
    const verdict = this.#verdicts?.get(entry);
    return verdict?.is === 'same' ? verdict.earlier.id === paymentId : Boolean(isBooking);
  }

  async #judge(inJournal: string[]): Promise<Map<BankEntry, Verdict>> {
    const ids = unique([...inJournal, ...this.#marks.map(({ paymentId }) => paymentId)]);
    const unread = ids.filter((id) => !this.#booked.has(id));
    for (const [id, payment] of await this.#storage.table.findMany(payments, unread))
      this.#booked.set(id, bookedOf(payment));

    for (const one of this.#booked.values()) one.sightings = [];
    for (const { paymentId, sighting } of this.#marks) {
      const own = this.#booked.get(paymentId)!;
      const original = this.#booked.get(own.copyOf ?? paymentId);
      if (sighting) (original?.amount === own.amount ? original : own).sightings.push(sighting);
    }
    const marked = new Set(this.#marks.flatMap(({ paymentId, isBooking }) => (isBooking ? paymentId : [])));
    const earlier = [...this.#booked.values()].filter(
      ({ id, sightings, isGone }) => !isGone && (sightings.length > 0 || !marked.has(id)),
    );
    const old = earlier.filter(({ id }) => !marked.has(id));
    return withOldKeys(this.#storage, this.#entries, old, () => recognise(this.#entries, earlier));
  }
}

/** Debits are not booked, so they have no day. A dry run has no statement. */
export function daysOf(storage: Storage, entries: readonly BankEntry[], statementId = ''): Map<Day, BankDay> {
  const byDay = Map.groupBy(
    entries.filter(({ kind }) => kind !== 'debit'),
    ({ bookedOn }) => bookedOn,
  );
  return new Map([...byDay].map(([day, own]) => [day, new BankDay(storage, own, statementId)]));
}
