import pMap from 'p-map';
import type { Message, Subject } from '../../domain/formats/datahub/message.ts';
import { dueIfChanged, turnOf } from '../../domain/formats/datahub/message.ts';
import type { NewEvent } from '../../events/event.ts';
import { CONCURRENCY, batchesOf } from '../platform/batches.ts';
import { sha256 } from '../platform/hash.ts';
import type { Scope } from '../platform/scope.ts';
import type { Write } from '../platform/table/collection.ts';
import { put, remove } from '../platform/table/collection.ts';
import { refusalAlert } from './alerts.ts';
import { Hub } from './hub/client.ts';
import type { Feed, Progress } from './items.ts';
import { itemsOf } from './items.ts';

/** A message is up to three of a transaction's hundred items. */
const MESSAGES_A_COMMIT = 30;

export const fingerprintOf = (facts: unknown) => sha256(JSON.stringify(facts)).slice(0, 12);

/** One pass over a tenant's feed, under the lease. As nothing else writes messages, no write needs a condition. */
export class Run {
  readonly scope: Scope;
  readonly feed: Feed;
  readonly items: ReturnType<typeof itemsOf>;
  readonly hub: Hub;
  progress: Progress = {};
  #hasToldOfRefusals = false;

  static async open(scope: Scope, feed: Feed): Promise<Run> {
    const run = new Run(scope, feed);
    run.progress = (await scope.table.find(run.items.progressKey)) ?? {};
    return run;
  }

  private constructor(scope: Scope, feed: Feed) {
    this.scope = scope;
    this.feed = feed;
    this.items = itemsOf(feed);
    this.hub = new Hub(scope, feed);
  }

  messages(ids: readonly string[]): Promise<Map<string, Message>> {
    return this.scope.table.findMany(this.items.messages, ids);
  }

  async save(messages: readonly Message[]): Promise<void> {
    const isNewlyRefused = ({ state, listedAs }: Message) =>
      state === 'refused' && !listedAs?.startsWith(state);
    if (!this.#hasToldOfRefusals && messages.some(isNewlyRefused)) {
      this.#hasToldOfRefusals = true;
      await this.commit([], [refusalAlert(this.scope.today)]);
    }
    const commit = (batch: Message[]) => this.commit(batch.flatMap((message) => this.#writesOf(message)));
    await pMap(batchesOf(messages, MESSAGES_A_COMMIT), commit, CONCURRENCY);
  }

  /** Makes due those that differ from what the hub was told. */
  async review(subjects: readonly Subject[]): Promise<void> {
    const known = await this.messages(subjects.map(({ id }) => id));
    await this.save(subjects.flatMap((one) => dueIfChanged(known.get(one.id), one, this.scope.now)));
  }

  /** For one that turned out to have nothing to say. */
  drop({ id, listedAs }: Message): Promise<void> {
    return this.commit([remove(this.items.messages.key(id)), remove(this.items.unconfirmed.key(listedAs!))]);
  }

  async advance(change: Progress, writes: Write[] = [], events: NewEvent[] = []): Promise<void> {
    this.progress = { ...this.progress, ...change };
    await this.commit([put(this.items.progressKey, this.progress), ...writes], events);
  }

  commit(writes: readonly Write[], events: readonly NewEvent[] = []): Promise<void> {
    return this.scope.table.commitRetrying(writes, events);
  }

  #writesOf(message: Message): Write[] {
    const { id, state, retryAt, waitsFor, listedAs: before } = message;
    const { messages, unconfirmed } = this.items;
    const listedAs = state === 'confirmed' ? undefined : [state, turnOf(message), id].join('#');
    return [
      put(messages.key(id), { ...message, listedAs }),
      ...(listedAs ? [put(unconfirmed.key(listedAs), { id, retryAt, waitsFor })] : []),
      ...(before && before !== listedAs ? [remove(unconfirmed.key(before))] : []),
    ];
  }
}
