import * as z from 'zod';
import type { News } from '../../../../domain/formats/webhooks/catalogue.ts';
import { isSame } from '../../../platform/hash.ts';
import type { Scope } from '../../../platform/scope.ts';
import type { Key } from '../../../platform/table/collection.ts';
import { replace } from '../../../platform/table/collection.ts';
import { retryOnConflict } from '../../../platform/table/retry.ts';
import { tell } from './append.ts';

/**
 * What the sellers have last heard of one subject. `at` is real time, and always rises, so that one subject's news keeps
 * its order whatever the workers' clocks say.
 */
export const toldAs = <State>(state: z.ZodType<State>) => z.object({ state, at: z.number() });

type Comparison<State> = { state: State; news: News[] } | undefined;

/** Tells how a subject differs from what was last told of it. An event that comes again, or late, finds nothing. */
export function tellDifference<State>(
  scope: Scope,
  key: Key<{ state: State; at: number }>,
  compare: (told: State | undefined) => Promise<Comparison<State>>,
): Promise<void> {
  return retryOnConflict(async () => {
    // It looks again after telling: the facts may have gone back meanwhile, which their own event took for no change.
    for (;;) {
      const told = await scope.table.get(key);
      const now = await compare(told?.data.state);
      if (!now || isSame(now.state, told?.data.state)) return;
      const at = Math.max(Date.now(), (told?.data.at ?? 0) + 1);
      await tell(scope, now.news, [replace(key, told, { state: now.state, at })], at);
    }
  });
}
