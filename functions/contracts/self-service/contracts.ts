import * as z from 'zod';
import { choicesFor } from '../../../domain/facts/contracts/choices.ts';
import type { Contract } from '../../../domain/facts/contracts/contract.ts';
import { checkNotice } from '../../../domain/facts/contracts/ending.ts';
import { Conflict, conflictingField, invalidField } from '../../../domain/values/errors.ts';
import { day, decimalText, id } from '../../../domain/values/fields.ts';
import { placeValues } from '../../../domain/values/format.ts';
import { named, say } from '../../../domain/values/messages/message.ts';
import { decimal } from '../../../domain/values/money.ts';
import type { Day } from '../../../domain/values/time/days.ts';
import { alertRaised, saying } from '../../../events/notices.ts';
import { CUSTOMER, counted, ownId } from '../../platform/http/customer.ts';
import { found } from '../../platform/http/problem.ts';
import { route } from '../../platform/http/route.ts';
import type { Scope } from '../../platform/scope.ts';
import type { Stored } from '../../platform/table/collection.ts';
import { isSandbox } from '../../tenancy/queries.ts';
import type { PointRecord } from '../items.ts';
import { amend, contractInPath } from '../network-contracts/life/amend.ts';
import { endView, saveEnding } from '../network-contracts/life/endings.ts';
import { changePackage, changeView } from '../network-contracts/life/package-changes.ts';
import { findPoint } from '../reads.ts';
import { ownRecord } from './access.ts';

const CHANGES_A_DAY = 5;

const OBSTACLES = {
  'contract-ends': say('packageChange.contractEndsFirst'),
  'operator-changes': say('packageChange.operatorChangePending'),
};

/** The owner is checked on the very item that the write is conditional on. */
function amendOwn<Result>(scope: Scope, name: string, change: (stored: Stored<Contract>) => Promise<Result>) {
  return amend(scope, name, (stored) =>
    change(
      found(
        stored.data.customerId === ownId(scope) ? stored : undefined,
        say('contract.unknown', { id: name }),
      ),
    ),
  );
}

const countChange = async (scope: Scope, contract: Contract) =>
  scope.table.commit([
    await counted(
      scope,
      `contract-${contract.id}`,
      CHANGES_A_DAY,
      say('dailyLimit.contractChanges', { most: CHANGES_A_DAY }),
    ),
  ]);

function noticeAlert({ today }: Scope, name: string, contract: Contract, point: PointRecord, lastDay: Day) {
  const { address } = placeValues(point);
  return alertRaised.of({
    id: `notice-${contract.id}-${today}-${lastDay}`,
    kind: 'customer-notice',
    path: `/customers/${contract.customerId}`,
    ...saying(say('alert.customerGaveNotice', { name, address, lastDay })),
  });
}

const common = { method: 'POST', callers: CUSTOMER, params: contractInPath } as const;

export const ownContractRoutes = [
  route({
    ...common,
    path: '/me/contracts/{id}/package-changes',
    summary: 'Change your package, on the day and for the fee that the comparison showed',
    body: z.strictObject({ package: id, firstDay: day, fee: decimalText }),
    response: changeView,
    handle: (scope, { params, body }) =>
      amendOwn(scope, params.id, async (stored) => {
        const point = (await findPoint(scope, stored.data.meteringPointEic))!;
        const { today, pack, tenant } = scope;
        const { firstDay, obstacle, choices } = choicesFor(
          stored.data,
          point,
          today,
          pack,
          isSandbox(tenant),
        );
        if (obstacle) throw new Conflict(OBSTACLES[obstacle]);
        const choice = choices.find((one) => one.id === body.package);
        if (!choice)
          throw invalidField(
            'package',
            say('packageChange.notOffered', { choices: choices.map((one) => named(one.id, one.name)) }),
          );
        if (choice.isChosen)
          throw conflictingField('package', say('packageChange.alreadyChosen', { package: choice.name }));
        if (body.firstDay !== firstDay || !decimal(body.fee).equals(choice.fee))
          throw new Conflict(say('packageChange.offerChanged', { firstDay, fee: choice.fee }));
        await countChange(scope, stored.data);
        return changePackage(scope, stored, { package: choice.id });
      }),
  }),
  route({
    ...common,
    path: '/me/contracts/{id}/termination',
    summary: 'Give notice on your contract. The operator is told.',
    body: z.strictObject({ lastDay: day.describe("The contract's `earliestLastDay`, or a later one") }),
    response: endView,
    handle: (scope, { params, body: { lastDay } }) =>
      amendOwn(scope, params.id, async (stored) => {
        checkNotice(stored.data, lastDay, scope.today, scope.pack);
        const { name } = (await ownRecord(scope)).data;
        await countChange(scope, stored.data);
        const alertsAt = (point: PointRecord) => [noticeAlert(scope, name, stored.data, point, lastDay)];
        return saveEnding(scope, stored, { reason: 'notice', givenOn: scope.today, lastDay }, { alertsAt });
      }),
  }),
];
