import { setTimeout as sleep } from 'node:timers/promises';
import { CommandError } from '../../domain/values/errors.ts';
import type { Envelope } from '../../events/event.ts';
import { deadLettersOf } from '../../infra/topology.ts';
import { readLetters } from '../dead-letters/letters.ts';
import { QUEUES, eventIn, inEachQueue, messageCount, urlOf } from '../target/queues.ts';
import type { Target } from '../target/target.ts';

const POLL_MS = 2000;

/** The tenant's events that some worker has yet to handle, its dead letters among them. They stay where they are. */
export async function queuedEvents(target: Target, tenant: string, waitMs: number): Promise<Envelope[]> {
  const events: Envelope[] = [];
  const note = (event: Envelope | undefined) => event?.tenant === tenant && events.push(event);
  if (target.peek) {
    for (const name of QUEUES.flatMap((queue) => [queue, deadLettersOf(queue)]))
      for (const body of await target.peek(name)) note(eventIn(body));
    return events;
  }
  await untilEachWasEmpty(target, waitMs);
  await inEachQueue(QUEUES, (queue) =>
    readLetters(target, queue, (letters) => {
      for (const { event } of letters) note(event);
      return [];
    }),
  );
  return events;
}

/** SQS cannot show what a worker holds, or whose it is. Once a queue has been empty, all that was in it is dealt with. */
async function untilEachWasEmpty(target: Target, waitMs: number): Promise<void> {
  const until = Date.now() + waitMs;
  const busy: string[] = [];
  await inEachQueue(QUEUES, async (queue) => {
    const url = await urlOf(target, queue);
    let count;
    while ((count = await messageCount(target, url)) > 0 && Date.now() < until) await sleep(POLL_MS);
    if (count > 0) busy.push(`${queue} (${count})`);
  });
  if (busy.length === 0) return;
  throw new CommandError(
    `work that may be the tenant's is still queued in ${busy.toSorted().join(', ')}: try later, or with a longer --wait`,
  );
}
