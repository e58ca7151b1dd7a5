import type { OutageSummary } from '../../../domain/facts/outages/summary.ts';
import type { Instant } from '../../../domain/values/time/days.ts';
import { Collection } from '../../platform/table/collection.ts';

/** Of every outage, the latest start first. */
export const summariesByStart = new Collection<OutageSummary>('outages', 'summary-by-start');

/** Of the network's own outages that stand, by `endId`. So those that are not over can be read without the others. */
export const summariesByEnd = new Collection<OutageSummary>('outages', 'summary-by-end');

/** It sorts after every time. */
export const NO_END = 'open';
export const endId = (end: Instant) => new Date(end).toISOString();

/** By outage: the towns and villages that may be named in public. */
export const outagePlaces = new Collection<string[]>('outages', 'places');

/** Null if an earlier release has given every outage its summary. */
export const summarizedKey = new Collection<string | null>('outages', 'summarized').key('cursor');
