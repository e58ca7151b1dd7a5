import { setImmediate as nextTurn } from 'node:timers/promises';
import type * as Sqs from '@aws-sdk/client-sqs';
import type { Disk } from '../disk/disk.ts';
import type { QueueStore } from './sqlite.ts';

type Action<Request, Result> = (request: Request, queues: QueueStore) => Result | Promise<Result>;
type Call<Request, Result> = (disk: Disk, queues: QueueStore, request: Request) => Promise<Result>;

/** One of fauxqs's inner modules, which answers a request of SQS. */
async function actionNamed<Request, Result>(name: string): Promise<Call<Request, Result>> {
  const url = new URL(`sqs/actions/${name}.js`, import.meta.resolve('fauxqs'));
  const action = ((await import(url.href)) as Record<string, Action<Request, Result>>)[name]!;
  return async (disk, queues, request) => {
    // Requests get their turn between a worker's calls, as they would over a socket.
    await nextTurn();
    await disk.admit();
    return action(request, queues);
  };
}

const send = await actionNamed<Sqs.SendMessageBatchRequest, Sqs.SendMessageBatchResult>('sendMessageBatch');
const receive = await actionNamed<Sqs.ReceiveMessageRequest, Sqs.ReceiveMessageResult>('receiveMessage');
const remove = await actionNamed<Sqs.DeleteMessageBatchRequest, unknown>('deleteMessageBatch');
const hide = await actionNamed<Sqs.ChangeMessageVisibilityRequest, unknown>('changeMessageVisibility');

/** The calls that feed the workers, without the SDK and the socket, which were most of their cost. */
export const queueActions = (disk: Disk, queues: QueueStore) => ({
  send: send.bind(undefined, disk, queues),
  receive: receive.bind(undefined, disk, queues),
  remove: remove.bind(undefined, disk, queues),
  hide: hide.bind(undefined, disk, queues),
});

export type QueueActions = ReturnType<typeof queueActions>;
