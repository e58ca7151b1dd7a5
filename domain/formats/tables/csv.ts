import { CsvError, parse } from 'csv-parse/sync';
import { invalidLine } from '../../values/errors.ts';
import { say } from '../../values/messages/message.ts';
import type { Row } from './table.ts';
import { TABLE_LIMITS, addRow } from './table.ts';

/** How far a text has been read. */
export interface CsvPosition {
  separator?: string;
  /** The number of the line that `rest` starts on. */
  line: number;
  /** A record that has begun and not ended. */
  rest: string;
}

interface Line {
  line: number;
  text: string;
}

/** The comma comes last, as it is also the decimal mark in files with any of the others. */
const SEPARATORS = [';', '\t', '|', ','];
const SAMPLE_LINES = 500;
const MAX_PADDING = 256;
const LINE_END = /\r{0,3}\n|\r/;
/** Some DOS programs end a file with Ctrl-Z. */
const isBlank = (text: string) => /^[\s;,|]*$/.test(text) || text === '\u001a';

/** The line that is reached by reading this text on from a position. */
export const lineAfter = (text: string, { line = 1, rest = '' }: Partial<CsvPosition>) =>
  line + (rest + text).split(LINE_END).length - 1;

/** The records that end in this piece of a text, which may be cut anywhere. Moves the position on. */
export function readCsvPiece(piece: string, position: CsvPosition, isLast: boolean): Row[] {
  const text = position.rest + piece;
  // A CR at the end may be half of a CRLF.
  const held = !isLast && text.endsWith('\r') ? /\r{1,3}$/.exec(text.slice(-3))![0] : '';
  const whole = text.slice(0, text.length - held.length);
  const hasNul = whole.includes('\0');
  const texts = whole.split(whole.includes('\r') ? LINE_END : '\n');

  const lines: Line[] = [];
  for (const [index, content] of texts.entries()) {
    const line = position.line + index;
    if (content.length > TABLE_LIMITS.lineCharacters)
      throw invalidLine(line, say('table.lineTooLong', { most: TABLE_LIMITS.lineCharacters }));
    if (!isLast && index === texts.length - 1) break;
    const kept = hasNul ? withoutPadding(content, line) : content;
    if (!isBlank(kept)) lines.push({ line, text: kept });
  }
  const rows: Row[] = [];
  const separator = lines.length > 0 ? (position.separator ??= separatorOf(lines)) : ',';
  const openLine = addRecords(rows, lines, separator, isLast);

  const finished = openLine === undefined ? texts.length - 1 : openLine - position.line;
  position.line += finished;
  position.rest = texts.slice(finished).join('\n') + held;
  if (position.rest.length > 2 * TABLE_LIMITS.lineCharacters) throw unclosed(position.line);
  return rows;
}

/** Fixed-width exports pad a cell's end with NULs. Anywhere else they stand for bytes that were lost. */
function withoutPadding(content: string, line: number): string {
  const [first = '', ...others] = content.split('\0');
  const isPadding = others.length <= MAX_PADDING && others.every((after) => /^($|[;\t|,"])/.test(after));
  if (!isPadding) throw invalidLine(line, say('table.nulCharacters'));
  return first + others.join('');
}

/** Answers with the line of a record whose quotation mark is still open at the end. */
function addRecords(rows: Row[], lines: Line[], separator: string, isLast: boolean): number | undefined {
  // The parser is several times slower than splitting, so it gets only the stretch that has quotation marks.
  const hasQuote = ({ text }: Line) => text.includes('"');
  const from = lines.findIndex(hasQuote);
  const to = lines.findLastIndex(hasQuote) + 1;
  const split = (plain: Line[]) =>
    plain.forEach(({ line, text }) => addRow(rows, line, text.split(separator)));
  split(lines.slice(0, Math.max(0, from)));
  let index = from;
  try {
    const quoted = lines.slice(from, to).map(({ text }) => text);
    parse(quoted.join('\n'), {
      delimiter: separator,
      record_delimiter: '\n',
      relax_column_count: true,
      relax_quotes: true,
      ltrim: true,
      max_record_size: TABLE_LIMITS.lineCharacters,
      on_record: (cells: string[]) => {
        addRow(rows, lines[index]!.line, cells);
        index += cells.join('').split('\n').length;
        return null;
      },
    });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    if (!isLast && error.code === 'CSV_QUOTE_NOT_CLOSED') return lines[index]!.line;
    throw unclosed(lines[index]!.line);
  }
  split(lines.slice(to));
  return undefined;
}

const unclosed = (line: number) => invalidLine(line, say('table.unclosedQuote'));

/** The first separator that most lines have. Title rows may have any of them. */
function separatorOf(lines: Line[]): string {
  const sample = lines.slice(0, SAMPLE_LINES).map(({ text }) => text.replace(/"[^"]*"/g, ''));
  const counts = SEPARATORS.map((separator) => sample.filter((text) => text.includes(separator)).length);
  const most = Math.max(...counts);
  return SEPARATORS[counts.findIndex((count) => count > most / 2)] ?? ',';
}
