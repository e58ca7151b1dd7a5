import pMap from 'p-map';
import { CannotSend, oldestDayTaken } from '../../../domain/formats/datahub/feed.ts';
import type { Message } from '../../../domain/formats/datahub/message.ts';
import type { DayValues } from '../../../domain/formats/datahub/metering-data.ts';
import { MAX_PERIODS, periodsOf } from '../../../domain/formats/datahub/metering-data.ts';
import { say } from '../../../domain/values/messages/message.ts';
import { totalOfNumbers } from '../../../domain/values/shares.ts';
import { instantText } from '../../../domain/values/time/local-time.ts';
import type { PointRecord } from '../../contracts/queries.ts';
import { findPoints } from '../../contracts/queries.ts';
import { CONCURRENCY, batchesOf } from '../../platform/batches.ts';
import { put } from '../../platform/table/collection.ts';
import { requireTime } from '../../platform/time-budget.ts';
import { HubRefusal } from '../hub/faults.ts';
import type { Run } from '../run.ts';
import { valuesOf } from '../values.ts';
import { dayFingerprint } from './fingerprints.ts';
import type { Sender } from './outcomes.ts';
import { afterError } from './outcomes.ts';
import { afterRefusal } from './verdicts.ts';

const PATHS = { electricity: '/v2/metering-data/electricity', gas: '/v2/metering-data/natural-gas' };
/** Whole months of this many points are in memory at once. */
const READ_AT_ONCE = 32;

/** The days of a message that the hub lacks, or has otherwise. */
interface Part {
  message: Message;
  days: DayValues[];
  periods: number;
}

export const sendMeteringData: Sender = async (run, messages) => {
  const points = await findPoints(
    run.scope,
    messages.map(({ meteringPointEic }) => meteringPointEic!),
  );
  const alike = Map.groupBy(messages, ({ commodity, batchLimit }) => `${commodity} ${batchLimit}`);
  for (const group of alike.values()) {
    let parts: Part[] = [];
    for await (const part of partsOf(run, group, points)) {
      const periods = totalOfNumbers(parts.map((one) => one.periods)) + part.periods;
      if (periods > MAX_PERIODS || parts.length === part.message.batchLimit) {
        await sendDocument(run, parts);
        parts = [];
      }
      parts.push(part);
    }
    if (parts.length > 0) await sendDocument(run, parts);
  }
};

/** Those with nothing to send are settled on the way. */
async function* partsOf(
  run: Run,
  messages: Message[],
  points: Map<string, PointRecord>,
): AsyncGenerator<Part> {
  for (const batch of batchesOf(messages, READ_AT_ONCE)) {
    requireTime(run.scope);
    const settled: Message[] = [];
    const read = async (message: Message): Promise<Part[]> => {
      const part = await partOf(run, message, points.get(message.meteringPointEic!)!).catch(
        (error: unknown) => {
          settled.push(afterError(run, message, error));
        },
      );
      if (!part || part.periods > 0) return part ? [part] : [];
      if (message.confirmedAt) settled.push({ ...message, state: 'confirmed' });
      else await run.drop(message);
      return [];
    };
    const parts = await pMap(batch, read, CONCURRENCY);
    await run.save(settled);
    yield* parts.flat();
  }
}

async function partOf(run: Run, message: Message, point: PointRecord): Promise<Part> {
  const all = await valuesOf(run, { point, month: message.month!, isBilled: message.isBilled });
  const changed = all.filter((values) => {
    const [name, fingerprint] = dayFingerprint(values);
    return values.day >= run.feed.firstDay && message.days?.[name] !== fingerprint;
  });
  const oldest = oldestDayTaken(run.scope.today);
  const days = changed.filter(({ day }) => day >= oldest);
  if (changed[0] && days.length === 0)
    throw new CannotSend(say('datahub.changeTooOld', { day: changed[0].day, oldest }));
  const periods = totalOfNumbers(days.map(({ values }) => values.length));
  // What is too old is refused in the next round.
  return { message: { ...message, isStale: days.length < changed.length || undefined }, days, periods };
}

async function sendDocument(run: Run, parts: Part[]): Promise<void> {
  const { now } = run.scope;
  const sentAt = instantText(now);
  const { commodity } = parts[0]!.message;
  const body = parts.map(({ message, days }) => ({
    meteringPointEic: message.meteringPointEic,
    periods: days.flatMap((day) => periodsOf(day, sentAt)),
  }));
  const messages = parts.map(({ message, days }) => inFlight({ ...message, sentAt }, days));
  // Before the call, as the hub may take these days without our hearing so.
  await run.save(messages.filter(({ days }, index) => countOf(days) < countOf(parts[index]!.message.days)));
  try {
    const { documentId } = await run.hub.submit('POST', PATHS[commodity], { commodity, body });
    const messageIds = messages.map(({ id }) => id);
    await run.commit([
      put(run.items.documents.key(documentId), { id: documentId, commodity, sentAt: now, messageIds }),
    ]);
    await run.save(
      messages.map((message) => ({ ...message, state: 'sent', documentId, retryAt: undefined })),
    );
  } catch (error) {
    const isJudged = error instanceof HubRefusal && !error.mayPass;
    await run.save(
      isJudged ? afterRefusal(messages, error.reason) : messages.map((one) => afterError(run, one, error)),
    );
  }
}

const countOf = (days: Message['days']) => Object.keys(days ?? {}).length;

/** What the hub has of these days is unknown until it says. */
function inFlight(message: Message, days: DayValues[]): Message {
  const sending = Object.fromEntries(days.map(dayFingerprint));
  const kept = Object.entries(message.days ?? {}).filter(([name]) => !(name in sending));
  return { ...message, sending, days: Object.fromEntries(kept) };
}
