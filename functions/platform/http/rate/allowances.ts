import * as z from 'zod';

/** So many requests at once. What is used comes back at a steady rate. */
export interface Allowance {
  burst: number;
  perSecond: number;
}

export const ALLOWANCES = {
  key: { burst: 40_000, perSecond: 50 },
  session: { burst: 5000, perSecond: 10 },
  address: { burst: 1000, perSecond: 10 },
} satisfies Record<string, Allowance>;

/** All that is kept of a caller: when its allowance is whole again, and when that was reckoned. */
export const usedAllowance = z.object({ wholeAt: z.number(), countedAt: z.number() });
export type Used = z.infer<typeof usedAllowance>;

export const UNUSED: Used = { wholeAt: 0, countedAt: 0 };

/** Containers' clocks differ by less. */
const CLOCK_SKEW_MS = 5000;

/** A count from the future is void, or a clock that is set back would lock every caller out. */
const owedMs = (used: Used, now: number) =>
  used.countedAt <= now + CLOCK_SKEW_MS ? Math.max(0, used.wholeAt - now) : 0;

export const afterRequests = (used: Used, count: number, now: number, { perSecond }: Allowance): Used => ({
  wholeAt: now + owedMs(used, now) + (count * 1000) / perSecond,
  countedAt: now,
});

/** Zero or less if there is room for one more request now. */
export const waitMsOf = (used: Used, now: number, { burst, perSecond }: Allowance) =>
  owedMs(used, now) - ((burst - 1) * 1000) / perSecond;
