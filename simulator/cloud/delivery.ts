import type { SQSBatchResponse } from 'aws-lambda';
import { remembered } from '../../domain/values/cache.ts';
import { MINUTE_MS } from '../../domain/values/time/days.ts';
import type { Envelope } from '../../events/event.ts';
import { clockTicked } from '../../events/tenancy.ts';
import type { FunctionSpec } from '../../infra/topology.ts';
import { QUEUE, RELAY, WORKERS, isRoutedTo } from '../../infra/topology.ts';
import type { Invoke } from './functions.ts';
import type { Store, WireItem } from './store.ts';
import type { Invocation } from './timeline.ts';
import type { World } from './world.ts';

interface Message {
  event: Envelope;
  receives: number;
}

/** An event's way from the outbox: the stream, the sweep, the bus and the queues. */
export class Delivery {
  /** Every entry that the outbox has held. */
  readonly written: WireItem[] = [];
  /** As `module id`. */
  readonly handled = new Set<string>();
  readonly #world: World;
  readonly #store: Store;
  readonly #invoke: Invoke;
  readonly #gathering = new Map<FunctionSpec, unknown[]>();
  #isSweepDue = false;

  constructor(world: World, store: Store, invoke: Invoke) {
    this.#world = world;
    this.#store = store;
    this.#invoke = invoke;
    store.onOutbox = (item) => this.#stream(item);
  }

  /** EventBridge's PutEvents. */
  putEvents({ Entries }: { Entries: { Detail: string }[] }, caller: Invocation): object {
    const answers = Entries.map(({ Detail }) => {
      if (this.#world.faults.strikes('event refused', caller)) return { ErrorCode: 'InternalFailure' };
      const event = JSON.parse(Detail) as Envelope;
      for (const spec of WORKERS) if (isRoutedTo(spec, event)) this.#route(spec, event, caller);
      return { EventId: event.id };
    });
    return { Entries: answers, FailedEntryCount: answers.filter(({ ErrorCode }) => ErrorCode).length };
  }

  #stream(item: WireItem): void {
    const { faults } = this.#world;
    this.written.push(item);
    this.#sweepLater();
    if (faults.strikes('stream record dropped')) return;
    const relay = (Records: unknown[]) => this.#invoke(RELAY, { Records });
    const send = () => this.#gather(RELAY, { eventName: 'INSERT', dynamodb: { NewImage: item } }, relay);
    send();
    if (faults.strikes('stream record repeated')) this.#later(send);
  }

  /** The schedule's sweeps of an empty outbox are left out. */
  #sweepLater(): void {
    if (this.#isSweepDue) return;
    this.#isSweepDue = true;
    this.#world.timeline.after(RELAY.everyMinutes! * MINUTE_MS, () => {
      this.#isSweepDue = false;
      if (this.#store.outbox.size > 0) void this.#invoke(RELAY, {}).then(() => this.#sweepLater());
    });
  }

  #route(spec: FunctionSpec, event: Envelope, caller: Invocation): void {
    const { faults } = this.#world;
    if (event.type === clockTicked.type && faults.strikes('tick dropped', caller)) return;
    const send = () => this.#enqueue(spec, { event, receives: 0 });
    if (faults.strikes('message held back')) this.#later(send);
    else send();
    if (faults.strikes('message repeated')) this.#later(send);
  }

  /** From a moment to an hour, in which the story may move on by months. */
  #later(work: () => void): void {
    const { timeline, random } = this.#world;
    timeline.after(random.between(1, random.pick([300, 20_000, 60 * MINUTE_MS])), work);
  }

  #enqueue(spec: FunctionSpec, message: Message): void {
    this.#gather(spec, message, (messages) => this.#receive(spec, messages));
  }

  /** What arrives close together is one batch. Batches of one function run side by side. */
  #gather<Item>(spec: FunctionSpec, item: Item, take: (batch: Item[]) => Promise<unknown>): void {
    const { timeline, random } = this.#world;
    const batch = remembered(this.#gathering, spec, () => {
      const fresh: Item[] = [];
      timeline.after(random.between(1, 150), () => {
        if (this.#gathering.get(spec) === fresh) this.#gathering.delete(spec);
        void take(random.shuffled(fresh));
      });
      return fresh;
    });
    if (batch.push(item) === QUEUE.batchSize) this.#gathering.delete(spec);
  }

  /** A message's last tries are spared, so one that reaches the dead letters cannot be handled at all. */
  async #receive(spec: FunctionSpec, messages: Message[]): Promise<void> {
    const { timeline, incidents } = this.#world;
    const Records = messages.map(({ event }, index) => ({
      messageId: String(index),
      body: JSON.stringify({ detail: event }),
    }));
    this.#world.trace?.(`${spec.module} gets ${JSON.stringify(messages)}`);
    const answer = await this.#invoke<SQSBatchResponse>(
      spec,
      { Records },
      {
        tenants: messages.map(({ event }) => event.tenant),
        isSpared: messages.some(({ receives }) => receives >= QUEUE.maxReceives - 2),
      },
    );
    for (const [index, { event, receives }] of messages.entries()) {
      const again = () => this.#enqueue(spec, { event, receives: receives + 1 });
      if (answer?.batchItemFailures.every(({ itemIdentifier }) => itemIdentifier !== String(index)))
        this.handled.add(`${spec.module} ${event.id}`);
      else if (receives + 1 < QUEUE.maxReceives)
        timeline.after(QUEUE.timeoutsHidden * spec.timeoutSeconds * 1000, again);
      else incidents.add(`${spec.module} sent ${event.type} of ${event.tenant} to the dead letters`);
    }
  }
}
