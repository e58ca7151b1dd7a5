import * as z from 'zod';
import type { Message, Reason } from '../../../domain/formats/datahub/message.ts';
import { confirmed, due, failed, refused } from '../../../domain/formats/datahub/message.ts';
import { say } from '../../../domain/values/messages/message.ts';
import { DAY_MS, MINUTE_MS } from '../../../domain/values/time/days.ts';
import { remove } from '../../platform/table/collection.ts';
import { HubRefusal, pageOf, readAs, reasonIn } from '../hub/faults.ts';
import type { Document } from '../items.ts';
import type { Run } from '../run.ts';
import { untilFailure } from './outcomes.ts';

const FIRST_ASKED_MS = MINUTE_MS;
/** The hub writes a status only when it starts on a document, so one in a long queue looks lost too. */
const LOST_AFTER_MS = 30 * MINUTE_MS;
const STUCK_AFTER_MS = DAY_MS;
const SEARCH_GROUPS = 20;

const statuses = pageOf(z.looseObject({ originalDocumentIdentification: z.string(), status: z.string() }));

type Verdict = { outcome: 'taken' } | { outcome: 'refused' | 'lost'; reason: Reason };

/** Asks what became of the metering data that the hub has received. */
export async function collectVerdicts(run: Run): Promise<void> {
  const { table, now } = run.scope;
  const documents = await table.all(run.items.documents);
  await untilFailure(
    documents.filter(({ sentAt }) => now - sentAt >= FIRST_ASKED_MS),
    async (document) => {
      const verdict = await verdictOn(run, document);
      if (!verdict) return;
      const listed = await run.messages(document.messageIds);
      const messages = [...listed.values()].filter(
        ({ state, documentId }) => state === 'sent' && documentId === document.id,
      );
      await run.save(after(verdict, messages, now));
      await run.commit([remove(run.items.documents.key(document.id))]);
    },
  );
}

async function verdictOn(
  { hub, scope }: Run,
  { id, commodity, sentAt }: Document,
): Promise<Verdict | undefined> {
  const lost = (afterMs: number, reason: Reason) =>
    scope.now - sentAt >= afterMs ? { outcome: 'lost' as const, reason } : undefined;
  const noStatus = { by: 'hub', message: say('datahub.messageLost') } as const;
  try {
    const query = { originalDocumentIdentification: id };
    const { content } = readAs(
      statuses,
      await hub.call('GET', '/v2/metering-data/status', { commodity, query }),
    );
    const found = content.find(({ originalDocumentIdentification }) => originalDocumentIdentification === id);
    if (!found) return lost(LOST_AFTER_MS, noStatus);
    if (found.status === 'SUCCESSFUL') return { outcome: 'taken' };
    if (found.status === 'PROCESSING')
      return lost(STUCK_AFTER_MS, { by: 'hub', message: say('datahub.messageNeverProcessed') });
    return { outcome: 'refused', reason: reasonIn(found, say('datahub.refusedWithoutReason')) };
  } catch (error) {
    if (!(error instanceof HubRefusal)) throw error;
    return error.status === 404 ? lost(LOST_AFTER_MS, noStatus) : lost(STUCK_AFTER_MS, error.reason);
  }
}

function after(verdict: Verdict, messages: Message[], now: number): Message[] {
  const settled = messages.map((message) => ({ ...message, sending: undefined, isStale: undefined }));
  if (verdict.outcome === 'lost')
    return settled.map((message) => ({ ...failed(message, verdict.reason, now), retryAt: undefined }));
  const judged =
    verdict.outcome === 'refused'
      ? afterRefusal(settled, verdict.reason)
      : settled.map((one, index) =>
          confirmed({ ...one, days: { ...one.days, ...messages[index]!.sending } }, now),
        );
  return judged.map((one, index) =>
    messages[index]!.isStale && one.state !== 'due' ? due(one, one, now) : one,
  );
}

/** One bad value fails a whole document. Its messages go again in smaller ones, until the bad one stands alone. */
export function afterRefusal(messages: Message[], reason: Reason): Message[] {
  if (messages.length === 1) return [refused(messages[0]!, reason)];
  const batchLimit = Math.ceil(messages.length / SEARCH_GROUPS);
  return messages.map((message) => ({ ...message, state: 'due', reason, batchLimit }));
}
