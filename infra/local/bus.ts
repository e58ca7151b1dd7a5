import { randomUUID } from 'node:crypto';
import type { PutEventsRequestEntry } from '@aws-sdk/client-eventbridge';
import type { Envelope } from '../../events/event.ts';
import { EVENT_SOURCE } from '../../events/event.ts';
import { isRoutedTo } from '../topology.ts';
import type { AwsJsonServer } from './aws-json.ts';
import { AwsError, serveAwsJson, validationError } from './aws-json.ts';
import type { Queue } from './queue.ts';

const MAX_ENTRIES = 10;
const MAX_BYTES = 1024 * 1024;

/** Stands between the bus and a queue, for rehearsing repeats, delays and refusals. It may call `send` at any time. */
export type Courier = (send: () => Promise<void>, event: { type: string; queue: string }) => Promise<void>;

/** EventBridge's PutEvents, with the topology's rules. An entry is accepted once each of its queues has it. */
export function startBus(queues: Queue[], courier: Courier = (send) => send()): Promise<AwsJsonServer> {
  async function route({ Source, DetailType = '', Detail = '{}' }: PutEventsRequestEntry) {
    const id = randomUUID();
    const detail = JSON.parse(Detail) as Envelope;
    const body = JSON.stringify({ version: '0', id, source: Source, 'detail-type': DetailType, detail });
    const targets = queues.filter(
      ({ spec }) => Source === EVENT_SOURCE && isRoutedTo(spec, { type: DetailType, data: detail.data }),
    );
    try {
      await Promise.all(
        targets.map((queue) =>
          courier(() => queue.send(body, detail.tenant), { type: DetailType, queue: queue.spec.module }),
        ),
      );
      return { EventId: id };
    } catch (error) {
      return { ErrorCode: 'InternalFailure', ErrorMessage: String(error) };
    }
  }

  return serveAwsJson(async (operation, { Entries = [] }: { Entries?: PutEventsRequestEntry[] }) => {
    if (operation !== 'PutEvents') throw new AwsError('UnknownOperationException', `No ${operation} here`);
    if (
      Entries.length === 0 ||
      Entries.length > MAX_ENTRIES ||
      Buffer.byteLength(JSON.stringify(Entries)) > MAX_BYTES
    ) {
      throw validationError(`A call takes 1 to ${MAX_ENTRIES} entries, and 1 MB at most`);
    }
    const results = await Promise.all(Entries.map(route));
    return { Entries: results, FailedEntryCount: results.filter((result) => result.ErrorCode).length };
  });
}
