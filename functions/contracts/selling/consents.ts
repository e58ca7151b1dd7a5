import * as z from 'zod';
import type { Contract } from '../../../domain/facts/contracts/contract.ts';
import { dataConsent } from '../../../domain/facts/contracts/contract.ts';
import { requiredRule, termsOn } from '../../../domain/terms/rates.ts';
import { TooLarge, invalidField } from '../../../domain/values/errors.ts';
import { eic } from '../../../domain/values/fields.ts';
import { say } from '../../../domain/values/messages/message.ts';
import { STAFF, route } from '../../platform/http/route.ts';
import type { Scope } from '../../platform/scope.ts';
import { amend, contractInPath, givenOn, receivedOn } from '../network-contracts/life/amend.ts';
import { saveContracts } from '../network-contracts/save.ts';
import { requireSeller } from '../reads.ts';

const MAX_CONSENTS = 100;

type Consent = NonNullable<Contract['dataConsents']>[number];

/** No sum depends on a consent, so no earlier day is opened again. */
function setConsent(scope: Scope, contractId: string, sellerEic: string, consent?: Consent): Promise<void> {
  return amend(scope, contractId, (stored) => {
    const others = stored.data.dataConsents?.filter((one) => one.sellerEic !== sellerEic) ?? [];
    const all = consent ? [...others, consent] : others;
    if (all.length > MAX_CONSENTS) throw new TooLarge(say('dataConsent.tooMany', { most: MAX_CONSENTS }));
    const contract = { ...stored.data, dataConsents: all.length > 0 ? all : undefined };
    return saveContracts(scope, [{ stored, contract, fromDay: scope.today }]);
  });
}

const common = {
  path: '/contracts/{id}/data-consents/{eic}',
  callers: STAFF,
  params: contractInPath.extend({ eic: eic.describe("The seller's") }),
} as const;

export const consentRoutes = [
  route({
    ...common,
    method: 'PUT',
    summary:
      "Record a customer's written consent that a seller may read the meter data of their contract's days",
    body: z.strictObject({ givenOn, lastDay: dataConsent.shape.lastDay }),
    response: z.object(dataConsent.shape),
    async handle(scope, { params, body }) {
      requiredRule(termsOn(scope.pack, scope.today), 'dataConsent');
      await requireSeller(scope, params.eic);
      const consent = {
        sellerEic: params.eic,
        givenOn: receivedOn(body, scope.today),
        lastDay: body.lastDay,
      };
      if (consent.lastDay && consent.lastDay < consent.givenOn)
        throw invalidField('lastDay', say('dataConsent.endsBeforeGiven'));
      await setConsent(scope, params.id, params.eic, consent);
      return consent;
    },
  }),
  route({
    ...common,
    method: 'DELETE',
    summary: 'Withdraw that consent. A seller still reads the days of its own supply.',
    handle: (scope, { params }) => setConsent(scope, params.id, params.eic),
  }),
];
