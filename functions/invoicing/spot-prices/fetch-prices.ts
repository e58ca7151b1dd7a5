import { generalServiceIn } from '../../../domain/charges/rating/general-service.ts';
import { gapsIn } from '../../../domain/formats/spot-prices/months.ts';
import { InvalidInput, PlainError, Refusal } from '../../../domain/values/errors.ts';
import type { Message } from '../../../domain/values/messages/message.ts';
import { say } from '../../../domain/values/messages/message.ts';
import { translatedOf, worded } from '../../../domain/values/messages/words.ts';
import type { Month } from '../../../domain/values/time/days.ts';
import { HOUR_MS, QUARTER_MS, addDays, addMonths } from '../../../domain/values/time/days.ts';
import { monthOf, monthsFrom } from '../../../domain/values/time/days.ts';
import { instantText, startOfDay } from '../../../domain/values/time/local-time.ts';
import type { Span } from '../../../domain/values/time/periods.ts';
import { nextTryWithoutEnd } from '../../../domain/values/time/retries.ts';
import { done, dueAt, job } from '../../platform/jobs/job.ts';
import { logOf } from '../../platform/log.ts';
import type { Scope } from '../../platform/scope.ts';
import type { PriceApi } from '../../platform/settings.ts';
import { put } from '../../platform/table/collection.ts';
import { whileTime } from '../../platform/time-budget.ts';
import type { FetchResult, FetchState } from './items.ts';
import { fetchStateKey } from './items.ts';
import { savePrices, spotPricesOf } from './month-prices.ts';
import { askForPrices } from './price-api.ts';

const MONTHS_BACK = 12;
const WAITS_MS = [1, 2, 4, 8, 16].map((quarters) => quarters * QUARTER_MS);

const endOfToday = ({ today }: Scope) => startOfDay(addDays(today, 1));

/** This month and those before it in which the price list has general service, newest first. */
export function monthsToFetch({ pack, today }: Scope): Month[] {
  return monthsFrom(addMonths(monthOf(today), -MONTHS_BACK), monthOf(today))
    .filter((month) => generalServiceIn(pack, month))
    .toReversed();
}

/** It has no schedule, so that it starts within the hour after a price list brings general service. */
export const priceFetchJob = job({
  context: 'invoicing',
  name: 'price-fetch',
  title: translatedOf(say('job.priceFetch')),
  priority: 'normal',
  // So that two ticks at once ask only once.
  lease: true,
  async step(scope) {
    const api = scope.settings.priceApi;
    if (!api || monthsToFetch(scope).length === 0) return done();
    const before = await scope.table.find(fetchStateKey);
    if (before && before.dueAt > scope.now) return dueAt(before.dueAt, { error: errorOf(before) });

    const last = await fillGaps(scope, api);
    const failuresInRow = last.outcome === 'complete' ? 0 : (before?.failuresInRow ?? 0) + 1;
    const next =
      failuresInRow === 0 ? endOfToday(scope) : nextTryWithoutEnd(WAITS_MS, failuresInRow, scope.now);
    const state = { dueAt: next, failuresInRow, last };
    const error = errorOf(state);
    if (error)
      logOf(scope.settings).warn('Fetching exchange prices failed', { tenant: scope.tenant.id, error });
    return dueAt(next, { error, writes: [put(fetchStateKey, state)] });
  },
});

/** The prices are public, and so is all that the API can say. */
const errorOf = ({ last }: FetchState) => (last?.error ? new PlainError(worded(last.error)) : undefined);

/** One request for each month with gaps, until one fails. What a clerk has uploaded is never written over. */
async function fillGaps(scope: Scope, api: PriceApi): Promise<FetchResult> {
  let [addedQuarters, missingQuarters] = [0, 0];
  let error: Message | undefined;
  const wanted: Span[] = [];
  for (const month of monthsToFetch(scope)) {
    const gaps = gapsIn(month, await spotPricesOf(scope, month), endOfToday(scope));
    missingQuarters += gaps.reduce((total, { start, end }) => total + (end - start) / QUARTER_MS, 0);
    if (gaps.length > 0) wanted.push(wholeHoursOver(gaps));
  }
  for await (const span of whileTime(scope, wanted)) {
    try {
      const [saved] = await savePrices(scope, await askForPrices(api, span), 'stored');
      addedQuarters += saved?.added ?? 0;
    } catch (failure) {
      if (!(failure instanceof Refusal)) throw failure;
      const cause = failure.reason;
      error = failure instanceof InvalidInput ? say('priceService.unreadableAnswer', { cause }) : cause;
      break;
    }
  }
  missingQuarters -= addedQuarters;
  const outcome = error ? 'failed' : missingQuarters > 0 ? 'partial' : 'complete';
  return { at: instantText(scope.now), outcome, addedQuarters, missingQuarters, error };
}

/** An hourly price stands at its hour's start, so a request for part of the hour would miss it. */
function wholeHoursOver(gaps: Span[]): Span {
  return {
    start: Math.floor(gaps[0]!.start / HOUR_MS) * HOUR_MS,
    end: Math.ceil(gaps.at(-1)!.end / HOUR_MS) * HOUR_MS,
  };
}
