import { invalidLine, quoted } from '../../values/errors.ts';
import { day } from '../../values/fields.ts';
import { say } from '../../values/messages/message.ts';
import type { Euros } from '../../values/money.ts';
import { decimal } from '../../values/money.ts';
import type { Day } from '../../values/time/days.ts';
import { dayAt, isInKnownYears } from '../../values/time/local-time.ts';
import type { Element } from '../xml/read-xml.ts';
import { allAt, textAt } from '../xml/read-xml.ts';
import { detailsOf } from './camt-details.ts';
import { inShareableParts } from './remittance.ts';
import { isMarkedAsReturn } from './returns.ts';
import type { Booking, EntryKind, Findings, Part } from './statement.ts';
import { checkBalances, compact, isCredit, netOf, referenceOf, skip } from './statement.ts';

const STATEMENTS = ['BkToCstmrStmt/Stmt', 'BkToCstmrDbtCdtNtfctn/Ntfctn', 'BkToCstmrAcctRpt/Rpt'];
const PART_AMOUNTS = ['Amt', 'AmtDtls/TxAmt/Amt', 'AmtDtls/CntrValAmt/Amt', 'AmtDtls/InstdAmt/Amt'];

/** camt.052, camt.053 and camt.054. They and their versions differ only in where a few values stand. */
export function readCamt(root: Element, iban: string, findings: Findings): void {
  const statements = STATEMENTS.flatMap((path) => allAt(root, path));
  if (statements.length === 0) {
    const { name, line } = root.children[0] ?? root;
    throw invalidLine(line, say('camt.noStatement', { name: quoted(name) }));
  }
  for (const statement of statements) {
    const account = textAt(statement, 'Acct/Id/IBAN', 'Acct/Id/Othr/Id');
    if (!account) throw invalidLine(statement.line, say('camt.noAccount'));
    findings.accounts.add(compact(account));
    const entries = allAt(statement, 'Ntry');
    if (compact(account) !== iban) {
      skip(findings, 'other-account', entries.length);
      continue;
    }
    const bookings = entries.flatMap((entry) => bookingOf(entry, iban, findings) ?? []);
    findings.statements.push(bookings);
    const [opening, closing] = [balanceOf(statement, 'OPBD', 'PRCD'), balanceOf(statement, 'CLBD')];
    checkBalances(findings, bookings, { line: statement.line, opening, closing });
  }
}

function bookingOf(entry: Element, iban: string, findings: Findings): Booking | void {
  const { line } = entry;
  const status = textAt(entry, 'Sts/Cd', 'Sts/Prtry', 'Sts') ?? 'BOOK';
  if (status.toUpperCase() !== 'BOOK') return skip(findings, 'not-booked');
  const [stated] = allAt(entry, 'Amt');
  if (!stated?.attributes.Ccy) throw invalidLine(line, say('camt.noAmount'));
  if (!isInEuros(stated)) return skip(findings, 'other-currency');
  const transactions = allAt(entry, 'NtryDtls/TxDtls');
  const isReturn = transactions.length > 0 && transactions.every(isMarkedAsReturn);
  const whole = { kind: kindOf(entry, isReturn), amount: amountOf(stated) };
  if (whole.amount.isZero()) return skip(findings, 'zero');

  const booking = {
    line,
    format: 'camt' as const,
    bankReference: referenceOf(textAt(entry, 'AcctSvcrRef'), line),
    bookedOn: dayOf(entry),
  };
  const isBatch = transactions.length > 1 || Number(textAt(entry, 'NtryDtls/Btch/NbOfTxs')) > 1;
  if (!isBatch) {
    const { text = textAt(entry, 'AddtlNtryInf'), ...details } = detailsOf(transactions[0], whole.kind, iban);
    // A lone transaction may give what was sent, in any currency. The entry's amount is what arrived.
    return { ...booking, parts: inShareableParts({ ...whole, ...details, text }) };
  }

  const parts = partsOf(transactions, whole, iban);
  if (parts) return { ...booking, parts: parts.flatMap(inShareableParts) };
  findings.warnings.push(say('camt.batchNotSplit', { line }));
  return { ...booking, parts: [whole] };
}

/** One missing amount is what the others leave. Undefined if the batch cannot be split to the cent. */
function partsOf(transactions: Element[], whole: Part, iban: string): Part[] | undefined {
  const parts = transactions.map((transaction) => {
    const kind = kindWithin(whole, transaction);
    const stated = PART_AMOUNTS.flatMap((path) => allAt(transaction, path)).find(isInEuros);
    return { kind, amount: stated && amountOf(stated), ...detailsOf(transaction, kind, iban) };
  });
  const known = parts.filter((part): part is typeof part & Part => part.amount !== undefined);
  if (known.length === 0 || known.length < parts.length - 1) return undefined;
  const rest = netOf([whole]).minus(netOf(known)).abs();
  const all = parts.map((part) => ({ ...part, amount: part.amount ?? rest }));
  return netOf(all).equals(netOf([whole])) ? all.filter(({ amount }) => !amount.isZero()) : undefined;
}

/** A netted batch has parts that go the other way, and any part may be a return. */
function kindWithin(whole: Part, transaction: Element): EntryKind {
  const own = textAt(transaction, 'CdtDbtInd') ? kindOf(transaction) : whole.kind;
  if (isMarkedAsReturn(transaction)) return isCredit(own) ? 'returned' : 'reversal';
  return isCredit(own) === isCredit(whole.kind) ? whole.kind : own;
}

function kindOf(entry: Element, isReturn = false): EntryKind {
  const direction = textAt(entry, 'CdtDbtInd')?.toUpperCase();
  const reversal = textAt(entry, 'RvslInd')?.toLowerCase() ?? 'false';
  if (!/^(true|false|1|0)$/.test(reversal)) throw invalidLine(entry.line, say('camt.badReversalMark'));
  const isReversal = reversal === 'true' || reversal === '1' || isReturn || isMarkedAsReturn(entry);
  if (direction === 'CRDT') return isReversal ? 'returned' : 'payment';
  if (direction === 'DBIT') return isReversal ? 'reversal' : 'debit';
  throw invalidLine(entry.line, say('camt.badDirection'));
}

const isInEuros = ({ attributes }: Element) => compact(attributes.Ccy ?? '') === 'EUR';

function amountOf({ text, line }: Element): Euros {
  if (/^\+?(\d{1,12}(\.\d{0,2}0{0,3})?|\.\d\d?)$/.test(text)) return decimal(text);
  throw invalidLine(line, say('camt.notAnAmount', { text: quoted(text) }));
}

function dayOf(entry: Element): Day {
  const text = textAt(entry, 'BookgDt/Dt', 'BookgDt/DtTm', 'ValDt/Dt', 'ValDt/DtTm');
  if (!text) throw invalidLine(entry.line, say('camt.noDay'));
  const written = text.slice(0, 10);
  const instant = /T.{5,18}(Z|[+-]\d\d:\d\d)$/.test(text) ? Date.parse(text) : NaN;
  const hasOffset = !Number.isNaN(instant);
  if (
    !day.safeParse(written).success ||
    /^\d/.test(text.slice(10)) ||
    (hasOffset && !isInKnownYears(instant))
  )
    throw invalidLine(entry.line, say('camt.notADay', { text: quoted(text) }));
  return hasOffset ? dayAt(instant) : written;
}

function balanceOf(statement: Element, ...codes: string[]): Euros | undefined {
  const balance = allAt(statement, 'Bal').find(
    (one) => codes.includes(textAt(one, 'Tp/CdOrPrtry/Cd') ?? '') && allAt(one, 'Amt').some(isInEuros),
  );
  return balance && netOf([{ kind: kindOf(balance), amount: amountOf(allAt(balance, 'Amt')[0]!) }]);
}
