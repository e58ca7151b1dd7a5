import * as z from 'zod';
import type { Consent } from '../../../domain/facts/outages/consent.ts';
import {
  allowsOutage,
  consent,
  consentAnswer,
  consentStatus,
  statusOf,
} from '../../../domain/facts/outages/consent.ts';
import { requiredRule, termsOn } from '../../../domain/terms/rates.ts';
import { Conflict } from '../../../domain/values/errors.ts';
import { eic, id } from '../../../domain/values/fields.ts';
import { say } from '../../../domain/values/messages/message.ts';
import { alertRaised, saying } from '../../../events/notices.ts';
import { findPoint } from '../../contracts/queries.ts';
import { isSame } from '../../platform/hash.ts';
import { counted } from '../../platform/http/customer.ts';
import { found } from '../../platform/http/problem.ts';
import { STAFF, route } from '../../platform/http/route.ts';
import type { Scope } from '../../platform/scope.ts';
import { update } from '../../platform/table/collection.ts';
import { retryOnConflict } from '../../platform/table/retry.ts';
import { holderAt } from '../notices.ts';
import { findOutage } from '../reads.ts';
import { askForConsent, proposalOf } from './ask.ts';
import { consents } from './items.ts';
import { consentsFor } from './valid.ts';

const MAX_LISTED = 1000;
const ANSWERS_A_DAY = 200;

const consentView = consent
  .extend({ status: consentStatus, allowsOutage: z.boolean() })
  .meta({ id: 'OutageConsent' });

const consentsView = z.object({
  asked: z.int(),
  lacking: z.int().describe('While any point does not allow it, the outage may not go ahead'),
  items: z.array(consentView).describe(`Those that lack first, and ${MAX_LISTED} at most`),
});

const viewOf = (asked: Consent, { today }: Scope) =>
  consentView.parse({ ...asked, status: statusOf(asked, today), allowsOutage: allowsOutage(asked, today) });

async function consentsViewOf(scope: Scope, outageId: string): Promise<z.infer<typeof consentsView>> {
  found(await findOutage(scope, outageId), say('outage.unknown', { id: outageId }));
  const views = (await consentsFor(scope, outageId)).map((asked) => viewOf(asked, scope));
  const { lacking = [], allowing = [] } = Object.groupBy(views, (one) =>
    one.allowsOutage ? 'allowing' : 'lacking',
  );
  return {
    asked: views.length,
    lacking: lacking.length,
    items: [...lacking, ...allowing].slice(0, MAX_LISTED),
  };
}

async function takeAnswer(
  scope: Scope,
  outageId: string,
  code: string,
  answer: z.infer<typeof consentAnswer>,
) {
  const { table, today, caller } = scope;
  const known = await table.get(consents.of(outageId).key(code));
  const isCustomer = caller?.role === 'customer';
  // To a customer, a question to someone else does not exist.
  const isSeen = !isCustomer || known?.data.customerId === caller.customerId;
  const stored = found(isSeen ? known : undefined, say('outageConsent.notAsked', { outageId, eic: code }));
  const isHolder =
    holderAt((await findPoint(scope, code))!, stored.data.startedAt) === stored.data.customerId;
  if (!isHolder || !(await proposalOf(scope, outageId))?.cuts.has(code))
    throw new Conflict(say('outageConsent.noLongerNeeded', { outageId }));
  const before = stored.data.answer;
  if (before && isSame(before, { ...answer, on: before.on })) return stored.data;
  const answered = { ...stored.data, answer: { ...answer, on: today } };
  const alert = {
    id: `objection-${outageId}-${code}-${answered.asked}`,
    kind: 'outage-objection',
    ...saying(say('alert.customerObjectsToOutage', { eic: code, outageId })),
    path: `/outages/${outageId}`,
  };
  await table.commit(
    [
      update(stored, answered),
      ...(isCustomer
        ? [
            await counted(
              scope,
              'outage-answer',
              ANSWERS_A_DAY,
              say('dailyLimit.outageAnswers', { most: ANSWERS_A_DAY }),
            ),
          ]
        : []),
    ],
    isCustomer && !answer.agrees ? [alertRaised.of(alert)] : [],
  );
  return answered;
}

const params = z.object({ id });

export const consentRoutes = [
  route({
    method: 'GET',
    path: '/outages/{id}/consents',
    summary: 'Read who has agreed to a planned outage, where the terms ask for that',
    callers: STAFF,
    params,
    response: consentsView,
    handle: (scope, input) => consentsViewOf(scope, input.params.id),
  }),
  route({
    method: 'POST',
    path: '/outages/{id}/consent-rounds',
    summary: 'Ask those who objected or were silent once more, about the same times',
    callers: STAFF,
    params,
    response: consentsView,
    async handle(scope, { params: { id: outageId } }) {
      found(await findOutage(scope, outageId), say('outage.unknown', { id: outageId }));
      requiredRule(termsOn(scope.pack, scope.today), 'outageConsent');
      if (!(await proposalOf(scope, outageId)))
        throw new Conflict(say('outageConsent.nothingToAgree', { outageId }));
      await askForConsent(scope, outageId, true);
      return consentsViewOf(scope, outageId);
    },
  }),
  route({
    method: 'PUT',
    path: '/outages/{id}/consents/{eic}',
    summary:
      'Agree to a planned outage, or object to its time. Staff record an answer that came by other means.',
    callers: [...STAFF, 'customer'],
    params: params.extend({ eic }),
    body: consentAnswer,
    response: consentView,
    handle: async (scope, input) =>
      viewOf(
        await retryOnConflict(() => takeAnswer(scope, input.params.id, input.params.eic, input.body)),
        scope,
      ),
  }),
];
