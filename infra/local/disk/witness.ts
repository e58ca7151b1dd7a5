import { readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { writeWhole } from '../../../functions/platform/folder.ts';
import { noteLoss } from './losses.ts';

const textOf = (count: number) => `${String(count).padStart(16, '0')}\n`;

/**
 * A store counts its writes, as part of each. This keeps the count outside it too, so a store that opens with a lower one
 * has lost its tail. It is written after the store and never synced, so it may lag but is never ahead.
 */
export class Witness {
  readonly #dataDir: string;
  readonly #store: string;
  readonly #name: string;

  constructor(dataDir: string, storeFolder: string) {
    this.#dataDir = dataDir;
    this.#store = basename(storeFolder);
    this.#name = `${this.#store}.writes`;
  }

  /** Undefined in a folder that only earlier releases have served. */
  get count(): number | undefined {
    try {
      return Number.parseInt(readFileSync(join(this.#dataDir, this.#name), 'utf8'), 10) || 0;
    } catch {
      return undefined;
    }
  }

  /** When the store has been opened. */
  async compare(stored: number): Promise<void> {
    const { count } = this;
    if (count !== undefined && count > stored) {
      const finding = `${this.#store}/ has lost its last ${count - stored} writes: it had made ${count}, and holds ${stored}.`;
      await noteLoss(this.#dataDir, finding);
    }
    if (count !== stored) await writeWhole(this.#dataDir, this.#name, textOf(stored));
  }

  /** In place, which takes no new space. */
  saw(count: number): void {
    try {
      writeFileSync(join(this.#dataDir, this.#name), textOf(count), { flag: 'r+' });
    } catch {
      // The change itself is safe, and a count that lags raises no alarm.
    }
  }
}
