import * as z from 'zod';
import { commodity } from '../../values/fields.ts';
import { wording } from '../../values/messages/message.ts';
import type { Instant } from '../../values/time/days.ts';
import { MINUTE_MS, monthOfYear, yearOf } from '../../values/time/days.ts';
import { instantText } from '../../values/time/local-time.ts';
import { nextTryAt } from '../../values/time/retries.ts';
import { networkBillShape } from './network-bill.ts';

/** In the order in which they are sent. */
export const messageKind = z.enum([
  'connection-answer',
  'customer',
  'metering-point',
  'grid-agreement',
  'metering-data',
  'network-bill',
  'joint-invoice',
]);
export type Kind = z.infer<typeof messageKind>;

export const messageState = z.enum(['due', 'sent', 'confirmed', 'refused']);

const reason = z.object({
  by: z.enum(['hub', 'jaotus']).describe('`jaotus` if it could not be sent at all'),
  message: wording,
  code: z.string().optional(),
  traceId: z.string().optional().describe("For Elering's support"),
});
export type Reason = z.infer<typeof reason>;

export const messageView = z
  .object({
    id: z.string(),
    kind: messageKind,
    state: messageState,
    commodity,
    customerId: z.string().optional(),
    meteringPointEic: z.string().optional(),
    contractId: z.string().optional(),
    month: z.string().optional(),
    invoiceNumber: z.string().optional(),
    requestId: z.string().optional(),
    hubId: z.string().optional().describe("What the hub knows it by: a customer's EIC, or an agreement's id"),
    documentId: z.string().optional().describe('Of the metering data that last went out'),
    waitsFor: z.string().optional().describe('The message that the hub must take first'),
    reason: reason.optional().describe('Why it is refused, or is due again'),
    failures: z.int().optional().describe('Tries in a row that came to nothing'),
    retryAt: z.string().optional(),
    dueSince: z.string(),
    sentAt: z.string().optional(),
    confirmedAt: z.string().optional(),
  })
  .meta({ id: 'DatahubMessage' });

/** One thing that the hub should have, and how far it has got. A correction makes the same message due again. */
export const storedMessage = messageView.extend({
  /** A fingerprint of the facts, by which a change is noticed. */
  print: z.string().optional(),
  /** The messages whose subjects the hub must know first. */
  after: z.array(z.string()).optional(),
  /** Its entry in the list of those not yet confirmed. */
  listedAs: z.string().optional(),
  /** The hub may have taken it without our hearing so. */
  inDoubt: z.boolean().optional(),
  /** Of a customer: the code that `hubId` belongs to. */
  codePrint: z.string().optional(),
  /** Of a point: the contracts last seen there, and the address that the hub was last given. */
  contractIds: z.array(z.string()).optional(),
  addressPrint: z.string().optional(),
  /** Of metering data: fingerprints by day of the month, of what the hub has and of what it is judging. */
  days: z.record(z.string(), z.string()).optional(),
  sending: z.record(z.string(), z.string()).optional(),
  /** The data changed again while the hub was judging it. */
  isStale: z.boolean().optional(),
  /** The month is billed, so its gaps have estimates. */
  isBilled: z.boolean().optional(),
  /** How many may share a document with it, while a bad one is being looked for. */
  batchLimit: z.number().optional(),
  bill: networkBillShape.optional(),
});
export type Message = z.infer<typeof storedMessage>;

export type Subject = Omit<Message, 'state' | 'dueSince'>;

const WAITS_MS = [5, 10, 20, 40, 80, 160, 240].map((minutes) => minutes * MINUTE_MS);

const NO_TROUBLE = {
  reason: undefined,
  failures: undefined,
  retryAt: undefined,
  waitsFor: undefined,
  batchLimit: undefined,
};

export const idOf = (kind: Kind, ...parts: string[]) => [kind, ...parts].join('.');

export function due(known: Message | undefined, subject: Subject, now: Instant): Message {
  const dueSince = known?.state === 'due' ? known.dueSince : instantText(now);
  return { ...known, ...subject, ...NO_TROUBLE, state: 'due', dueSince };
}

/** Nothing, if the message already stands for these facts. */
export const dueIfChanged = (known: Message | undefined, subject: Subject, now: Instant): Message[] =>
  known?.print === subject.print ? [] : [due(known, subject, now)];

/** At a clerk's wish: all of it, whatever the hub is thought to have. */
export function dueAgain(message: Message, now: Instant): Message {
  const inDoubt = message.state === 'confirmed' || message.inDoubt;
  return due(message, { ...message, inDoubt, days: undefined, sending: undefined }, now);
}

export function confirmed(message: Message, now: Instant): Message {
  return { ...message, ...NO_TROUBLE, inDoubt: undefined, state: 'confirmed', confirmedAt: instantText(now) };
}

export function refused(message: Message, why: Reason): Message {
  return { ...message, ...NO_TROUBLE, inDoubt: undefined, state: 'refused', reason: why };
}

/** It is tried again, later each time, and at last left to a clerk. */
export function failed(message: Message, why: Reason, now: Instant): Message {
  const failures = (message.failures ?? 0) + 1;
  const retryAt = nextTryAt(WAITS_MS, failures, now);
  if (retryAt === undefined) return { ...refused(message, why), inDoubt: message.inDoubt };
  return { ...message, state: 'due', reason: why, failures, retryAt: instantText(retryAt) };
}

/** Sorts as text. An agreement ends before the next begins, and the newest data goes before a backlog. */
export function turnOf({ kind, hubId, month }: Message): string {
  const turn = messageKind.options.indexOf(kind);
  if (kind === 'grid-agreement') return `${turn}.${hubId ? 0 : 1}`;
  if (kind === 'metering-data') return `${turn}.${99_999 - (12 * yearOf(month!) + monthOfYear(month!))}`;
  return `${turn}.0`;
}
