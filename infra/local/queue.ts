import { randomUUID } from 'node:crypto';
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Message, SendMessageBatchRequestEntry, SendMessageBatchResult } from '@aws-sdk/client-sqs';
import type { SQSBatchResponse } from 'aws-lambda';
import type { FunctionSpec } from '../topology.ts';
import { QUEUE, nameOf } from '../topology.ts';
import type { Background } from './background.ts';
import type { Disk } from './disk/disk.ts';
import type { QueueActions } from './fauxqs/actions.ts';
import type { QueuesAndFiles } from './fauxqs/server.ts';
import type { InnerQueue } from './fauxqs/sqlite.ts';
import type { Invoke } from './invoke.ts';

const BATCHES_AT_ONCE = 3;
/** Nine of these beside the largest event still fit in one call. */
const SMALL_BYTES = 20_000;
/** While only a folder is out of order. A mending frees the message sooner. */
const FORGIVEN_WAIT_MS = 60_000;

interface Outgoing {
  entries: SendMessageBatchRequestEntry[];
  sent: Promise<SendMessageBatchResult>;
}

interface Surroundings {
  sqs: QueueActions;
  fauxqs: QueuesAndFiles;
  disk: Disk;
  background: Background;
}

/** The part of Lambda that feeds a worker from its queue. */
export class Queue {
  readonly spec: FunctionSpec;
  readonly #around: Surroundings;
  readonly #invoke: Invoke;
  readonly #url: string;
  readonly #inner: InnerQueue;
  #outgoing?: Outgoing;
  #pumps = 0;
  #isWanted = false;

  constructor(spec: FunctionSpec, invoke: Invoke, around: Surroundings) {
    this.spec = spec;
    this.#invoke = invoke;
    this.#around = around;
    this.#inner = around.fauxqs.sqlite.queues.getQueueByName(nameOf(spec));
    // The stored URL has the port of the start that made the queue.
    this.#url = around.fauxqs.address + new URL(around.fauxqs.inspectQueue(nameOf(spec))!.url).pathname;
  }

  /** While no worker runs: whoever held a message in flight is gone, so it need not wait out its timeout. */
  releaseAbandoned(): void {
    for (const held of this.#inner.inflightMessages.values()) held.visibilityDeadline = 0;
  }

  /** The messages of one turn of the event loop go in one call. */
  async send(body: string, tenant: string): Promise<void> {
    const entry = { Id: randomUUID(), MessageBody: body, MessageGroupId: tenant };
    const entries = this.#outgoing?.entries;
    if (entries && entries.length < QUEUE.batchSize && body.length < SMALL_BYTES) entries.push(entry);
    else this.#outgoing = this.#batchOf([entry]);
    const { Failed } = await this.#outgoing!.sent;
    const failure = Failed?.find(({ Id }) => Id === entry.Id);
    if (failure) throw new Error(`The queue refused a message: ${failure.Code}`);
    this.#wake();
  }

  #batchOf(entries: SendMessageBatchRequestEntry[]): Outgoing {
    const sent = nextTurn().then(() => {
      if (this.#outgoing?.entries === entries) this.#outgoing = undefined;
      return this.#around.sqs.send({ QueueUrl: this.#url, Entries: entries });
    });
    return { entries, sent };
  }

  /** For retries that have come due. A look inside costs far less than a call, and most queues are empty. */
  poll(): void {
    if (this.hasDue()) this.#wake();
  }

  hasDue(): boolean {
    this.#inner.processTimers();
    return this.#inner.messages.length > 0;
  }

  #wake(): void {
    this.#isWanted = true;
    if (this.#pumps < BATCHES_AT_ONCE) this.#around.background.run(() => this.#pump());
  }

  async #pump(): Promise<void> {
    this.#pumps++;
    try {
      while (this.#isWanted && !this.#around.background.isHalted) {
        this.#isWanted = false;
        const { Messages = [] } = await this.#around.sqs.receive({
          QueueUrl: this.#url,
          MaxNumberOfMessages: QUEUE.batchSize,
          MessageSystemAttributeNames: ['ApproximateReceiveCount'],
        });
        if (Messages.length === 0) continue;
        this.#isWanted = true;
        await this.#process(Messages);
      }
    } finally {
      this.#pumps--;
    }
  }

  async #process(messages: Message[]): Promise<void> {
    const Records = messages.map(({ MessageId, Body, Attributes }) => ({
      messageId: MessageId,
      body: Body,
      attributes: Attributes,
      eventSource: 'aws:sqs',
    }));
    const { disk } = this.#around;
    const setbacksBefore = disk.setbacks;
    const answer = await this.#invoke<SQSBatchResponse>({ Records }).catch(() => undefined);
    const hasFailed = ({ MessageId }: Message) =>
      answer?.batchItemFailures.some(({ itemIdentifier }) => itemIdentifier === MessageId) ?? true;

    const isDiskToBlame = disk.setbacks > setbacksBefore;
    const failed = messages.filter(hasFailed);
    if (isDiskToBlame) for (const message of failed) this.#forgive(message);

    const Entries = messages
      .filter((message) => !hasFailed(message))
      .map(({ MessageId, ReceiptHandle }) => ({ Id: MessageId, ReceiptHandle }));
    if (Entries.length > 0) await this.#around.sqs.remove({ QueueUrl: this.#url, Entries });
    for (const { ReceiptHandle, Attributes } of isDiskToBlame ? [] : failed) {
      const tries = Number(Attributes?.ApproximateReceiveCount);
      // After the last try, it only has to be received once more to become a dead letter.
      const VisibilityTimeout = tries < QUEUE.maxReceives ? 4 ** tries : 1;
      await this.#around.sqs.hide({ QueueUrl: this.#url, ReceiptHandle, VisibilityTimeout });
    }
  }

  /** The try does not count. Only in memory, as nothing may be writable; the next receive stores it. */
  #forgive({ ReceiptHandle = '' }: Message): void {
    const held = this.#inner.inflightMessages.get(ReceiptHandle);
    if (!held) return;
    held.message.approximateReceiveCount = 0;
    held.visibilityDeadline = Date.now() + FORGIVEN_WAIT_MS;
  }
}
