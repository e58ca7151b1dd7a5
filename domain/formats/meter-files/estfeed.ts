import { invalidLine, quoted, unreadable } from '../../values/errors.ts';
import { parseWithin } from '../../values/json.ts';
import type { Message } from '../../values/messages/message.ts';
import { say } from '../../values/messages/message.ts';
import type { Row, Table } from '../tables/table.ts';
import { addRow } from '../tables/table.ts';

type Json = Record<string, unknown>;

/** What the objects around a period say of it. */
interface Surroundings {
  eic?: unknown;
  resolution?: unknown;
}

const LIMITS = { depth: 16, values: 5_000_000 };
const HEADINGS = ['eic', 'start', 'import_kwh', 'export_kwh', 'import_m3', 'quality', 'minutes'];

/**
 * The Datahub's metering data as a table in our own layout. Its versions and routes wrap the same periods in
 * different ways, so they are looked for at any depth.
 */
export function estfeedTable(text: string): Table & { warnings: Message[] } {
  const lines = linesOfPeriods(text);
  const periods: Row[] = [];
  const warnings: Message[] = [];

  function visit(value: unknown, around: Surroundings, depth: number): void {
    if (depth > LIMITS.depth) throw unreadable(say('meterFile.jsonTooDeep', { depth: LIMITS.depth }));
    if (typeof value !== 'object' || value === null) return;
    const node = value as Json;
    const eic = node.meteringPointEic ?? node.meterEic ?? around.eic;
    const within = { eic, resolution: node.r ?? around.resolution };
    const line = lines[periods.length] ?? 1;
    if ('pS' in node) {
      addRow(periods, line, cellsOf(node, within, line));
      return;
    }
    if (node.inQty ?? node.outQty)
      throw unreadable(say('meterFile.periodWithoutStart', { eic: quoted(cellOf(eic)) }));
    if (node.error && eic) warnings.push(say('meterFile.errorForPoint', { eic: quoted(cellOf(eic)) }));
    for (const child of Object.values(node)) {
      // Version 1 hands data out as JSON in a string.
      const isWrapped = child === node.content && typeof child === 'string' && child.includes('"pS"');
      visit(isWrapped ? parsed(child, line) : child, within, depth + 1);
    }
  }

  visit(parsed(text), {}, 0);
  if (periods.length === 0) throw invalidLine(1, say('meterFile.jsonWithoutPeriods'));
  // A column that nothing fills is left out, as no export differs from an export that is missing.
  const kept = [...HEADINGS.keys()].filter((index) => index < 3 || periods.some(({ cells }) => cells[index]));
  const rows: Row[] = [];
  const keptOf = (cells: string[]) => kept.map((index) => cells[index] ?? '');
  for (const { line, cells } of [{ line: 1, cells: HEADINGS }, ...periods]) addRow(rows, line, keptOf(cells));
  return { rows, warnings };
}

/** The Datahub names directions as the grid sees them: what goes out was consumed. */
function cellsOf({ pS, inQty, outQty }: Json, { eic, resolution }: Surroundings, line: number): string[] {
  const [consumed, produced] = [quantityOf(outQty, 'outQty', line), quantityOf(inQty, 'inQty', line)];
  const isGas = 'm3' in consumed || 'm3' in produced;
  const exported = isGas ? undefined : produced.kwh;
  const length = resolution ?? (isGas ? undefined : 'PT15M');
  return [eic, pS ?? 'null', consumed.kwh, exported, consumed.m3, consumed.rType, length].map(cellOf);
}

function quantityOf(value: unknown, name: string, line: number): Json {
  if (value === undefined || value === null) return {};
  if (typeof value === 'object' && ('kwh' in value || 'm3' in value)) return value;
  throw invalidLine(line, say('meterFile.jsonQuantityUnreadable', { name }));
}

function cellOf(value: unknown): string {
  if (value === undefined || value === null) return '';
  if (typeof value === 'object') return Array.isArray(value) ? '[…]' : '{…}';
  return typeof value === 'string' ? value : JSON.stringify(value);
}

function parsed(text: string, line?: number): unknown {
  try {
    return parseWithin(text, LIMITS);
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    const { message } = error;
    throw invalidLine(
      line ?? lineOfFault(text, message),
      say('meterFile.jsonMalformed', { english: message.replace(/[\s\p{Cc}]+/gu, ' ') }),
    );
  }
}

/** The parser's message has the line, or the text around the fault, or neither if the text ended too soon. */
function lineOfFault(text: string, message: string): number {
  const stated = /\(line (\d+) column/.exec(message)?.[1];
  if (stated) return Number(stated);
  const before = /, \.\.\."(.{10}.*)"(?:\.\.\.)? is not valid/s.exec(message)?.[1];
  const position = before ? text.indexOf(before) + 10 : message.includes('token') ? 0 : text.trimEnd().length;
  return text.slice(0, position).split('\n').length;
}

/** The parser keeps no positions, but it keeps the order. */
function linesOfPeriods(text: string): number[] {
  const lines: number[] = [];
  let line = 1;
  for (const [found] of text.matchAll(/\n|"pS\\?"/g)) {
    if (found === '\n') line++;
    else lines.push(line);
  }
  return lines;
}
