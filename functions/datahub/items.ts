import type { Switching } from '../../domain/facts/contracts/cut-off.ts';
import type { reportOf } from '../../domain/formats/datahub/connection-state.ts';
import type { Deadline } from '../../domain/formats/datahub/deadlines.ts';
import type { Report } from '../../domain/formats/datahub/distribution.ts';
import type { FeedFields } from '../../domain/formats/datahub/feed.ts';
import type { Message } from '../../domain/formats/datahub/message.ts';
import type { Commodity } from '../../domain/values/fields.ts';
import type { Day, Instant, Month } from '../../domain/values/time/days.ts';
import { sha256 } from '../platform/hash.ts';
import { Collection } from '../platform/table/collection.ts';

export interface Feed extends FeedFields {
  isOn: boolean;
  firstDay: Day;
  /** The hub that the credentials are for. */
  url: string;
  onSince: Instant;
  /** Counts the changes of these settings, and those of them after which all data is looked at again. */
  edition: number;
  catchUps: number;
}

/** Something to look at. What takes many steps also says how far it has got. */
export type Task =
  | { kind: 'deadline'; deadline: Deadline; after?: string; late?: { count: number; examples: string[] } }
  | { kind: 'resend'; ids: string[] }
  | { kind: 'resend-refused'; after?: string }
  | { kind: 'request'; id: string }
  | { kind: 'points'; eics: string[]; data?: DataReach }
  | { kind: 'import'; importId: string; done?: number }
  | { kind: 'sweep'; data?: DataReach; after?: string };

/** The metering data that may have changed. */
export interface DataReach {
  fromMonth?: Month;
  onlyGas?: boolean;
}

export interface Trouble {
  at: string;
  detail: string;
}

export interface PollState {
  polledTo: Instant;
  /** A window that is read only in part. */
  open?: { end: Instant; page: number };
}

/** How far the feed has got. Only the holder of the lease writes it. */
export interface Progress {
  edition?: number;
  catchUps?: number;
  invoicesSeen?: number;
  sweptOn?: Day;
  pausedUntil?: Instant;
  trouble?: Trouble;
  pollAt?: Instant;
  /** When all was last polled, and the day of the last warning that this is long ago. */
  polledAt?: Instant;
  behindOn?: Day;
  pollTrouble?: Trouble;
  /** Of the last change found in the agreements on joint invoices. */
  jointSequence?: number;
  /** By what is polled, and its commodity. */
  polls?: Record<string, PollState>;
  /** By kind and commodity: the day of the last deadline that was checked. */
  deadlines?: Record<string, Day>;
}

/** Metering data that the hub has received and not yet judged. */
export interface Document {
  id: string;
  commodity: Commodity;
  sentAt: Instant;
  messageIds: string[];
}

export interface OpenRequest {
  hubId: number;
  commodity: Commodity;
  createdAt: Instant;
  report: ReturnType<typeof reportOf>;
}

export const feedKey = new Collection<Feed>('datahub', 'feed').key('feed');

export const FEED_JOB = { context: 'datahub', name: 'datahub-feed' } as const;

/** By point. Kept with the feed off too, as nothing else can tell it afterwards. */
export const switchings = new Collection<Switching>('datahub', 'switching');

/** What one hub knows of one operator. A move from the test hub to the live one so starts from nothing. */
export function itemsOf({ url, eic }: Feed) {
  const own = <Data>(name: string) => new Collection<Data>('datahub', name).of(sha256(url, eic).slice(0, 12));
  return {
    messages: own<Message>('message'),
    /** By state, turn and id: the messages that are not confirmed. */
    unconfirmed: own<Pick<Message, 'id' | 'retryAt' | 'waitsFor'>>('unconfirmed'),
    tasks: own<Task>('task'),
    documents: own<Document>('document'),
    openRequests: own<OpenRequest>('open-request'),
    /** By commodity, as they were last read. */
    jointAgreements: own<Report[]>('joint-agreements'),
    progressKey: own<Progress>('progress').key('progress'),
  };
}
