import * as z from 'zod';
import { addWorkingDays } from '../../terms/calendar.ts';
import type { Pack } from '../../terms/pack/pack.ts';
import { termsOn } from '../../terms/rates.ts';
import type { Message } from '../../values/messages/message.ts';
import { say } from '../../values/messages/message.ts';
import type { Day, Instant } from '../../values/time/days.ts';
import { HOUR_MS, addDays } from '../../values/time/days.ts';
import { dayAt } from '../../values/time/local-time.ts';
import { inForce } from '../../values/time/periods.ts';
import { isWithinMonths } from './limits.ts';
import { spanOf } from './merge.ts';
import type { Outage } from './outage.ts';
import type { ResolvedOutage } from './stages.ts';
import { interruptionsOf, isSameTime } from './stages.ts';

/** When a planned outage's customers had to be told, and when they were. */
export const plannedNotice = z.object({
  dueBy: z.string(),
  /** Absent if it was recorded only after it began. */
  givenOn: z.string().optional(),
  /** Some mails or letters have yet to be made, or to go out. Until then `givenOn` is only the earliest day. */
  unsent: z.enum(['preparing', 'sending']).optional(),
});
export type PlannedNotice = z.infer<typeof plannedNotice>;

export const givenOnOf = ({ givenOn, unsent }: PlannedNotice) => (unsent ? undefined : givenOn);

export const isLate = ({ dueBy, givenOn, unsent }: PlannedNotice, today: Day) =>
  unsent ? today > dueBy : !givenOn || givenOn > dueBy;

/** What an outage's record has of its customers' being told. */
export interface Telling {
  notice?: PlannedNotice;
  /** A `noticeGivenOn` that was of an earlier plan. */
  outdatedNoticeOn?: string;
}

/** The day on which the customers were told of the present plan by other means. */
export const toldOtherwiseOn = ({ outage, outdatedNoticeOn }: Telling & { outage: Outage }) =>
  outage.noticeGivenOn === outdatedNoticeOn ? undefined : outage.noticeGivenOn;

/** The earlier of the law's working days and the terms' calendar days before the start. */
export function noticeDueBy({ startedAt }: Outage, pack: Pack): Day | undefined {
  const day = dayAt(Date.parse(startedAt));
  const workingDays = pack.commodities.includes('electricity')
    ? inForce(pack.outageRules, day)?.plannedNoticeWorkingDays
    : undefined;
  const days = termsOn(pack, day).plannedOutages?.noticeDays;
  return [workingDays && addWorkingDays(day, -workingDays, pack.holidays), days && addDays(day, -days)]
    .filter((one) => typeof one === 'string')
    .toSorted()[0];
}

function lateNotice({ dueBy, givenOn, unsent }: PlannedNotice, today: Day) {
  if (unsent && givenOn !== today) return say('plannedOutage.noticeUnsent', { dueBy });
  return givenOn
    ? say('plannedOutage.noticeLate', { dueBy, givenOn })
    : say('plannedOutage.noticeMissing', { dueBy });
}

/** What is wrong with a planned outage. It is recorded all the same, and counts with or without its notice. */
export function plannedWarnings(
  outage: Outage,
  notice: PlannedNotice | undefined,
  { pack, today }: { pack: Pack; today: Day },
): Message[] {
  if (outage.cause !== 'planned') return [];
  const { start, end } = spanOf(outage);
  const rule = termsOn(pack, dayAt(start)).plannedOutages;
  const isTooLong = rule?.maxHours && outage.endedAt && end - start > rule.maxHours * HOUR_MS;
  const edges = outage.endedAt ? [start, end - 1] : [start];
  return [
    notice && isLate(notice, today) && lateNotice(notice, today),
    isTooLong && say('plannedOutage.tooLong', { maxHours: rule.maxHours!, clause: rule.clause }),
    rule?.notIn &&
      edges.some((edge) => isWithinMonths(dayAt(edge), rule.notIn!)) &&
      say('plannedOutage.inHeatingSeason', { clause: rule.clause }),
  ].filter((warning) => typeof warning === 'object');
}

/** Whether someone has to be told anew: the start has moved, or a point has been added. */
function hasNews(before: ResolvedOutage, after: ResolvedOutage): boolean {
  const told = interruptionsOf(before);
  return (
    Date.parse(before.outage.startedAt) !== Date.parse(after.outage.startedAt) ||
    interruptionsOf(after)
      .keys()
      .some((eic) => !told.has(eic))
  );
}

export function tellingOf(
  { pack, now, today }: { pack: Pack; now: Instant; today: Day },
  resolved: ResolvedOutage,
  former?: ResolvedOutage & Telling & { withdrawn?: boolean },
): Telling {
  const { outage } = resolved;
  if (outage.cause !== 'planned') return {};
  // Putting in the true times after the work is no new plan.
  const isPast = Date.parse(outage.startedAt) <= now;
  const isNewPlan = !isPast && (!former || former.withdrawn || hasNews(former, resolved));
  const isMoved = isNewPlan || (!isPast && !isSameTime(outage.endedAt, former?.outage.endedAt));
  const carried = outage.noticeGivenOn === former?.outage.noticeGivenOn ? outage.noticeGivenOn : undefined;
  const outdatedNoticeOn = isMoved || former?.outdatedNoticeOn ? carried : undefined;
  const dueBy = noticeDueBy(outage, pack);
  if (!dueBy) return { outdatedNoticeOn };

  const toldOn = toldOtherwiseOn({ outage, outdatedNoticeOn });
  if (toldOn) return { notice: { dueBy, givenOn: toldOn } };
  const isRetracted = former && toldOtherwiseOn(former) && !outage.noticeGivenOn;
  const held = isNewPlan || isRetracted ? undefined : former?.notice;
  const notice: PlannedNotice =
    held || isPast
      ? { dueBy, givenOn: held?.givenOn, unsent: held?.unsent && 'preparing' }
      : { dueBy, givenOn: today, unsent: 'preparing' };
  return { notice, outdatedNoticeOn };
}
