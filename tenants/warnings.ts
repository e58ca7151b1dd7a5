import type { Pack } from '../domain/terms/pack/pack.ts';
import { say } from '../domain/values/messages/message.ts';
import { decimal } from '../domain/values/money.ts';
import type { Day } from '../domain/values/time/days.ts';
import { addDays } from '../domain/values/time/days.ts';
import type { Finding, Path } from './source/places.ts';
import { isMapping } from './source/places.ts';

const RUNS_OUT_WITHIN_DAYS = 90;
/** About three times the statutory rate, above which a consumer's term risks being void. */
const CONSUMER_PERCENT_PER_DAY = '0.083';

/** What is allowed, but should be looked at. Entries that no longer hold are passed over. */
export function* warningsOn(pack: Pack, today: Day): Generator<Finding> {
  const isCharged = (code: string) =>
    pack.commodities.some((one) => pack.stateFees[code]!.chargedOn.startsWith(one));
  const stateFees = Object.fromEntries(Object.entries(pack.stateFees).filter(([code]) => isCharged(code)));
  for (const { path, value, next } of currentParts({ ...pack, stateFees }, [], today)) {
    if (value.confidence === 'illustrative') {
      yield { path, detail: say('pack.illustrative') };
    }
    const { knownThrough, percentPerDay } = value as {
      knownThrough?: Day;
      percentPerDay?: { person?: string };
    };
    const isRenewed = knownThrough && next && next <= addDays(knownThrough, 1);
    if (knownThrough && !isRenewed && knownThrough < addDays(today, RUNS_OUT_WITHIN_DAYS)) {
      yield {
        path,
        detail: say('pack.rateRunsOut', { knownThrough }),
      };
    }
    if (decimal(percentPerDay?.person ?? 0).greaterThan(CONSUMER_PERCENT_PER_DAY)) {
      yield {
        path,
        detail: say('pack.consumerInterestHigh', { percent: CONSUMER_PERCENT_PER_DAY }),
      };
    }
  }
}

interface Part {
  path: Path;
  value: Record<string, unknown>;
  /** The day of the entry after it, in a dated list. */
  next?: Day;
}

function* currentParts(value: unknown, path: Path, today: Day, next?: Day): Generator<Part> {
  if (isMapping(value)) {
    yield { path, value, next };
    for (const [key, inner] of Object.entries(value)) yield* currentParts(inner, [...path, key], today);
  }
  if (!Array.isArray(value)) return;
  const entries = value as { from?: Day }[];
  for (const [index, entry] of entries.entries()) {
    const after = entries[index + 1]?.from;
    // An edition of the terms outlives the next in the rules that it does not replace.
    if (!after || after > today || path[0] === 'terms')
      yield* currentParts(entry, [...path, index], today, after);
  }
}
