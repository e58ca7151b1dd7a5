const SHORTEST_MS = 1000;
const LONGEST_MS = 60_000;

/** Spaces out what keeps being needed again, as when a disk seems mended each time and then fails the same write. */
export class Pace {
  #lastAt = -Infinity;
  #waitMs = SHORTEST_MS;

  allows(): boolean {
    const sinceMs = performance.now() - this.#lastAt;
    if (sinceMs < this.#waitMs) return false;
    this.#waitMs = sinceMs > 2 * this.#waitMs ? SHORTEST_MS : Math.min(2 * this.#waitMs, LONGEST_MS);
    this.#lastAt = performance.now();
    return true;
  }
}
