import * as z from 'zod';
import type { Instant } from '../../values/time/days.ts';
import { DAY_MS, MINUTE_MS } from '../../values/time/days.ts';
import type { Span } from '../../values/time/periods.ts';
import type { HubAgreement } from './agreement.ts';
import { hubAgreement, hubTime } from './agreement.ts';

/** The newest minute is left for next time, as the hub may still be writing it, or its clock be behind. */
const SETTLING_MS = MINUTE_MS;
/** Seven days, less the time that a request may take to get there. */
const KEPT_MS = 7 * DAY_MS - 10 * MINUTE_MS;

export const oldestKept = (now: Instant): Instant => now - KEPT_MS;

/** 24 hours of elapsed time at most, so that the 25-hour day takes two. */
export function windowAfter(polledTo: Instant, now: Instant): Span | undefined {
  const start = Math.max(polledTo, oldestKept(now));
  const end = Math.min(start + DAY_MS, now - SETTLING_MS);
  return start < end ? { start, end } : undefined;
}

export const agreementReport = z.object({
  id: z.string(),
  sequence: z.number(),
  sellerEic: z.string(),
  firstDay: z.string(),
  lastDay: z.string().optional(),
  removed: z.boolean().optional(),
  /** Absent on an agreement on joint invoices. */
  meteringPointEic: z.string().optional(),
  generalService: z.boolean().optional(),
});
export type Report = z.infer<typeof agreementReport>;

const entry = z.object({
  createdTime: hubTime,
  reason: z.string().regex(/^(CREATE|UPDATE|DELETE)/),
  content: z.union([hubAgreement.transform((one) => [one]), z.array(hubAgreement).min(1)]),
});

/** What one entry of the distribution tells us, or undefined if it cannot be read. */
export function reportsIn(unread: unknown, operatorEic: string): Report[] | undefined {
  const { data } = entry.safeParse(unread);
  if (!data) return undefined;
  const change = { sequence: microsecondsOf(data.createdTime), removed: data.reason.startsWith('DELETE') };
  const reports = data.content
    .filter(({ agreementType }) => ['SUPPLY', 'GENERAL_SERVICE', 'JOINT_INVOICE'].includes(agreementType))
    .map((agreement) => reportOf(agreement, operatorEic, change));
  return reports.every((report) => report !== undefined) ? reports : undefined;
}

export function reportOf(
  { id, agreementType, eic, serviceProviderEic, customerEic, firstDay, lastDay }: HubAgreement,
  operatorEic: string,
  change: Pick<Report, 'sequence' | 'removed'>,
): Report | undefined {
  const isJoint = agreementType === 'JOINT_INVOICE';
  const generalService = agreementType === 'GENERAL_SERVICE' || undefined;
  const sellerEic = isJoint
    ? [serviceProviderEic, customerEic].find((party) => party && party !== operatorEic)
    : (serviceProviderEic ?? (generalService && operatorEic));
  if (!sellerEic || (!isJoint && !eic)) return undefined;
  return {
    id: id ?? [agreementType.charAt(0), eic, sellerEic, firstDay].filter(Boolean).join('.'),
    sequence: change.sequence,
    // An agreement that was cut back to nothing.
    removed: change.removed || (lastDay !== undefined && lastDay < firstDay) || undefined,
    sellerEic,
    firstDay,
    lastDay,
    ...(!isJoint && { meteringPointEic: eic!, generalService }),
  };
}

/** One change makes several entries within a millisecond. */
function microsecondsOf(time: string): number {
  const rest = /\.\d{3}(\d{1,3})/.exec(time)?.[1] ?? '';
  return Date.parse(time) * 1000 + Number(rest.padEnd(3, '0'));
}
