import * as z from 'zod';
import type { Pack } from '../../terms/pack/pack.ts';
import { termsOn } from '../../terms/rates.ts';
import { Conflict, invalidField } from '../../values/errors.ts';
import { day, decimalText } from '../../values/fields.ts';
import { say } from '../../values/messages/message.ts';
import { because, mustBe } from '../../values/messages/schema-faults.ts';
import { decimal } from '../../values/money.ts';
import type { Day } from '../../values/time/days.ts';
import { addDays, addMonthsToDay } from '../../values/time/days.ts';
import type { Period } from '../../values/time/periods.ts';
import { covers } from '../../values/time/periods.ts';
import type { Contract } from '../contracts/contract.ts';
import { connectionOn } from '../contracts/metering-point.ts';
import { heldSince, isHeldOn } from '../contracts/tenure.ts';
import { spansOf } from '../readings/spans.ts';
import type { UsageFacts } from '../usage/complete.ts';

const MONTHS_BY_INTENT = 36;
const PERCENT = mustBe('meterFault.invalidErrorPercent');

const days = {
  firstDay: day.optional().describe('By default as far back as the terms allow'),
  lastDay: day.describe('The last on which the meter was faulty'),
  lastCheckOn: day.optional().describe('When the meter was last checked. A reading is no check.'),
  byIntent: z
    .boolean()
    .optional()
    .describe(
      `The customer caused it on purpose or by gross negligence, so \`firstDay\` may be ${MONTHS_BY_INTENT} months back`,
    ),
};

export const faultFields = z.discriminatedUnion('method', [
  z.strictObject({
    ...days,
    method: z.literal('comparison').describe('By what was measured on like days'),
    likeDays: z
      .strictObject({ firstDay: day, lastDay: day })
      .optional()
      .describe("The customer's days to go by, where those of the terms were not ordinary. A year at most."),
  }),
  z.strictObject({
    ...days,
    method: z.literal('error'),
    errorPercent: z
      .string(PERCENT)
      .regex(/^(-\d{1,2}|\d{1,3})(\.\d{1,4})?$/, PERCENT)
      .describe('As its check found. Above zero, the meter counted too much.'),
  }),
  z.strictObject({
    ...days,
    method: z.literal('quantity'),
    quantity: decimalText.describe('kWh or m³ in all, as a control meter shows'),
  }),
  z.strictObject({
    ...days,
    method: z.literal('fuse'),
    utilisation: decimalText
      .refine((share) => decimal(share).lessThanOrEqualTo(1), because('meterFault.invalidUtilisation'))
      .describe('The share of what the fuse carries that is used on average'),
  }),
]);
export type FaultFields = z.infer<typeof faultFields>;

export const likeDaysOf = (fields: FaultFields) =>
  fields.method === 'comparison' ? fields.likeDays : undefined;

export type FaultFacts = Omit<UsageFacts, 'month' | 'cuts'> & { contracts: readonly Contract[] };

/** From the start of the contract, the last check or the last change of meter, and no further back than the reach. */
export function faultDays(fields: FaultFields, facts: Omit<FaultFacts, 'usage'>, today: Day, pack: Pack) {
  const { lastDay, lastCheckOn } = fields;
  if (lastDay > today) throw invalidField('lastDay', say('input.afterToday', { today }));
  if (lastCheckOn && lastCheckOn > lastDay)
    throw invalidField('lastCheckOn', say('meterFault.checkAfterLastDay'));
  if (connectionOn(facts.point, lastDay).metering === 'none')
    throw new Conflict(say('meter.absent', { eic: facts.point.eic }));
  const isHeld = isHeldOn(facts.contracts, lastDay);
  const { reachMonths } = termsOn(pack, today).corrections;
  const months = fields.byIntent && fields.firstDay ? Math.max(MONTHS_BY_INTENT, reachMonths) : reachMonths;
  const changed = facts.readings?.findLast((one) => one.change && one.day < lastDay);
  const [earliest, why] = [
    [addDays(addMonthsToDay(lastDay, -months), 1), 'reach'],
    [heldSince(facts.contracts, lastDay), isHeld ? 'contractBegan' : 'contractEnded'],
    [lastCheckOn, 'checked'],
    [changed && addDays(changed.day, 1), 'changed'],
  ].reduce((latest, bound) => ((bound[0] ?? '') > latest[0]! ? bound : latest)) as [Day, string];
  const { firstDay = earliest } = fields;
  if (firstDay < earliest)
    throw invalidField('firstDay', say('meterFault.startsTooEarly', { earliest, why, months }));
  if (firstDay > lastDay) throw invalidField('lastDay', say('input.beforeFirstDay'));
  return fromReadingToReading({ firstDay, lastDay }, fields, facts);
}

/** What a register counted between two readings cannot be parted into a sound share and a faulty one. */
function fromReadingToReading(period: Period, fields: FaultFields, facts: Omit<FaultFacts, 'usage'>): Period {
  const spanAt = (when: Day) =>
    connectionOn(facts.point, when).metering === 'register'
      ? spansOf(facts.readings ?? []).find((span) => covers(span, when))
      : undefined;
  const [opening, closing] = [spanAt(period.firstDay), spanAt(period.lastDay)];
  if (closing && closing.lastDay !== period.lastDay)
    throw invalidField('lastDay', say('meterFault.endsBetweenReadings', { day: closing.lastDay }));
  const isRegister = connectionOn(facts.point, period.lastDay).metering === 'register';
  if (isRegister && !facts.readings?.some((one) => one.day === period.lastDay))
    throw invalidField('lastDay', say('meterFault.lastReadingNeeded'));
  if (!opening || opening.firstDay === period.firstDay) return period;
  const next = addDays(opening.lastDay, 1);
  if (!fields.firstDay && next <= period.lastDay) return { ...period, firstDay: next };
  throw invalidField('firstDay', say('meterFault.startsBetweenReadings', { day: opening.firstDay }));
}
