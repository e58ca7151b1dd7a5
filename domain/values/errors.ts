import { labelOf } from './messages/labels.ts';
import type { Message, Param } from './messages/message.ts';
import { joined, say } from './messages/message.ts';
import { worded } from './messages/words.ts';

export interface Fault {
  field?: string;
  /** Where the input tells more of the field than its path does. Beside a line, it names the column. */
  label?: Param;
  /** Where several sheets of a workbook are read. */
  sheet?: string;
  line?: number;
  detail: Message;
}

/** Something a caller asked for and cannot have. Its reason names the cause and is safe to show. */
export class Refusal extends Error {
  readonly reason: Message;
  /** The fields or lines that are the cause, where some are. */
  readonly faults: Fault[];

  constructor(reason: Message, faults: Fault[] = []) {
    super(worded(reason));
    this.reason = reason;
    this.faults = faults;
  }
}

/** A failure whose message quotes no person, secret or other system, and so may stand in the log. */
export class PlainError extends Error {}

/** Why a command or the service's start cannot go on. Only a terminal shows it, so it is English prose. */
export class CommandError extends Error {}

export class InvalidInput extends Refusal {
  constructor(...faults: Fault[]) {
    super(describeFaults(faults), faults);
  }
}

/** The input is well formed, but contradicts what is already recorded. */
export class Conflict extends Refusal {}
export class NotFound extends Refusal {}
export class TooLarge extends Refusal {}

/** The facts or the pack do not say what a month costs. A billing run parks the account with this reason. */
export class CannotPrice extends Refusal {}

export const invalidField = (field: string, detail: Message) => new InvalidInput({ field, detail });
export const unreadable = (detail: Message) => new InvalidInput({ detail });
export const invalidLine = (line: number, detail: Message) => new InvalidInput({ line, detail });

export const conflictingField = (field: string, detail: Message) =>
  new Conflict(describeFault({ field, detail }), [{ field, detail }]);

export function describeFault({ field, label, sheet, line, detail }: Fault): Message {
  if (line === undefined)
    return field ? say('input.atField', { field: label ?? labelOf(field), detail }) : detail;
  const inLine = { line, detail: label ? say('table.inColumn', { column: label, detail }) : detail };
  return sheet === undefined
    ? say('input.atLine', inLine)
    : say('input.atLineOfSheet', { ...inLine, sheet: quoted(sheet) });
}

const describeFaults = (faults: Fault[]) =>
  faults.length === 1
    ? describeFault(faults[0]!)
    : say('input.faults', { faults: joined(faults.map(describeFault), '; ') });

export const cutShort = (text: string, length = 60) =>
  text.length > length ? `${text.slice(0, length)}…` : text;

/** Users' text in a message: in quotes, escaped and cut short. */
export const quoted = (text: string) => JSON.stringify(cutShort(text));

export function invariant(condition: unknown, what: string): asserts condition {
  if (!condition) throw new PlainError(`Broken invariant: ${what}`);
}
