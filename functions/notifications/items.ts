import * as z from 'zod';
import { channel } from '../../domain/facts/contracts/channel.ts';
import { template } from '../../domain/formats/delivery/template.ts';
import { translatedText } from '../../domain/values/messages/languages.ts';
import { message, wording } from '../../domain/values/messages/message.ts';
import type { Instant } from '../../domain/values/time/days.ts';
import { sha256 } from '../platform/hash.ts';
import { wake } from '../platform/jobs/records.ts';
import { collection, put } from '../platform/table/collection.ts';

const recipient = z.object({
  to: z.string(),
  status: z.enum(['due', 'sent', 'withheld', 'failed']),
  sentAt: z.string().optional(),
  lastError: wording.optional(),
});
export type Recipient = z.infer<typeof recipient>;

export const notification = z
  .object({
    id: z.string(),
    kind: z.string().describe('`invoice`, or the kind of notice'),
    customerId: z.string().optional().describe('Absent on an alert, which goes to the operator'),
    invoiceNumber: z.string().optional(),
    noticeId: z.string().optional().describe('What the notice is called where it arose'),
    urgent: z.boolean().optional().describe('A legal period runs from it, as from a disconnection notice'),
    values: z
      .record(z.string(), z.union([z.string(), translatedText]))
      .optional()
      .describe("What a notice's template is filled with"),
    status: z
      .enum(['due', 'to-print', 'sent', 'withheld', 'failed'])
      .describe(
        "A sandbox's mail and e-invoices are withheld, and so is an invoice that is cancelled before it goes out",
      ),
    cancelled: z.boolean().optional().describe('It is withheld for that reason'),
    channel: channel.optional(),
    to: z.string().optional().describe("The mail or postal address, or for an e-invoice the buyer's code"),
    recipients: z
      .array(recipient)
      .optional()
      .describe('For a customer with several mail addresses. The whole is `sent` once each of these is.'),
    wording: z.object({ subject: z.string(), text: z.string() }).optional().describe('What a notice said'),
    printBatchId: z.string().optional(),
    attempts: z.int(),
    sentAt: z.string().optional(),
    receivedOn: z.string().optional().describe('The day on which the terms count it as received'),
    lastError: wording.optional(),
  })
  .meta({ id: 'Notification' });
export type Notification = z.infer<typeof notification>;

const delivery = z.object({
  /** By the tenant's clock. */
  dueAt: z.number(),
  /** By real time: while a worker is sending, the others keep off. */
  claimedAt: z.number().optional(),
});

export const notifications = collection('notifications', 'notification', notification);

/** Of a customer: only the ids, which never change. */
export const customerNotifications = collection('notifications', 'notifications-of', z.object({}));

/** By notification, for those still to be sent. */
export const deliveries = collection('notifications', 'delivery', delivery);

/** Only the ids, as `urgentFirst` gives them, each with its notification's. */
export const failures = collection('notifications', 'failure', z.string());

/** By kind and language: a tenant's own wording. */
export const overrides = collection('notifications', 'template', template);

/** `0-` sorts before any other id here, so these lead a list. */
export const urgentFirst = (id: string, urgent?: boolean) => (urgent ? `0-${id}` : id);

export const alertIdOf = (raisedAs: string, urgent?: boolean) =>
  urgentFirst(sha256(raisedAs).slice(0, 24), urgent);

export const alert = z
  .object({
    id: z.string(),
    kind: z.string(),
    text: translatedText,
    ...message.partial().shape,
    path: z.string().optional().describe('The route, under the tenant, that shows more'),
    urgent: z.boolean().optional().describe('These are listed first'),
    raisedAt: z.string(),
    dismissedAt: z.string().optional(),
    outdated: z.boolean().optional().describe('No one dismissed it, but its cause is gone'),
  })
  .meta({ id: 'Alert' });

export const alerts = collection('notifications', 'alert', alert);

/** Copies of those that no one has dismissed. */
export const openAlerts = collection('notifications', 'open-alert', alert);

export const MAIL_JOB = { context: 'notifications', name: 'mail' } as const;

export const deliveryAt = (id: string, at: Instant) => [
  put(deliveries.key(id), { dueAt: at }),
  wake(MAIL_JOB, { at }),
];
