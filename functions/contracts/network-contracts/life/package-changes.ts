import * as z from 'zod';
import type { Contract, PackageChange } from '../../../../domain/facts/contracts/contract.ts';
import { checkPackage } from '../../../../domain/facts/contracts/contract.ts';
import { checkRunning } from '../../../../domain/facts/contracts/ending.ts';
import {
  changeFee,
  firstDayOfChange,
  withChange,
} from '../../../../domain/facts/contracts/package-change.ts';
import { namedPackage } from '../../../../domain/facts/contracts/packages.ts';
import { conflictingField, invalidField } from '../../../../domain/values/errors.ts';
import { day, euros, id } from '../../../../domain/values/fields.ts';
import { say } from '../../../../domain/values/messages/message.ts';
import { STAFF, route } from '../../../platform/http/route.ts';
import type { Scope } from '../../../platform/scope.ts';
import type { Stored } from '../../../platform/table/collection.ts';
import { isSandbox } from '../../../tenancy/queries.ts';
import { packageNotice } from '../notices.ts';
import { saveContracts } from '../save.ts';
import { amend, contractInPath, givenOn, receivedOn } from './amend.ts';

const request = z.strictObject({
  package: id,
  firstDay: day.optional().describe('A later first of a month; for a forced change, any day'),
  forced: z.boolean().optional().describe("The operator's own doing, which is free"),
  givenOn,
});

function changeFor(scope: Scope, contract: Contract, body: z.infer<typeof request>): PackageChange {
  const { pack, today } = scope;
  const received = receivedOn(body, today);
  const firstDay =
    (body.forced && body.firstDay) || firstDayOfChange(contract, body.firstDay, received, pack);
  if (firstDay < contract.firstDay)
    throw invalidField('firstDay', say('packageChange.beforeContract', { firstDay: contract.firstDay }));
  const change = { package: body.package, firstDay };
  checkPackage(change, undefined, pack);
  if (body.forced) return { ...change, forced: true };
  checkRunning(contract, received);
  const started = contract.packageChanges?.find((one) => firstDay <= one.firstDay && one.firstDay <= today);
  if (started && received < today)
    throw conflictingField(
      'givenOn',
      say('packageChange.wouldUndo', {
        package: namedPackage(pack, started.package),
        firstDay: started.firstDay,
      }),
    );
  return { ...change, fee: changeFee(contract, firstDay, pack, isSandbox(scope.tenant)) };
}

export const changeView = z.object({ package: z.string(), firstDay: day, fee: euros });

export async function changePackage(scope: Scope, stored: Stored<Contract>, body: z.infer<typeof request>) {
  const wanted = changeFor(scope, stored.data, body);
  const contract = withChange(stored.data, wanted, scope.pack);
  const change = contract.packageChanges?.includes(wanted) ? wanted : { ...wanted, fee: undefined };
  await saveContracts(scope, [{ stored, contract, fromDay: change.firstDay }], (point) => [
    packageNotice(scope, { contract, point, stored }, change),
  ]);
  return { package: change.package, firstDay: change.firstDay, fee: change.fee?.eur ?? '0.00' };
}

export const packageChangeRoute = route({
  method: 'POST',
  path: '/contracts/{id}/package-changes',
  summary: 'Change the package from the first of next month. It replaces a change that has not started.',
  callers: STAFF,
  params: contractInPath,
  body: request,
  response: changeView,
  handle: (scope, { params, body }) =>
    amend(scope, params.id, (stored) => changePackage(scope, stored, body)),
});
