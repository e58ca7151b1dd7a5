import * as z from 'zod';
import { mailReceivedOn } from '../../../../domain/charges/notices/received.ts';
import { breachFields, breachValues } from '../../../../domain/facts/contracts/breach.ts';
import type { Contract } from '../../../../domain/facts/contracts/contract.ts';
import {
  checkRunning,
  lastDayAfterNotice,
  lastDayWithoutHeir,
  resumed,
} from '../../../../domain/facts/contracts/ending.ts';
import { Conflict, invalidField } from '../../../../domain/values/errors.ts';
import { day, line } from '../../../../domain/values/fields.ts';
import { dayText } from '../../../../domain/values/format.ts';
import { say } from '../../../../domain/values/messages/message.ts';
import type { Day } from '../../../../domain/values/time/days.ts';
import { later } from '../../../../domain/values/time/days.ts';
import { STAFF, route } from '../../../platform/http/route.ts';
import type { Scope } from '../../../platform/scope.ts';
import type { Stored } from '../../../platform/table/collection.ts';
import { contractNotice } from '../notices.ts';
import { saveContracts } from '../save.ts';
import { amend, contractInPath, givenOn, receivedOn } from './amend.ts';
import { endView, saveEnding } from './endings.ts';
import { lastDayByLaw } from './operator-notice.ts';

const termination = z.strictObject({
  reason: z
    .enum(['notice', 'agreement', 'operator', 'no-heir'])
    .default('notice')
    .describe("The customer's notice, or another ground"),
  lastDay: day
    .optional()
    .describe(
      "With a notice, a later day than the terms give. For the operator, by default the law's. Required for an agreement.",
    ),
  breach: breachFields
    .optional()
    .describe("With the operator's notice: why, and until when it can be mended. The customer is told both."),
  givenOn,
  note: line(500).optional(),
});
type Termination = z.infer<typeof termination>;

async function lastDayFor(scope: Scope, contract: Contract, body: Termination, received: Day): Promise<Day> {
  const { reason, lastDay, breach } = body;
  if (reason === 'no-heir')
    return lastDayWithoutHeir(contract, lastDay ?? scope.today, scope.today, scope.pack);
  if (reason !== 'notice' && lastDay && !breach) return lastDay;
  if (reason === 'agreement') throw invalidField('lastDay', say('termination.needsAgreedDay'));
  checkRunning(contract, received);
  if (reason === 'notice') return later(lastDayAfterNotice(contract, received, scope.pack), lastDay);
  const wished = later(later(received, lastDay), breach?.mendBy);
  const sending = { sentOn: received, receivedOn: mailReceivedOn(scope.pack, received), from: wished };
  const allowed = await lastDayByLaw(scope, contract, sending);
  if (lastDay && lastDay !== allowed) throw invalidField('lastDay', say('termination.tooSoon', { allowed }));
  return allowed;
}

async function terminate(scope: Scope, stored: Stored<Contract>, body: Termination) {
  const { today, pack } = scope;
  const { reason, note, breach } = body;
  const received = receivedOn(body, today);
  if (breach && reason !== 'operator')
    throw invalidField('breach', say('termination.breachNeedsOperatorNotice'));
  if (breach && received !== today) throw invalidField('givenOn', say('termination.noticeGoesOutToday'));
  if (breach?.mendBy && breach.mendBy < today)
    throw invalidField('breach.mendBy', say('day.passed', { today }));
  const lastDay = await lastDayFor(scope, stored.data, body, received);
  const told = breach && { ...breach, mendBy: breach.mendBy ?? lastDay };
  const { id, lastDay: settled } = stored.data;
  if (told && settled && settled <= lastDay)
    throw new Conflict(say('termination.endsSoonerAnyway', { id, lastDay: settled }));
  return saveEnding(
    scope,
    stored,
    { reason, givenOn: received, lastDay, mendBy: told?.mendBy, note },
    { breach: told && breachValues(told, 'breach.ground', today, pack) },
  );
}

function takeBack(scope: Scope, stored: Stored<Contract>) {
  const contract = resumed(stored.data);
  const isAhead = (contract.lastDay ?? scope.today) >= scope.today && !contract.holderDiedOn;
  const [kind, values] =
    contract.ending && contract.lastDay
      ? ['contract-ending', { lastDay: dayText(contract.lastDay) }]
      : ['contract-continues', {}];
  return saveContracts(scope, [{ stored, contract }], (point) =>
    isAhead ? [contractNotice(scope, { contract, point, stored }, kind, values)] : [],
  );
}

const common = { path: '/contracts/{id}/termination', callers: STAFF, params: contractInPath } as const;

export const terminationRoutes = [
  route({
    ...common,
    method: 'POST',
    summary: "End a contract on the customer's notice, by agreement, or on a ground of the operator's",
    body: termination,
    response: endView,
    handle: (scope, { params, body }) => amend(scope, params.id, (stored) => terminate(scope, stored, body)),
  }),
  route({
    ...common,
    method: 'DELETE',
    summary: 'Take back what ended a contract, if its days are still free',
    handle: (scope, { params }) => amend(scope, params.id, (stored) => takeBack(scope, stored)),
  }),
];
