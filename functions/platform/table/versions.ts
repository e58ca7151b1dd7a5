import type * as z from 'zod';
import { PlainError } from '../../../domain/values/errors.ts';
import { misfitOf } from './shape.ts';

interface Version {
  schema: z.ZodType;
  /** From the version before. The first has none. */
  upgrade?: (before: never) => unknown;
}

/** Every shape that a collection's items have had, from version 1 on. Checking changes nothing in an item. */
export class Versions {
  /** `owner#name`. It has no id in it, and so may stand in the log. */
  readonly label: string;
  readonly #all: readonly Version[];

  constructor(label: string, all: readonly Version[]) {
    this.label = label;
    this.#all = all;
  }

  get latest(): number {
    return this.#all.length;
  }

  with(next: Required<Version>): Versions {
    return new Versions(this.label, [...this.#all, next]);
  }

  /** Stored data of any known version, checked and in the latest shape. */
  read(data: unknown, version: number): unknown {
    this.#check(data, version, 'A stored item');
    if (version === this.latest) return data;
    const upgraded = this.upgrade(data, version);
    this.#check(upgraded, this.latest, 'An upgraded item');
    return upgraded;
  }

  /** Unchecked, for a backup, whose items may lack their secrets. */
  upgrade(data: unknown, version: number): unknown {
    this.#find(version);
    return this.#all.slice(version).reduce((before, { upgrade }) => upgrade!(before as never), data);
  }

  /** It is judged as it will be read, since JSON turns such things as Infinity into null. */
  jsonOf(data: unknown): string {
    const json = JSON.stringify(data);
    this.#check(JSON.parse(json), this.latest, 'A new item');
    return json;
  }

  #check(data: unknown, version: number, which: string): void {
    const misfit = misfitOf(this.#find(version).schema, data);
    if (misfit) throw new PlainError(`${which} of ${this.label} does not fit version ${version}: ${misfit}`);
  }

  #find(version: number): Version {
    const found = this.#all[version - 1];
    if (found) return found;
    throw new PlainError(
      `An item of ${this.label} has version ${version}, and this release reads up to ${this.latest}: use a newer one`,
    );
  }
}
