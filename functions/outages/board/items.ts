import * as z from 'zod';
import { UNCONFIRMED_MS, outageSummary } from '../../../domain/facts/outages/summary.ts';
import type { Instant } from '../../../domain/values/time/days.ts';
import { collection } from '../../platform/table/collection.ts';

/** Of every outage, the latest start first. */
export const summariesByStart = collection('outages', 'summary-by-start', outageSummary);
export const startId = (start: Instant) => String(Number.MAX_SAFE_INTEGER - start);

/** Of the network's own outages that are not withdrawn, by `endId`. So those that are not over can be read without the others. */
export const summariesByEnd = collection('outages', 'summary-by-end', outageSummary);

/** It sorts after every time. */
export const NO_END = 'open';
export const endId = (end: Instant) => new Date(end).toISOString();
export const endedLately = (now: Instant) => ({ first: endId(now - UNCONFIRMED_MS), last: endId(now) });

/** By outage: the towns and villages that may be named in public. */
export const outagePlaces = collection('outages', 'places', z.array(z.string()));

/** Null if an earlier release has given every outage its summary. */
export const summarizedKey = collection('outages', 'summarized', z.string().nullable()).key('cursor');
