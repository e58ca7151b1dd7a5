import * as z from 'zod';
import { day, line } from '../../values/fields.ts';
import { because } from '../../values/messages/schema-faults.ts';
import type { Day } from '../../values/time/days.ts';

export const consentAnswer = z
  .strictObject({ agrees: z.boolean(), reason: line(500).optional() })
  .refine(({ agrees, reason }) => agrees || reason !== undefined, {
    path: ['reason'],
    error: because('outageConsent.reasonRequired'),
  });

/** What one point's customer has been asked about a planned outage, and has said. */
export const consent = z.object({
  meteringPointEic: z.string(),
  customerId: z.string(),
  round: z.int(),
  isLastRound: z.boolean(),
  startedAt: z.string(),
  endedAt: z.string().optional(),
  askedOn: day,
  answerBy: day,
  answer: z.object({ agrees: z.boolean(), reason: z.string().optional(), on: day }).optional(),
});
export type Consent = z.infer<typeof consent>;

export const consentStatus = z.enum(['waiting', 'agreed', 'objected', 'unanswered']);

/** Silence is no agreement. */
export function statusOf({ answer, answerBy }: Consent, today: Day): z.infer<typeof consentStatus> {
  if (answer) return answer.agrees ? 'agreed' : 'objected';
  return today > answerBy ? 'unanswered' : 'waiting';
}

export const hasFailed = (asked: Consent, today: Day) =>
  ['objected', 'unanswered'].includes(statusOf(asked, today));

/** Once the last round has failed, the operator chooses the time. */
export const isOverruled = (asked: Consent, today: Day) => asked.isLastRound && hasFailed(asked, today);

export const allowsOutage = (asked: Consent, today: Day) =>
  statusOf(asked, today) === 'agreed' || isOverruled(asked, today);

/** The round in which a customer is to be asked now, if they are. New times use up a round only if the old ones failed. */
export function roundToAsk(
  asked: Consent | undefined,
  wanted: Pick<Consent, 'customerId' | 'startedAt' | 'endedAt'>,
  { today, again }: { today: Day; again: boolean },
): number | undefined {
  if (asked?.customerId !== wanted.customerId) return 1;
  if (isOverruled(asked, today)) return undefined;
  const isSame = (['startedAt', 'endedAt'] as const).every((edge) =>
    Object.is(Date.parse(asked[edge] ?? ''), Date.parse(wanted[edge] ?? '')),
  );
  if (hasFailed(asked, today)) return again || !isSame ? asked.round + 1 : undefined;
  return isSame ? undefined : asked.round;
}
