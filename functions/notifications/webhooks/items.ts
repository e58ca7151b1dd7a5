import type { SellerEvent, WebhookType } from '../../../domain/formats/webhooks/catalogue.ts';
import type { Outcome, Trouble } from '../../../domain/formats/webhooks/retries.ts';
import type { Instant } from '../../../domain/values/time/days.ts';
import { Collection } from '../../platform/table/collection.ts';

export interface Endpoint {
  url: string;
  types?: WebhookType[];
  secret: string;
  /** It signs too, until a real time. */
  former?: { secret: string; until: number };
  paused?: { at: string; by: 'request' | 'failures'; error?: string };
  /** The feed's last event from before there was an endpoint. */
  startsAfter: number;
  /** Rises with each new URL and each resumption. Retries from a lower one are due at once. */
  generation: number;
}

/** How far the sending to an endpoint has come. Only the worker that holds the claim writes it. */
export interface Progress {
  /** The last event that has had its first try. */
  cursor: number;
  generation: number;
  trouble?: Trouble;
  /** By the tenant's clock: an endpoint that fails try after try is left alone until then. */
  restsUntil?: Instant;
  /** By real time. */
  claim?: { id: string; at: number };
}

export interface Delivery {
  sequence: number;
  eventId: string;
  type: WebhookType;
  status: 'delivered' | 'retrying' | 'failed';
  /** Since the first try or the last replay. */
  failedTries: number;
  retry?: { id: string; dueAt: Instant };
  attempts: (Outcome & { at: string; durationMs: number })[];
}

export interface Queued {
  sequence: number;
  dueAt: Instant;
  isReplay?: true;
}

/** By seller. */
export const endpoints = new Collection<Endpoint>('notifications', 'webhook');
export const progresses = new Collection<Progress>('notifications', 'webhook-progress');
export const lastSequences = new Collection<number>('notifications', 'feed-end');

/** Of a seller. */
export const feeds = new Collection<SellerEvent>('notifications', 'feed');
export const deliveries = new Collection<Delivery>('notifications', 'webhook-delivery');
export const queues = new Collection<Queued>('notifications', 'webhook-queue');

export const MAX_SEQUENCE = 10 ** 14;

/** A number or time that sorts as text. */
export const sortable = (number: number) => String(number).padStart(15, '0');

export const feedKey = (sellerEic: string, sequence: number) => feeds.of(sellerEic).key(sortable(sequence));

/** The newest comes first. */
export const deliveryKey = (sellerEic: string, sequence: number) =>
  deliveries.of(sellerEic).key(sortable(MAX_SEQUENCE - sequence));

export const queueKey = (sellerEic: string, generation: number, { dueAt, sequence }: Queued) =>
  queues.of(sellerEic).key(...[generation, dueAt, sequence].map(sortable));
