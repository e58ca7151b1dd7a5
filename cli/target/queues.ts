import { QueueDoesNotExist } from '@aws-sdk/client-sqs';
import * as z from 'zod';
import { CommandError } from '../../domain/values/errors.ts';
import type { Envelope } from '../../events/event.ts';
import { envelope } from '../../events/event.ts';
import { WORKERS, nameOf } from '../../infra/topology.ts';
import { jsonOf } from '../json.ts';
import type { Target } from './target.ts';

export const QUEUES = WORKERS.map(nameOf);

/** By the name of a queue of an earlier release. */
export const SUCCESSORS = new Map(
  WORKERS.flatMap((spec) => (spec.tookOver ?? []).map((former) => [former, nameOf(spec)])),
);

export async function urlOf({ sqs, queuePrefix, label }: Target, queue: string): Promise<string> {
  const QueueName = queuePrefix + queue;
  try {
    return (await sqs.getQueueUrl({ QueueName })).QueueUrl!;
  } catch (error) {
    if (!(error instanceof QueueDoesNotExist)) throw error;
    throw new CommandError(`${label} has no queue ${QueueName}: use the release that runs there`);
  }
}

/** Those that are hidden or delayed too. On AWS the figure can lag by a minute. */
export async function messageCount({ sqs }: Target, QueueUrl: string): Promise<number> {
  const AttributeNames = (['', 'NotVisible', 'Delayed'] as const).map(
    (kind) => `ApproximateNumberOfMessages${kind}` as const,
  );
  const { Attributes = {} } = await sqs.getQueueAttributes({ QueueUrl, AttributeNames });
  return AttributeNames.reduce((total, name) => total + Number(Attributes[name] ?? 0), 0);
}

const message = z.object({ detail: envelope });

/** Undefined for a message that is none of our events. */
export const eventIn = (body: string): Envelope | undefined => message.safeParse(jsonOf(body)).data?.detail;

/** Lets every queue's reading end, so that none is left with its letters hidden. */
export async function inEachQueue(queues: string[], work: (queue: string) => Promise<void>): Promise<void> {
  const failure = (await Promise.allSettled(queues.map(work))).find((one) => one.status === 'rejected');
  if (failure) throw failure.reason;
}
