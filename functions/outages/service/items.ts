import type { ServiceRequest } from '../../../domain/facts/outages/service.ts';
import type { Day } from '../../../domain/values/time/days.ts';
import { Collection } from '../../platform/table/collection.ts';

export const serviceRequests = new Collection<ServiceRequest>('outages', 'service-request');

/** By request: the day of its next alert. */
export const alertsAhead = new Collection<Day>('outages', 'service-alert');

/** By request: the day that an event said it was done. That event may come before the request's own. */
export const completions = new Collection<Day>('outages', 'service-done');

/** By request: the day that an event said it was dropped. That too may come first. */
export const drops = new Collection<Day>('outages', 'service-dropped');
