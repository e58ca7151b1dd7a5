import { setTimeout as sleep } from 'node:timers/promises';
import { CommandError } from '../../domain/values/errors.ts';
import type { Envelope } from '../../events/event.ts';
import { batchesOf } from '../../functions/platform/batches.ts';
import { deadLettersOf } from '../../infra/topology.ts';
import { eventIn, messageCount, urlOf } from '../target/queues.ts';
import type { Target } from '../target/target.ts';

/** A queue can only be read by hiding what has been read. A command that is killed leaves it hidden this long. */
const HIDDEN_SECONDS = 120;
/** Long enough for that, and for SQS's counts to catch up. */
const PATIENCE_MS = (HIDDEN_SECONDS + 60) * 1000;
const RETRY_MS = 200;

export interface Letter {
  /** The message's, which the log of its failures names too. */
  id: string;
  queue: string;
  sentAt: number;
  body: string;
  event?: Envelope;
}

/** Shows each of a worker's dead letters to `take` once. Those that it answers with are deleted; the others stay. */
export async function readLetters(
  target: Target,
  queue: string,
  take: (letters: Letter[]) => Promise<Letter[]> | Letter[],
): Promise<void> {
  const QueueUrl = await urlOf(target, deadLettersOf(queue));
  const receipts = new Map<string, string>();
  const entryOf = (id: string, index: number) => ({ Id: String(index), ReceiptHandle: receipts.get(id) });
  try {
    for (let lastNewsAt = Date.now(); ;) {
      const letters = await receiveNew(target, queue, QueueUrl, receipts);
      if (letters.length === 0) {
        if ((await messageCount(target, QueueUrl)) <= receipts.size) return;
        if (Date.now() > lastNewsAt + PATIENCE_MS)
          throw new CommandError(`another command is reading the dead letters of ${queue}: try again later`);
        await sleep(RETRY_MS);
        continue;
      }
      lastNewsAt = Date.now();
      const ids = (await take(letters)).map(({ id }) => id);
      if (ids.length === 0) continue;
      const { Successful = [] } = await target.sqs.deleteMessageBatch({
        QueueUrl,
        Entries: ids.map(entryOf),
      });
      for (const { Id } of Successful) receipts.delete(ids[Number(Id)]!);
    }
  } finally {
    for (const ids of batchesOf([...receipts.keys()], 10)) {
      // A second and not zero, which the local queues fail to store.
      const Entries = ids.map((id, index) => ({ ...entryOf(id, index), VisibilityTimeout: 1 }));
      await target.sqs.changeMessageVisibilityBatch({ QueueUrl, Entries });
    }
  }
}

async function receiveNew(target: Target, queue: string, QueueUrl: string, receipts: Map<string, string>) {
  const { Messages = [] } = await target.sqs.receiveMessage({
    QueueUrl,
    MaxNumberOfMessages: 10,
    VisibilityTimeout: HIDDEN_SECONDS,
    // Unless it may wait, SQS asks only some of its servers.
    WaitTimeSeconds: target.peek ? 0 : 1,
    MessageSystemAttributeNames: ['SentTimestamp'],
  });
  return Messages.flatMap(({ MessageId: id = '', ReceiptHandle, Body: body = '', Attributes }): Letter[] => {
    const isNew = !receipts.has(id);
    receipts.set(id, ReceiptHandle!);
    return isNew
      ? [{ id, queue, sentAt: Number(Attributes?.SentTimestamp), body, event: eventIn(body) }]
      : [];
  });
}

/** Answers with those that the worker's queue has taken. Ten of them could be too large for one call. */
export async function sendAgain({ sqs }: Target, QueueUrl: string, letters: Letter[]): Promise<Letter[]> {
  const isLarge = letters.some(({ body }) => body.length > 20_000);
  const sent: Letter[] = [];
  for (const batch of batchesOf(letters, isLarge ? 1 : 10)) {
    const Entries = batch.map(({ body, event }, index) => ({
      Id: String(index),
      MessageBody: body,
      MessageGroupId: event?.tenant,
    }));
    const { Successful = [] } = await sqs.sendMessageBatch({ QueueUrl, Entries });
    sent.push(...Successful.map(({ Id }) => batch[Number(Id)]!));
  }
  return sent;
}
