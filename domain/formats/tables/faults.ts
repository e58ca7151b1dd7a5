import type { Fault } from '../../values/errors.ts';
import { InvalidInput } from '../../values/errors.ts';
import { say } from '../../values/messages/message.ts';

export const MAX_FAULTS = 100;

/** What `read` gives. If it refuses its input, the answer is what `tell` makes of the refusal. */
export function attempt<Value, Instead>(read: () => Value, tell: (refusal: InvalidInput) => Instead) {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof InvalidInput)) throw error;
    return tell(error);
  }
}

/** Gathers a file's faults, so that one refusal names them all and the file is put right in one go. */
export class FaultList {
  readonly faults: Fault[];

  /** Keeps `faults` up to date, so that a later reader can go on with the same file. */
  constructor(faults: Fault[] = []) {
    this.faults = faults;
  }

  get isEmpty(): boolean {
    return this.faults.length === 0;
  }

  /** Refuses the file at once when the list is full, as one wrong column makes a fault of every row. */
  add(error: InvalidInput): void {
    const isNew = (fault: Fault) =>
      !this.faults.some(
        ({ line, detail }) => line === fault.line && JSON.stringify(detail) === JSON.stringify(fault.detail),
      );
    this.faults.push(...error.faults.filter(isNew));
    if (this.faults.length >= MAX_FAULTS) this.check();
  }

  /** Undefined if it is refused. */
  attempt<Value>(read: () => Value): Value | undefined {
    return attempt(read, (error): undefined => {
      this.add(error);
    });
  }

  check(): void {
    if (this.isEmpty) return;
    const sorted = this.faults.toSorted((one, other) => (one.line ?? 0) - (other.line ?? 0));
    const listed = sorted.filter(({ line }, index) => line === undefined || line !== sorted[index - 1]?.line);
    const more = { detail: say('file.moreFaults', { count: MAX_FAULTS }) };
    throw new InvalidInput(...listed.slice(0, MAX_FAULTS), ...(sorted.length >= MAX_FAULTS ? [more] : []));
  }
}

/** What `read` makes of each item, or a refusal with the faults of all. */
export function readEach<Item, Value>(items: readonly Item[], read: (item: Item) => Value): Value[] {
  const faults = new FaultList();
  const values = items.map((item) => faults.attempt(() => read(item)));
  faults.check();
  return values as Value[];
}
