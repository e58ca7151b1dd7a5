import * as z from 'zod';
import { invalidField } from '../../values/errors.ts';
import { day, eic, instant, line, networkName } from '../../values/fields.ts';
import { say } from '../../values/messages/message.ts';
import type { Instant } from '../../values/time/days.ts';
import { dayAt, instantText } from '../../values/time/local-time.ts';

export const MAX_OUTAGE_POINTS = 100_000;

const names = z.array(networkName).max(500).optional();

/** Points, by their codes or by where they are fed from. */
const selection = z.strictObject({
  meteringPoints: z.array(eic).max(MAX_OUTAGE_POINTS).optional(),
  feeders: names,
  substations: names,
});
export type Selection = z.infer<typeof selection>;

export const restoration = z.strictObject({ at: instant, ...selection.shape });

export const outageFields = z.strictObject({
  cause: z.enum([
    'fault',
    'planned',
    'force-majeure',
    'automation',
    'customer-request',
    'non-payment',
    'contract-breach',
  ]),
  startedAt: instant.describe('When the operator knew or should have known'),
  endedAt: instant
    .optional()
    .describe('When supply was back at the last point; absent while the outage runs'),
  eventEndedAt: instant.optional().describe('When the force majeure itself ended'),
  ...selection.shape,
  restorations: z.array(restoration).max(1000).optional().describe('Points at which supply was back sooner'),
  agreedLimitHours: z
    .int()
    .positive()
    .max(8760)
    .optional()
    .describe('For a planned outage: a limit agreed with the customers'),
  noticeGivenOn: day.optional().describe('For a planned outage whose customers were told by other means'),
  note: line(500).optional().describe('For the operator: what happened, or why the record was amended'),
});

export const outageSchema = outageFields.extend({ id: z.string() });
export type Outage = z.infer<typeof outageSchema>;

/** An outage as one of its points saw it. */
export const interruptionSchema = outageSchema.pick({
  id: true,
  cause: true,
  startedAt: true,
  endedAt: true,
  eventEndedAt: true,
  agreedLimitHours: true,
});
export type Interruption = z.infer<typeof interruptionSchema>;

export const isEmpty = ({ meteringPoints = [], feeders = [], substations = [] }: Selection) =>
  meteringPoints.length + feeders.length + substations.length === 0;

const CUSTOMERS_CAUSES = ['customer-request', 'non-payment', 'contract-breach'] as const;

/** The customer asked for the cut, or caused it. It counts against no limit, and is no one else's business. */
export const isCustomersDoing = (cause: Outage['cause']): cause is (typeof CUSTOMERS_CAUSES)[number] =>
  CUSTOMERS_CAUSES.some((one) => one === cause);

const ONLY_FOR = {
  eventEndedAt: 'force-majeure',
  agreedLimitHours: 'planned',
  noticeGivenOn: 'planned',
} as const;

export function checkOutage(outage: Outage, now: Instant): void {
  const { startedAt, endedAt, eventEndedAt, restorations = [] } = outage;
  if (isEmpty(outage)) throw invalidField('meteringPoints', say('outage.noPlaces'));
  for (const [field, cause] of Object.entries(ONLY_FOR)) {
    if (outage[field as keyof Outage] && outage.cause !== cause)
      throw invalidField(field, say('outage.onlyForCause', { cause }));
  }
  const stages = restorations.map((stage, index) => [`restorations.${index}.at`, stage.at] as const);
  for (const [field, time] of [['endedAt', endedAt] as const, ...stages]) {
    if (time && Date.parse(time) <= Date.parse(startedAt))
      throw invalidField(field, say('outage.notAfterStart', { startedAt }));
    if (time && endedAt && Date.parse(time) > Date.parse(endedAt))
      throw invalidField(field, say('outage.restoredAfterEnd', { at: time, endedAt }));
  }
  const unnamed = restorations.findIndex(isEmpty);
  if (unnamed >= 0) throw invalidField(`restorations.${unnamed}`, say('outage.restorationHasNoPlaces'));
  if (outage.noticeGivenOn && outage.noticeGivenOn > dayAt(now))
    throw invalidField('noticeGivenOn', say('outage.dayYetToCome', { today: dayAt(now) }));
  if (outage.cause === 'planned' || isCustomersDoing(outage.cause)) return;
  for (const [field, time] of [...Object.entries({ startedAt, endedAt, eventEndedAt }), ...stages]) {
    if (time && Date.parse(time) > now)
      throw invalidField(field, say('outage.timeYetToCome', { now: instantText(now) }));
  }
}
