import { TooLarge, quoted, unreadable } from '../../values/errors.ts';
import { say } from '../../values/messages/message.ts';
import { amountText, sum } from '../../values/money.ts';
import type { Choices } from '../tables/columns.ts';
import { decodeText } from '../tables/decode.ts';
import { isWorkbook, readTables } from '../tables/read-tables.ts';
import type { Understood } from '../tables/understood.ts';
import { readXml } from '../xml/read-xml.ts';
import { readCamt } from './camt.ts';
import { keyedEntries } from './keys.ts';
import { readStatementTables } from './statement-table.ts';
import type { BankEntry, Findings, Statement } from './statement.ts';
import { STATEMENT_LIMITS, compact, isCredit } from './statement.ts';
import { isZipOfFiles, readZip } from './zipped.ts';

export type { BankEntry, EntryKind, Statement } from './statement.ts';

const MAX_WARNINGS = 20;

/** The booked euro entries of one account, from camt, a bank's CSV or a zip of those. A file is read whole or refused. */
export async function readStatement(
  bytes: Uint8Array,
  options: { iban: string; choices?: Choices },
): Promise<Statement & { understood: Understood }> {
  checkSize(bytes);
  const iban = compact(options.iban);
  const findings: Findings = { accounts: new Set(), statements: [], skipped: {}, warnings: [] };
  let columns: Understood | undefined;
  async function read(file: Uint8Array): Promise<void> {
    checkSize(file);
    const text = isWorkbook(file) ? '' : decodeText(file);
    if (text.trimStart().startsWith('<')) readCamt(readXml(asDeclared(text, file)), iban, findings);
    else {
      const own = await readStatementTables(await readTables(file), iban, findings, options.choices);
      columns ??= own;
    }
  }
  await (isZipOfFiles(bytes) ? readZip(bytes, { iban, findings }, read) : read(bytes));

  const { accounts, skipped, warnings } = findings;
  if (accounts.size > 0 && !accounts.has(iban)) {
    const named = [...accounts].slice(0, 10).map(quoted);
    throw unreadable(say('statement.otherAccount', { accounts: named, iban }));
  }
  const entries = keyedEntries(findings);
  const more = warnings.splice(MAX_WARNINGS).length;
  return {
    entries,
    skipped,
    warnings: more > 0 ? [...warnings, say('statement.moreWarnings', { more })] : warnings,
    understood: { columns: [], ...columns, ...entriesUnderstood(entries) },
  };
}

function entriesUnderstood(entries: BankEntry[]): Partial<Understood> {
  const days = entries.map(({ bookedOn }) => bookedOn).toSorted();
  const totalOf = (of: string, areCredits: boolean) => {
    const amounts = entries.filter(({ kind }) => isCredit(kind) === areCredits).map(({ amount }) => amount);
    return { of, value: amountText(sum(amounts)), unit: '€' };
  };
  return {
    units: ['€'],
    first: days[0],
    last: days.at(-1),
    totals: [totalOf('credits', true), totalOf('debits', false)],
  };
}

function checkSize(bytes: Uint8Array): void {
  if (bytes.length > STATEMENT_LIMITS.bytes) throw new TooLarge(say('statement.tooLarge'));
}

/** Only a code page needs its declaration. Unicode shows in the bytes, and editors leave a stale declaration behind. */
function asDeclared(text: string, bytes: Uint8Array): string {
  const codePage = /^\s*<\?xml[^>]*encoding=["'](iso-8859-(?:[1-4]|1[35])|windows-125[0-8])["']/i.exec(
    text.slice(0, 200),
  );
  const isByteForCharacter = text.length === bytes.length;
  return codePage && isByteForCharacter ? new TextDecoder(codePage[1]).decode(bytes) : text;
}
