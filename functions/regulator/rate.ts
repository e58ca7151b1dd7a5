import { MINUTE_MS } from '../../domain/values/time/days.ts';
import type { Rates } from '../platform/http/api.ts';
import { ALLOWANCES, UNUSED, afterRequests } from '../platform/http/rate/allowances.ts';
import { reads, reversed } from './items.ts';

/** A report can take seconds to read. */
const REPORTS = { burst: 600, perSecond: 1 };
const LOOKS_BACK_MS = 30 * MINUTE_MS;

/** This function may keep nothing but its log, so the log is what tells one container of the others' requests. */
export const RATES: Rates = {
  allowances: { ...ALLOWANCES, key: REPORTS, session: REPORTS },
  async tally({ table, caller }) {
    if (!caller) return 0;
    const { items } = await table.page(reads, { last: String(reversed(Date.now() - LOOKS_BACK_MS)) });
    const times = items
      .filter(({ data }) => data.keyId === caller.keyId)
      .map(({ key }) => reversed(parseInt(key.id)));
    return times.reduceRight((used, time) => afterRequests(used, 1, time, REPORTS), UNUSED).wholeAt;
  },
};
