import * as z from 'zod';
import type { SellerEvent } from '../../../domain/formats/webhooks/catalogue.ts';
import { WEBHOOK_TYPES, sellerEvent } from '../../../domain/formats/webhooks/catalogue.ts';
import { wording } from '../../../domain/values/messages/message.ts';
import { collection } from '../../platform/table/collection.ts';

const type = z.enum(WEBHOOK_TYPES);

export const pause = z.object({
  at: z.string(),
  by: z.enum(['request', 'failures']),
  error: wording.optional(),
});

const endpoint = z.object({
  url: z.string(),
  types: z.array(type).optional(),
  secret: z.string(),
  /** It signs too, until a real time. */
  former: z.object({ secret: z.string(), until: z.number() }).optional(),
  paused: pause.optional(),
  /** The feed's last event from before there was an endpoint. */
  startsAfter: z.int(),
  /** Rises with each new URL and each resumption. Retries from a lower one are due at once. */
  generation: z.int(),
});
export type Endpoint = z.infer<typeof endpoint>;

/** How far the sending to an endpoint has come. Only the worker that holds the claim writes it. */
const progress = z.object({
  /** The last event that has had its first try. */
  cursor: z.int(),
  generation: z.int(),
  trouble: z.object({ since: z.number(), failures: z.int() }).optional(),
  /** By the tenant's clock: an endpoint that fails try after try is left alone until then. */
  restsUntil: z.number().optional(),
  /** By real time. */
  claim: z.object({ id: z.string(), at: z.number() }).optional(),
});
export type Progress = z.infer<typeof progress>;

export const delivery = z.object({
  sequence: z.int(),
  eventId: z.string(),
  type,
  status: z.enum(['delivered', 'retrying', 'failed']),
  /** Since the first try or the last replay. */
  failedTries: z.int(),
  retry: z.object({ id: z.string(), dueAt: z.number() }).optional(),
  attempts: z.array(
    z.object({
      at: z.string(),
      status: z.int().optional(),
      error: wording.optional(),
      durationMs: z.int(),
    }),
  ),
});
export type Delivery = z.infer<typeof delivery>;

const queued = z.object({ sequence: z.int(), dueAt: z.number(), isReplay: z.literal(true).optional() });
export type Queued = z.infer<typeof queued>;

/** By seller. */
export const endpoints = collection('notifications', 'webhook', endpoint);
export const progresses = collection('notifications', 'webhook-progress', progress);
export const lastSequences = collection('notifications', 'feed-end', z.int());

/** Of a seller. */
export const feeds = collection('notifications', 'feed', sellerEvent as z.ZodType<SellerEvent>);
export const deliveries = collection('notifications', 'webhook-delivery', delivery);
export const queues = collection('notifications', 'webhook-queue', queued);

export const MAX_SEQUENCE = 10 ** 14;

/** A number or time that sorts as text. */
export const sortable = (number: number) => String(number).padStart(15, '0');

export const feedKey = (sellerEic: string, sequence: number) => feeds.of(sellerEic).key(sortable(sequence));

/** The newest comes first. */
export const deliveryKey = (sellerEic: string, sequence: number) =>
  deliveries.of(sellerEic).key(sortable(MAX_SEQUENCE - sequence));

export const queueKey = (sellerEic: string, generation: number, { dueAt, sequence }: Queued) =>
  queues.of(sellerEic).key(...[generation, dueAt, sequence].map(sortable));
