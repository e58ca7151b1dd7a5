import { memoized } from '../../domain/values/cache.ts';
import { instantText } from '../../domain/values/time/local-time.ts';
import { QUEUES, inEachQueue, urlOf } from '../target/queues.ts';
import type { Target } from '../target/target.ts';
import type { Letter } from './letters.ts';
import { readLetters, sendAgain } from './letters.ts';

interface Filter {
  queue?: string;
  tenant?: string;
  id?: string;
}

/** Without the event's data, which may be personal. */
const viewOf = ({ id, queue, sentAt, event }: Letter) => ({
  id,
  queue,
  tenant: event?.tenant,
  type: event?.type,
  sentAt: instantText(sentAt),
});
export type Listed = ReturnType<typeof viewOf>;

async function goThrough(target: Target, filter: Filter, take: (letters: Letter[]) => Promise<Letter[]>) {
  const fits = ({ id, event }: Letter) =>
    (filter.id ?? id) === id && (filter.tenant ?? event?.tenant) === event?.tenant;
  const found: Listed[] = [];
  await inEachQueue(filter.queue ? [filter.queue] : QUEUES, (queue) =>
    readLetters(target, queue, (letters) => {
      const fitting = letters.filter(fits);
      found.push(...fitting.map(viewOf));
      return fitting.length > 0 ? take(fitting) : [];
    }),
  );
  return found.toSorted((one, other) => Date.parse(one.sentAt) - Date.parse(other.sentAt));
}

export const listLetters = (target: Target, filter: Filter) =>
  goThrough(target, filter, () => Promise.resolve([]));

/** A letter is deleted only once its queue has it again. Cut short in between, it is handled twice, which is harmless. */
export async function redrive(target: Target, filter: Filter) {
  const sentIds = new Set<string>();
  const urlFor = memoized((queue: string) => urlOf(target, queue));
  const found = await goThrough(target, filter, async (letters) => {
    const sent = await sendAgain(target, await urlFor(letters[0]!.queue), letters);
    for (const { id } of sent) sentIds.add(id);
    return sent;
  });
  return { sent: found.filter(({ id }) => sentIds.has(id)), refused: found.length - sentIds.size };
}
