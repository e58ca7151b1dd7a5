/** Something a caller asked for and cannot have. The message names the cause and is safe to show. */
export class Refusal extends Error {}

/** A failure whose message quotes no person, secret or other system, and so may stand in the log. */
export class PlainError extends Error {}

export interface Fault {
  field?: string;
  /** Where several sheets of a workbook are read. */
  sheet?: string;
  line?: number;
  detail: string;
}

export class InvalidInput extends Refusal {
  readonly faults: Fault[];

  constructor(...faults: Fault[]) {
    super(faults.map(describeFault).join('; '));
    this.faults = faults;
  }
}

/** The input is well formed, but contradicts what is already recorded. */
export class Conflict extends Refusal {}
export class NotFound extends Refusal {}
export class TooLarge extends Refusal {}

/** The facts or the pack do not say what a month costs. A billing run parks the account with this message. */
export class CannotPrice extends Refusal {}

export const invalidField = (field: string, detail: string) => new InvalidInput({ field, detail });
export const unreadable = (detail: string) => new InvalidInput({ detail });
export const invalidLine = (line: number, detail: string) => new InvalidInput({ line, detail });

function describeFault({ field, sheet, line, detail }: Fault): string {
  if (line !== undefined && sheet !== undefined) return `line ${line} of sheet ${quoted(sheet)}: ${detail}`;
  if (line !== undefined) return `line ${line}: ${detail}`;
  return field ? `${field}: ${detail}` : detail;
}

export const cutShort = (text: string, length = 60) =>
  text.length > length ? `${text.slice(0, length)}…` : text;

/** Users' text in a message: in quotes, escaped and cut short. */
export const quoted = (text: string) => JSON.stringify(cutShort(text));

export function invariant(condition: unknown, what: string): asserts condition {
  if (!condition) throw new PlainError(`Broken invariant: ${what}`);
}
