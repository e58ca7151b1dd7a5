import { breachSentence, sumText } from '../../domain/charges/wording/breach.ts';
import { contractOn } from '../../domain/facts/contracts/tenure.ts';
import { spanOf } from '../../domain/facts/outages/merge.ts';
import type { Reduction } from '../../domain/facts/outages/reduction.ts';
import { changedReductions } from '../../domain/facts/outages/reduction.ts';
import { inEachLanguage, placeValues } from '../../domain/values/format.ts';
import { say } from '../../domain/values/messages/message.ts';
import { translatedOf } from '../../domain/values/messages/words.ts';
import type { Instant } from '../../domain/values/time/days.ts';
import { dayAt } from '../../domain/values/time/local-time.ts';
import type { noticeDue } from '../../events/notices.ts';
import type { PointRecord } from '../contracts/queries.ts';
import { isSame } from '../platform/hash.ts';
import type { Entry } from './items.ts';

export type Notice = Omit<Parameters<typeof noticeDue.of>[0], 'id'>;

export const noticeIdAt = (eic: string, number: number) => `outage-${eic}-${String(number).padStart(4, '0')}`;
export const pointOfNotice = (id: string) => /^outage-(.{16})-\d+$/.exec(id)?.[1];

const sumOf = ({ breach, amount }: Reduction) =>
  breach.perKw
    ? translatedOf(say('reduction.perKwOfPeak', { eur: breach.perKw.eur }))
    : inEachLanguage((_, language) => sumText(breach, amount, language));

function reductionNotice(kind: string, point: PointRecord, owed: Reduction, replaced?: Reduction): Notice {
  const { customerId, breach, act, month } = owed;
  const told = inEachLanguage((_, language) => breachSentence(breach, language));
  // In the sentence and not in the template, so that a tenant's own wording has it too.
  const sentence = replaced
    ? translatedOf(say('reduction.replacesEarlier', { breach: told, sum: sumOf(replaced) }))
    : told;
  const values = { ...placeValues(point), breach: sentence, act, sum: sumOf(owed) };
  return { kind, customerId, values, forMonth: month };
}

export function reductionNotices(point: PointRecord, before: Reduction[], after: Reduction[]): Notice[] {
  const { news, gone, replaced } = changedReductions(before, after);
  return [
    ...gone.map((old) => reductionNotice('reduction-withdrawn', point, old)),
    ...news.map((owed) => reductionNotice('reduction', point, owed, replaced.get(owed))),
  ];
}

export const plannedAhead = ({ interruption: cut }: Partial<Entry>, now: Instant) =>
  cut?.cause === 'planned' && Date.parse(cut.startedAt) > now ? cut : undefined;

export const holderAt = (point: PointRecord, startedAt: string) =>
  contractOn(point.contracts, dayAt(Date.parse(startedAt)))?.customerId;

/** An entry with the customer who is to hear of it, as the point's contracts now stand. */
export function addressed(entry: Entry, point: PointRecord, now: Instant): Entry {
  const cut = plannedAhead(entry, now);
  if (!cut) return entry;
  return { ...entry, customerId: holderAt(point, cut.startedAt) ?? null };
}

/** An entry with the notice that its customer is to get, if there is still anyone to tell. */
export function awaiting(entry: Entry, made: string | undefined): Entry {
  const isToTell = entry.interruption?.cause === 'planned' && !entry.isTold && entry.customerId;
  return { ...entry, noticeId: isToTell ? (made ?? entry.noticeId) : undefined };
}

/** One that was announced, and is taken back after its start but before its end. */
function calledOffLate({ interruption: cut, customerId }: Partial<Entry>, after: Entry, now: Instant) {
  return cut?.cause === 'planned' && customerId && !after.interruption && spanOf(cut).end > now
    ? cut
    : undefined;
}

/** Tells of a planned outage that is still to come, of new times for it, or that it is off. A new customer hears of it too. */
export function plannedNotices(
  point: PointRecord,
  before: Entry | undefined,
  after: Entry,
  now: Instant,
): Notice[] {
  const [old, next] = [plannedAhead(before ?? {}, now), plannedAhead(after, now)];
  const shown =
    next ??
    (after.interruption?.cause === 'planned' ? undefined : (old ?? calledOffLate(before ?? {}, after, now)));
  const { customerId } = next ? after : addressed(before ?? after, point, now);
  if (!shown || !customerId || after.isTold) return [];
  const { customerId: toldBefore = customerId } = before ?? {};
  const isKnown = old && next && isSame(spanOf(old), spanOf(next)) && toldBefore === customerId;
  if (isKnown && !before?.isTold) return [];
  return [
    {
      kind: next ? 'planned-outage' : 'planned-outage-cancelled',
      customerId,
      values: plannedValues(point, shown),
    },
  ];
}

export function plannedValues(
  point: PointRecord,
  { startedAt, endedAt }: { startedAt: string; endedAt?: string },
) {
  return {
    ...placeValues(point),
    from: inEachLanguage(({ time }) => time(startedAt)),
    to: endedAt ? inEachLanguage(({ time }) => time(endedAt)) : translatedOf(say('outage.endNotKnown')),
  };
}
