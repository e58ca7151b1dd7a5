import * as z from 'zod';
import { startOfDay, dayAt } from '../../../domain/values/time/local-time.ts';

export const DAY_MS = 86_400_000;

export class HubError extends Error {
  constructor(code, message = code, status = 400) {
    super(message);
    this.status = status;
    this.fault = { code: `opp.error.${code}`, message, traceId: 'trace-1', args: [] };
  }
}

export function insist(condition, code, message) {
  if (!condition) throw new HubError(code, message);
}

export function checked(schema, value) {
  const { data, error } = schema.safeParse(value);
  if (error) throw new HubError('validation.unparseable', z.prettifyError(error));
  return data;
}

export const eic = z.string().length(16);
export const time = z.iso.datetime({ offset: true }).transform((text) => Date.parse(text));
export const midnight = time.refine(
  (instant) => startOfDay(dayAt(instant)) === instant,
  'must be 00:00 in Estonia',
);
export const amount = z
  .number()
  .min(0)
  .refine((number) => Number(number.toFixed(3)) === number, 'has too many decimals');

/** A small page whatever is asked for, so that few entries make several pages. */
export function paged(all, page) {
  const size = 2;
  return { part: all.slice(page * size, (page + 1) * size), totalPages: Math.ceil(all.length / size) };
}

/** The entries created within a window of 24 hours at most. Nothing older than 7 days is left. */
export function inWindow(entries, { createdTimeFrom, createdTimeTo }, now) {
  const [from, to] = [checked(time, createdTimeFrom), checked(time, createdTimeTo)];
  insist(from < to && to - from <= DAY_MS, 'validation.data-distribution-created-time-period-max-one-day');
  return entries.filter(({ createdTime }) => {
    const at = Date.parse(createdTime);
    return from <= at && at <= to && at >= now - 7 * DAY_MS;
  });
}
