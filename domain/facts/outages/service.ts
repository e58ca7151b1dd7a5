import * as z from 'zod';
import { addWorkingDays } from '../../terms/calendar.ts';
import type { Pack } from '../../terms/pack/pack.ts';
import { termsOn } from '../../terms/rates.ts';
import { invalidField } from '../../values/errors.ts';
import { day, eic, id, line } from '../../values/fields.ts';
import type { Translated } from '../../values/messages/languages.ts';
import { named, say } from '../../values/messages/message.ts';
import { translatedOf } from '../../values/messages/words.ts';
import type { Day } from '../../values/time/days.ts';
import { addDays } from '../../values/time/days.ts';
import { inForce } from '../../values/time/periods.ts';

export const PLANNED_NOTICE = 'planned-outage-notice';
const PLANNED_NOTICE_NAME = translatedOf(say('serviceRequest.plannedOutageNotice'));
const DEBT_CUT_NAME = translatedOf(say('serviceRequest.cutForNonPayment'));

export const serviceRequestFields = z.strictObject({
  kind: line(64).describe("One of the pack's `serviceDeadlines`"),
  meteringPointEic: eic.optional(),
  customerId: id.optional(),
  receivedOn: day.describe('For a reconnection, the day that its fee arrived'),
  networkCut: z.boolean().optional().describe('Whether the network must be cut for it'),
  doneOn: day.optional(),
  note: line(500).optional(),
});
export type RequestFields = z.infer<typeof serviceRequestFields>;

export const forSeller = z.object({
  connectionRequestId: z.string().optional().describe("The seller's request that it is for"),
  cause: z
    .literal('non-payment')
    .optional()
    .describe("A seller's cut for debt, which the customer has not asked for"),
});

/** The notice of a planned outage is one too. It has an `outageId`, and was received when the outage was first recorded. */
export const serviceRequestSchema = serviceRequestFields.extend({
  id,
  dueOn: day,
  outageId: id.optional(),
  ...forSeller.shape,
  /** After its outage's first day a notice stays missed, but is no longer to be done. */
  openUntil: day.optional(),
});
export type ServiceRequest = z.infer<typeof serviceRequestSchema>;

export const serviceStatus = z
  .enum(['due', 'overdue', 'met', 'late'])
  .describe('`overdue` and `late` are missed: the one is still to be done, and the other has been');

export function statusOf({ dueOn, doneOn }: ServiceRequest, today: Day): z.infer<typeof serviceStatus> {
  if (doneOn) return doneOn > dueOn ? 'late' : 'met';
  return today > dueOn ? 'overdue' : 'due';
}

/** The terms' own, and the regulation's, which is for electricity alone and overrides them. */
export function deadlinesOn(when: Day, pack: Pack) {
  const rules = pack.commodities.includes('electricity') ? inForce(pack.outageRules, when) : undefined;
  const law = rules?.serviceDeadlines;
  return new Map(Object.entries({ ...law, ...termsOn(pack, when).serviceDeadlines?.kinds, ...law }));
}

export function nameOfKind({ kind, receivedOn, cause }: ServiceRequest, pack: Pack): Translated {
  if (cause) return DEBT_CUT_NAME;
  if (kind === PLANNED_NOTICE) return PLANNED_NOTICE_NAME;
  return deadlinesOn(receivedOn, pack).get(kind)?.name ?? translatedOf(kind);
}

/** The day of receipt does not count. */
export function dueOnOf({ kind, receivedOn, networkCut }: RequestFields, pack: Pack): Day | undefined {
  const rule = deadlinesOn(receivedOn, pack).get(kind);
  if (!rule) return undefined;
  const workingDays = (networkCut ? rule.withNetworkCut : undefined) ?? rule.workingDays;
  return addWorkingDays(receivedOn, workingDays, pack.holidays);
}

export function checkRequest(request: RequestFields, pack: Pack, today: Day): void {
  const { kind, receivedOn, doneOn } = request;
  const deadlines = deadlinesOn(receivedOn, pack);
  const kinds = Array.from(deadlines, ([one, { name }]) => named(one, name));
  if (kinds.length === 0) throw invalidField('kind', say('serviceRequest.noDeadlines', { receivedOn }));
  if (!deadlines.has(kind)) throw invalidField('kind', say('input.notOneOf', { values: kinds }));
  if (!request.meteringPointEic && !request.customerId)
    throw invalidField('meteringPointEic', say('serviceRequest.noPointOrCustomer'));
  for (const [field, when] of Object.entries({ receivedOn, doneOn }))
    if (when && when > today) throw invalidField(field, say('outage.dayYetToCome', { today }));
  if (doneOn && doneOn < receivedOn)
    throw invalidField('doneOn', say('serviceRequest.doneBeforeReceived', { receivedOn }));
}

/** The days on which staff hear of an open request: a working day before its deadline, and the day after it. */
export function alertDays({ dueOn }: ServiceRequest, pack: Pack) {
  return { nearOn: addWorkingDays(dueOn, -1, pack.holidays), missedOn: addDays(dueOn, 1) };
}
