import * as z from 'zod';
import { spanOf } from '../../facts/outages/merge.ts';
import type { PlannedNotice } from '../../facts/outages/planned.ts';
import { givenOnOf, isLate } from '../../facts/outages/planned.ts';
import type { ResolvedOutage } from '../../facts/outages/stages.ts';
import { stagesOf } from '../../facts/outages/stages.ts';
import { decimal } from '../../values/money.ts';
import { totalOfNumbers } from '../../values/shares.ts';
import { cell } from '../../values/sheet.ts';
import type { Instant } from '../../values/time/days.ts';
import { MINUTE_MS } from '../../values/time/days.ts';
import { dayAt, instantText } from '../../values/time/local-time.ts';
import type { Pseudonyms } from './columns.ts';
import { yesNo, yesNoCell } from './columns.ts';

export const registerRow = z.object({
  outage: cell.text.describe("The outage's pseudonym"),
  cause: cell.word,
  status: cell.word.describe('coming, running, ended or withdrawn'),
  startedAt: cell.time,
  endedAt: cell.time.optional(),
  eventEndedAt: cell.time.optional(),
  points: cell.integer,
  stages: cell.integer.describe('The different times at which supply came back'),
  pointMinutes: cell.decimal.describe("Each point's time without supply so far, added up"),
  noticeDueBy: cell.day.optional(),
  noticeGivenOn: cell.day.optional(),
  noticeInTime: yesNoCell.optional(),
  amendments: cell.integer,
  recordedAt: cell.time.optional().describe('When it was last recorded or amended'),
});

export interface Registered extends ResolvedOutage {
  edition: number;
  withdrawn?: boolean;
  recordedAt?: string;
  notice?: PlannedNotice;
}

export const localTime = (time: string) => instantText(Date.parse(time));

export function registerRowOf(
  record: Registered,
  now: Instant,
  names: Pseudonyms,
): z.infer<typeof registerRow> {
  const { id, cause, startedAt, eventEndedAt } = record.outage;
  const { notice, withdrawn } = record;
  const start = Date.parse(startedAt);
  const stages = stagesOf(record).map((stage) => ({ ...stage, end: spanOf({ ...stage, startedAt }).end }));
  const endedAt = stages.at(-1)?.endedAt;
  const late = notice !== undefined && isLate(notice, dayAt(now));
  const lostMs = stages.map(({ points, end }) => points * Math.max(0, Math.min(end, now) - start));
  const phase = start > now ? 'coming' : stages.some(({ end }) => end > now) ? 'running' : 'ended';
  return {
    outage: names.outage(id),
    cause,
    status: withdrawn ? 'withdrawn' : phase,
    startedAt: instantText(start),
    endedAt: endedAt && localTime(endedAt),
    eventEndedAt: eventEndedAt && localTime(eventEndedAt),
    points: totalOfNumbers(stages.map(({ points }) => points)),
    stages: stages.filter(({ end }) => end <= now).length,
    pointMinutes: decimal(withdrawn ? 0 : totalOfNumbers(lostMs))
      .dividedBy(MINUTE_MS)
      .toFixed(2),
    noticeDueBy: notice?.dueBy,
    noticeGivenOn: notice && givenOnOf(notice),
    noticeInTime: notice && (late || !notice.unsent) ? yesNo(!late) : undefined,
    amendments: record.edition - 1,
    recordedAt: record.recordedAt,
  };
}
