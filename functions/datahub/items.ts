import * as z from 'zod';
import type { Switching } from '../../domain/facts/contracts/cut-off.ts';
import { dataDeadline } from '../../domain/formats/datahub/deadlines.ts';
import { agreementReport } from '../../domain/formats/datahub/distribution.ts';
import { feedFields } from '../../domain/formats/datahub/feed.ts';
import { storedMessage } from '../../domain/formats/datahub/message.ts';
import { commodity, day, month } from '../../domain/values/fields.ts';
import { wording } from '../../domain/values/messages/message.ts';
import { sha256 } from '../platform/hash.ts';
import { collection } from '../platform/table/collection.ts';

const feed = feedFields.extend({
  isOn: z.boolean(),
  firstDay: day,
  /** The hub that the credentials are for. */
  url: z.string(),
  onSince: z.number(),
  /** Counts the changes of these settings, and those of them after which all data is looked at again. */
  edition: z.number(),
  catchUps: z.number(),
});
export type Feed = z.infer<typeof feed>;

/** The metering data that may have changed. */
const reach = z.object({ fromMonth: month.optional(), onlyGas: z.boolean().optional() });
export type DataReach = z.infer<typeof reach>;

const [texts, after] = [z.array(z.string()), z.string().optional()];

/** Something to look at. What takes many steps also says how far it has got. */
const task = z.discriminatedUnion('kind', [
  z.object({
    kind: z.literal('deadline'),
    deadline: dataDeadline,
    after,
    late: z.object({ count: z.int(), examples: texts }).optional(),
  }),
  z.object({ kind: z.literal('resend'), ids: texts }),
  z.object({ kind: z.literal('resend-refused'), after }),
  z.object({ kind: z.literal('request'), id: z.string() }),
  z.object({ kind: z.literal('points'), eics: texts, data: reach.optional() }),
  z.object({ kind: z.literal('import'), importId: z.string(), done: z.int().optional() }),
  z.object({ kind: z.literal('sweep'), data: reach.optional(), after }),
]);
export type Task = z.infer<typeof task>;

export const trouble = z.object({ at: z.string(), detail: wording });
export type Trouble = z.infer<typeof trouble>;

const pollState = z.object({
  polledTo: z.number(),
  /** A window that is read only in part. */
  open: z.object({ end: z.number(), page: z.int() }).optional(),
});
export type PollState = z.infer<typeof pollState>;

/** How far the feed has got. Only the holder of the lease writes it. */
const progress = z.object({
  edition: z.number().optional(),
  catchUps: z.number().optional(),
  invoicesSeen: z.number().optional(),
  sweptOn: day.optional(),
  pausedUntil: z.number().optional(),
  trouble: trouble.optional(),
  pollAt: z.number().optional(),
  /** When all was last polled, and the day of the last warning that this is long ago. */
  polledAt: z.number().optional(),
  behindOn: day.optional(),
  pollTrouble: trouble.optional(),
  /** Of the last change found in the agreements on joint invoices. */
  jointSequence: z.number().optional(),
  /** By what is polled, and its commodity. */
  polls: z.record(z.string(), pollState).optional(),
  /** By kind and commodity: the day of the last deadline that was checked. */
  deadlines: z.record(z.string(), day).optional(),
});
export type Progress = z.infer<typeof progress>;

/** Metering data that the hub has received and not yet judged. */
const document = z.object({
  id: z.string(),
  commodity,
  sentAt: z.number(),
  messageIds: z.array(z.string()),
});
export type Document = z.infer<typeof document>;

const openRequest = z.object({
  hubId: z.number(),
  commodity,
  createdAt: z.number(),
  report: z.object({
    id: z.string(),
    meteringPointEic: z.string(),
    sellerEic: z.string(),
    kind: z.enum(['reconnect', 'disconnect']),
    preferredDay: day.optional(),
    reason: z.string().optional(),
  }),
});

export const feedKey = collection('datahub', 'feed', feed).key('feed');

export const FEED_JOB = { context: 'datahub', name: 'datahub-feed' } as const;

/** By point. Kept with the feed off too, as nothing else can tell it afterwards. */
export const switchings = collection(
  'datahub',
  'switching',
  z.toZod<Switching>()(
    z.object({ contractId: z.string(), day, isCut: z.boolean(), sequence: z.int().optional() }),
  ),
);

const listed = storedMessage.pick({ id: true, retryAt: true, waitsFor: true });
const jointAgreements = z.array(agreementReport);

/** What one hub knows of one operator. Going from the test hub to the live one therefore starts from nothing. */
export function itemsOf({ url, eic }: Feed) {
  const own = <Data>(name: string, schema: z.ZodType<Data>) =>
    collection('datahub', name, schema).of(sha256(url, eic).slice(0, 12));
  return {
    messages: own('message', storedMessage),
    /** By state, turn and id: the messages that are not confirmed. */
    unconfirmed: own('unconfirmed', listed),
    tasks: own('task', task),
    documents: own('document', document),
    openRequests: own('open-request', openRequest),
    /** By commodity, as they were last read. */
    jointAgreements: own('joint-agreements', jointAgreements),
    progressKey: own('progress', progress).key('progress'),
  };
}
