import { InvalidInput, TooLarge, quoted, unreadable } from '../../values/errors.ts';
import type { Message, Wording } from '../../values/messages/message.ts';
import { say } from '../../values/messages/message.ts';
import { isWorkbookArchive, isZip, namesIn, unzipped } from '../tables/zip.ts';
import type { Findings } from './statement.ts';
import { STATEMENT_LIMITS } from './statement.ts';

/** Folders, and what macOS and Windows leave in them. */
const LITTER = /[/\\]$|(^|[/\\])(__MACOSX[/\\]|\._|\.DS_Store$|Thumbs\.db$|desktop\.ini$)/i;
const STATEMENT_NAME = /\.(xml|csv|tsv|xlsx?|ods|zip)$/i;
const PRINTOUT_NAME = /\.(pdf|html?|rtf|docx?)$/i;

export const isZipOfFiles = (bytes: Uint8Array) => isZip(bytes) && !isWorkbookArchive(namesIn(bytes) ?? []);

/** A file that may hold entries must be read, or the whole zip is refused. Any other is named in a warning. */
export async function readZip(
  archive: Uint8Array,
  { iban, findings }: { iban: string; findings: Findings },
  readFile: (bytes: Uint8Array) => Promise<void>,
): Promise<void> {
  const files = unzipped(archive, {
    words: { archive: 'zip', files: 'files' },
    mostBytes: STATEMENT_LIMITS.unzippedBytes,
    isWanted: (name) => !LITTER.test(name),
    damaged: () => unreadable(say('statementZip.damaged')),
  }).toSorted((one, other) => one.name.localeCompare(other.name, 'en', { numeric: true }));
  const mayHoldEntries = ({ name, bytes }: (typeof files)[number]) =>
    bytes.length > 0 && (STATEMENT_NAME.test(name) || (!PRINTOUT_NAME.test(name) && bytes.includes(iban)));
  const { true: statements = [], false: others = [] } = Object.groupBy(
    files,
    (file) => `${mayHoldEntries(file)}` as const,
  );
  const passedOver = others.map(({ name }) => quoted(name));
  if (statements.length === 0)
    throw unreadable(
      say('statementZip.noStatement', { count: passedOver.length, names: passedOver.slice(0, 10) }),
    );

  const { warnings } = findings;
  for (const { name, bytes } of statements) {
    const inFile = (detail: Wording) => say('statementZip.inFile', { name: quoted(name), detail });
    const from = warnings.length;
    try {
      // Each could unpack to the limit again.
      if (isZip(bytes)) throw unreadable(say('statementZip.nested'));
      await readFile(bytes);
    } catch (error) {
      throw placed(error, inFile);
    }
    for (let at = from; at < warnings.length; at++) warnings[at] = inFile(warnings[at]!);
  }
  warnings.push(...passedOver.map((name) => say('statementZip.fileNotRead', { name })));
}

function placed(error: unknown, inFile: (detail: Wording) => Message): unknown {
  if (error instanceof InvalidInput)
    return new InvalidInput(...error.faults.map((one) => ({ ...one, detail: inFile(one.detail) })));
  return error instanceof TooLarge ? new TooLarge(inFile(error.reason)) : error;
}
