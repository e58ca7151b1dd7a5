import { say } from '../../values/messages/message.ts';
import { amountText } from '../../values/money.ts';
import { fitted } from '../xml/characters.ts';
import { withoutOverlap } from './overlap.ts';
import { SPREADSHEET_DIGITS, isLongNumber, looksRounded } from './references.ts';
import { MAX_SHARES } from './remittance.ts';
import type { BankEntry, Booking, EntryKind, Findings, Part } from './statement.ts';
import { STATEMENT_LIMITS, compact, isCredit, skip } from './statement.ts';

type Unkeyed = Omit<BankEntry, 'key'>;

/** FNV-1a in 64 bits. Keys are stored, so neither it nor what goes into it may change. */
function digest(facts: unknown[]): string {
  const step = (hash: bigint, byte: number) => BigInt.asUintN(64, (hash ^ BigInt(byte)) * 0x100000001b3n);
  return Buffer.from(JSON.stringify(facts)).reduce(step, 0xcbf29ce484222325n).toString(16);
}

/** A fee or a reversal may share its payment's reference. Both kinds of credit share a key, as CSV may not tell them apart. */
const keyOf = (reference: string, kind: EntryKind) =>
  encodeURIComponent(reference) + (isCredit(kind) ? '' : `:${kind}`);

/** Gives each entry a key that depends on neither its place in the file nor the file's period. */
export function keyedEntries(findings: Findings): BankEntry[] {
  const statements = findings.statements.map((bookings) => {
    const numbered = twinCounter();
    return sharingReferences(withRoundingNoted(bookings), findings).flatMap((group) =>
      entriesOf(group, numbered),
    );
  });
  const entries = withoutOverlap(statements);
  skip(findings, 'repeated', statements.flat().length - entries.length);
  const unreferenced = entries.filter(({ key, kind }) => key.startsWith('/') && kind !== 'debit');
  if (unreferenced.length > 0)
    findings.warnings.push(say('statement.entriesWithoutReference', { count: unreferenced.length }));
  return entries;
}

/** A spreadsheet rounds every long reference, so a single one that is whole shows that none has been. */
function withRoundingNoted(bookings: Booking[]): Booking[] {
  const longOf = ({ bankReference, parts }: Booking) =>
    [bankReference ?? '', parts[0]!.ownReference ?? ''].filter(isLongNumber);
  if (bookings.some((booking) => booking.format === 'camt' || !longOf(booking).every(looksRounded)))
    return bookings;
  return bookings.map((booking) =>
    longOf(booking).length > 0
      ? { ...booking, keptDigits: Math.min(booking.keptDigits ?? Infinity, SPREADSHEET_DIGITS) }
      : booking,
  );
}

/** Bookings under one reference are a batch that the file lists row by row, unless they are the very same. */
function sharingReferences(bookings: Booking[], findings: Findings): Booking[][] {
  const groups = Map.groupBy(bookings, (booking) => {
    const { bankReference, bookedOn, parts } = booking;
    return bankReference ? `${keyOf(bankReference, parts[0]!.kind)} ${bookedOn}` : booking;
  });
  return [...groups.values()].map((group) => {
    if (group.every(({ keptDigits, isInBalance }) => keptDigits ?? isInBalance)) return group;
    const copies = [...Map.groupBy(group, ({ parts }) => JSON.stringify(parts)).values()];
    for (const [first, ...others] of copies) skip(findings, 'repeated', others.length * first!.parts.length);
    return copies.map(([first]) => first!);
  });
}

function entriesOf(group: Booking[], numbered: (key: string) => string): BankEntry[] {
  const { bankReference, bookedOn, format, keptDigits } = group[0]!;
  const parts = group.flatMap((booking) => booking.parts);
  const byOwnReference = Map.groupBy(parts, ({ ownReference }) => ownReference);
  return parts.map((part) => {
    const entry = { ...tidied(part, bookedOn), format, ...(keptDigits && { keptDigits }) };
    const { ownReference, kind } = part;
    const whole = bankReference && keyOf(bankReference, kind);
    const isOwn = ownReference !== bankReference && byOwnReference.get(ownReference)!.length === 1;
    const own = ownReference && isOwn ? keyOf(ownReference, kind) : undefined;
    if (whole && parts.length === 1) return { key: whole, ...(own && { otherKey: own }), ...entry };
    const stem = whole ?? (ownReference && keyOf(ownReference, kind));
    const key = own ?? numbered(stem ? `${stem}/${withinBatch(entry)}` : `/${withinAccount(entry)}`);
    // Rows that share a rounded reference are no batch.
    return { key, ...(whole && !keptDigits && { partOf: whole }), ...entry };
  });
}

/** Only what every kind of file tells alike. */
const withinBatch = ({ amount, referenceNumber }: Unkeyed) => digest([amount, referenceNumber]);

function withinAccount({ kind, bookedOn, amount, referenceNumber, payerName, text, endToEndId }: Unkeyed) {
  const words = [payerName, text].map((one) => compact(one ?? ''));
  return digest([keyOf('', kind), bookedOn, amount, referenceNumber, endToEndId, words]);
}

/** Two equal payments are two payments. It does not matter which of them is the second. */
function twinCounter() {
  const counts = new Map<string, number>();
  return (key: string) => {
    counts.set(key, (counts.get(key) ?? 0) + 1);
    return `${key}/${counts.get(key)}`;
  };
}

function tidied(part: Part, bookedOn: string): Unkeyed {
  const { kind, amount, text, payerName, endToEndId, referenceNumber, payerCode, payerIban } = part;
  const code = (value = '') => fitted(compact(value), STATEMENT_LIMITS.referenceCharacters);
  const words = (value = '') =>
    fitted(value.replace(/\s/g, ' ').normalize('NFC'), STATEMENT_LIMITS.textCharacters);
  const details = Object.entries({
    referenceNumber: code(referenceNumber),
    text: words(text),
    payerName: words(payerName),
    payerCode: code(payerCode),
    payerIban: code(payerIban),
    ultimateName: words(part.ultimateName),
    ultimateCode: code(part.ultimateCode),
    returnReason: words(part.returnReason),
    endToEndId: words(endToEndId),
  }).filter(([, value]) => value);
  // One more than fit in a payment's shares is enough to make it wait.
  const remitted = part.remitted && { remitted: part.remitted.slice(0, MAX_SHARES + 1) };
  return { kind, amount: amountText(amount), bookedOn, ...Object.fromEntries(details), ...remitted };
}
