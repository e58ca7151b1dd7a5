import type { FauxqsServer } from 'fauxqs';
import type { FunctionSpec } from '../topology.ts';
import { QUEUE, deadLettersOf, nameOf } from '../topology.ts';

/** A worker's queue and its dead-letter queue, with what waits in those of the workers that it took over. */
export function ensureQueues(fauxqs: FauxqsServer, spec: FunctionSpec): void {
  const ensure = (name: string, attributes: Record<string, string>) => {
    // Creating a queue that exists would empty it.
    if (!fauxqs.inspectQueue(name)) fauxqs.createQueue(name, { attributes });
    return fauxqs.inspectQueue(name)!.arn;
  };
  const retention = { MessageRetentionPeriod: String(QUEUE.retentionDays * 24 * 3600) };
  const deadLetterTargetArn = ensure(deadLettersOf(nameOf(spec)), retention);
  ensure(nameOf(spec), {
    VisibilityTimeout: String(QUEUE.timeoutsHidden * spec.timeoutSeconds),
    ...retention,
    RedrivePolicy: JSON.stringify({ deadLetterTargetArn, maxReceiveCount: QUEUE.maxReceives }),
  });
  for (const former of spec.tookOver ?? []) {
    moveMessages(fauxqs, former, nameOf(spec));
    moveMessages(fauxqs, deadLettersOf(former), deadLettersOf(nameOf(spec)));
  }
}

export type Inspection = NonNullable<ReturnType<FauxqsServer['inspectQueue']>>;

export function bodiesIn(messages?: Inspection['messages']): string[] {
  const { ready = [], delayed = [], inflight = [] } = messages ?? {};
  return [...ready, ...delayed, ...inflight.map(({ message }) => message)].map(({ body }) => body);
}

/** A crash in between sends some twice, which workers expect. */
function moveMessages(fauxqs: FauxqsServer, from: string, to: string): void {
  for (const body of bodiesIn(fauxqs.inspectQueue(from)?.messages)) fauxqs.sendMessage(to, body);
  fauxqs.deleteQueue(from);
}
