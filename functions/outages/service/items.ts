import { serviceRequestSchema } from '../../../domain/facts/outages/service.ts';
import { day } from '../../../domain/values/fields.ts';
import { collection } from '../../platform/table/collection.ts';

export const serviceRequests = collection('outages', 'service-request', serviceRequestSchema);

/** By request: the day of its next alert. */
export const alertsAhead = collection('outages', 'service-alert', day);

/** By request: the day that an event said it was done. That event may come before the request's own. */
export const completions = collection('outages', 'service-done', day);

/** By request: the day that an event said it was dropped. That too may come first. */
export const drops = collection('outages', 'service-dropped', day);
