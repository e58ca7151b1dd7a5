import { say } from '../../../../domain/values/messages/message.ts';
import { MINUTE_MS } from '../../../../domain/values/time/days.ts';
import { logOf } from '../../log.ts';
import type { Storage } from '../../scope.ts';
import { HttpRefusal } from '../problem.ts';
import type { Allowance, Used } from './allowances.ts';
import { UNUSED, afterRequests, waitMsOf } from './allowances.ts';

export interface Spender {
  /** A hash of the whole token, so that knowing a key's id is not enough to spend for it. Or a hash of an address. */
  id: string;
  allowance: Allowance;
}

/** Makes one container's requests known to the others. Answers with the time at which the allowance is whole again. */
export type Tally = (storage: Storage, spender: Spender, count: number) => Promise<number>;

export const SHARED_EVERY = 100;
/** A batch that took longer to fill is far below any rate, and not worth a write. */
const SLOW_BATCH_MS = 10 * MINUTE_MS;
const MAX_REMEMBERED = 10_000;

/** One container's view of what each caller has used. It refuses from memory, and meets the others' views now and then. */
export class RateLimiter {
  readonly #used = new Map<string, Used & { unshared: number; since: number }>();
  readonly #tally: Tally;

  constructor(tally: Tally) {
    this.#tally = tally;
  }

  /** A refused request uses nothing up. */
  check({ id, allowance }: Spender): void {
    const waitMs = waitMsOf(this.#used.get(id) ?? UNUSED, Date.now(), allowance);
    if (waitMs <= 0) return;
    const { burst, perSecond } = allowance;
    const detail = say('rate.tooManyRequests', { burst, perSecond });
    throw new HttpRefusal(429, detail, waitMs);
  }

  async count(storage: Storage, spender: Spender): Promise<void> {
    const now = Date.now();
    const used = this.#recall(spender.id, now);
    Object.assign(used, afterRequests(used, 1, now, spender.allowance));
    if (++used.unshared < SHARED_EVERY) return;
    const isSlow = now - used.since > SLOW_BATCH_MS;
    [used.unshared, used.since] = [0, now];
    if (isSlow) return;
    try {
      const shared = await this.#tally(storage, spender, SHARED_EVERY);
      used.wholeAt = Math.max(used.wholeAt, shared);
    } catch (error) {
      // The request goes on, under this container's own count.
      logOf(storage.settings).warn('A rate could not be shared', { cause: (error as Error).name });
    }
  }

  /** The caller that was seen longest ago makes room. */
  #recall(id: string, now: number) {
    const used = this.#used.get(id) ?? { ...UNUSED, unshared: 0, since: now };
    this.#used.delete(id);
    this.#used.set(id, used);
    if (this.#used.size > MAX_REMEMBERED) this.#used.delete(this.#used.keys().next().value!);
    return used;
  }
}
