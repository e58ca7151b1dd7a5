import pMap from 'p-map';
import type { Message } from '../../../domain/formats/datahub/message.ts';
import { confirmed, failed, refused } from '../../../domain/formats/datahub/message.ts';
import { Refusal } from '../../../domain/values/errors.ts';
import { instantText } from '../../../domain/values/time/local-time.ts';
import { HubRefusal } from '../hub/faults.ts';
import type { Run } from '../run.ts';

/** The hub serves every operator, so each asks little of it at once. */
const HUB_CONCURRENCY = { concurrency: 4 };

/** Takes due messages of one kind, all of whose forerunners the hub knows. Those are in `before`. */
export type Sender = (run: Run, messages: Message[], before: ReadonlyMap<string, Message>) => Promise<void>;

export const taken = ({ scope }: Run, message: Message): Message =>
  confirmed({ ...message, sentAt: instantText(scope.now) }, scope.now);

/** What an error makes of a message. One that is not about the message is thrown on. */
export function afterError({ scope }: Run, message: Message, error: unknown): Message {
  if (error instanceof Refusal) return refused(message, { by: 'jaotus', message: error.reason });
  if (!(error instanceof HubRefusal)) throw error;
  const sent = { ...message, sentAt: instantText(scope.now) };
  return error.mayPass ? failed(sent, error.reason, scope.now) : refused(sent, error.reason);
}

/** Waits for the calls in flight before it throws, so that none outlives the lease. */
export async function untilFailure<Item>(items: readonly Item[], work: (item: Item) => Promise<void>) {
  const errors: unknown[] = [];
  const guarded = async (item: Item) => {
    if (errors.length === 0) await work(item).catch((error: unknown) => errors.push(error));
  };
  await pMap(items, guarded, HUB_CONCURRENCY);
  if (errors.length > 0) throw errors[0];
}

/** A call for each message. If the hub drops out midway, what it had answered is kept. Undefined drops the message. */
export async function oneByOne(
  run: Run,
  messages: readonly Message[],
  send: (message: Message) => Promise<Message | undefined>,
): Promise<void> {
  const outcomes: Message[] = [];
  try {
    await untilFailure(messages, async (message) => {
      const outcome = await send(message).catch((error: unknown) => afterError(run, message, error));
      if (outcome) outcomes.push(outcome);
      else await run.drop(message);
    });
  } finally {
    await run.save(outcomes);
  }
}

/** For what the hub takes only once. If its answer is lost, its refusal of the repeat shows that the first came through. */
export async function onlyOnce(
  run: Run,
  message: Message,
  repeatCodes: string[],
  send: () => Promise<unknown>,
) {
  const doubted = { ...message, inDoubt: true };
  await run.save([doubted]);
  try {
    await send();
  } catch (error) {
    const isRepeat = message.inDoubt && error instanceof HubRefusal && error.hasCode(...repeatCodes);
    if (!isRepeat) return afterError(run, doubted, error);
  }
  return taken(run, message);
}
