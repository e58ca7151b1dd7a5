import * as z from 'zod';
import type { Contract } from '../../../../domain/facts/contracts/contract.ts';
import { choiceOn, isVoid } from '../../../../domain/facts/contracts/contract.ts';
import { ended } from '../../../../domain/facts/contracts/ending.ts';
import { nearestOffer } from '../../../../domain/facts/contracts/packages.ts';
import { customerFields } from '../../../../domain/facts/contracts/parties.ts';
import { conflictingField, invalidField } from '../../../../domain/values/errors.ts';
import { day, id } from '../../../../domain/values/fields.ts';
import { dayText } from '../../../../domain/values/format.ts';
import { say } from '../../../../domain/values/messages/message.ts';
import type { Day } from '../../../../domain/values/time/days.ts';
import { addDays } from '../../../../domain/values/time/days.ts';
import { covers } from '../../../../domain/values/time/periods.ts';
import { STAFF, route } from '../../../platform/http/route.ts';
import type { Scope } from '../../../platform/scope.ts';
import { StagedTable } from '../../../platform/table/staged-table.ts';
import { contracts } from '../../items.ts';
import { nextNumber } from '../../numbers.ts';
import { contractNotice } from '../notices.ts';
import { addNewcomer, holderId, newContractId } from '../open.ts';
import { contractView } from '../routes.ts';
import { saveContracts } from '../save.ts';
import { amend, contractInPath } from './amend.ts';

const handover = z.strictObject({
  contractId: newContractId,
  customerId: holderId,
  customer: customerFields.optional().describe('If `customerId` is a new one'),
  firstDay: day.describe('The old contract ends on the day before'),
});
type Handover = z.infer<typeof handover> & { package?: string };

/** A newcomer keeps what belongs to the installation. An heir keeps the whole contract. */
function successorOf(
  old: Contract,
  body: Handover & { contractId: string; customerId: string },
  reason: 'move' | 'succession',
  { pack }: Scope,
): Contract {
  const { contractId, customerId, firstDay } = body;
  const held = nearestOffer(pack, choiceOn(old, firstDay), firstDay).packageId;
  const own = { id: contractId, customerId, package: body.package ?? held, firstDay };
  const { meteringPointEic, exportKw, nanoGeneration, storageCondition } = old;
  if (reason === 'move') return { ...own, meteringPointEic, exportKw, nanoGeneration, storageCondition };
  const ifAhead = (lastDay = '') => lastDay >= firstDay;
  return {
    ...old,
    ...own,
    distance: undefined,
    holderDiedOn: undefined,
    dataConsents: undefined,
    temporaryUntil: ifAhead(old.temporaryUntil) ? old.temporaryUntil : undefined,
    packageChanges: old.packageChanges?.filter((change) => change.firstDay > firstDay),
    continuesFrom: old.continuesFrom ?? old.firstDay,
  };
}

/** One transaction, so that no day is held twice or not at all, and a refusal leaves no new customer behind. */
function handOver(
  scope: Scope,
  oldId: string,
  body: Handover,
  reason: 'move' | 'succession',
): Promise<Contract> {
  return amend(scope, oldId, async (stored) => {
    if (body.contractId && (await scope.table.get(contracts.key(body.contractId))))
      throw conflictingField('contractId', say('contract.numberTaken', { id: body.contractId }));
    const lastDay = addDays(body.firstDay, -1);
    if (
      isVoid(stored.data) ||
      !covers(stored.data, lastDay) ||
      (reason === 'succession' && !covers(stored.data, body.firstDay))
    ) {
      throw invalidField('firstDay', say('handover.notAfterRunningDay', { id: oldId }));
    }
    const old = ended(stored.data, { reason, givenOn: scope.today, lastDay });
    const table = new StagedTable(scope);
    const staged = { ...scope, table };
    const contractId = body.contractId ?? (await nextNumber(staged, contracts));
    const customerId = await addNewcomer(staged, body.customerId, body.customer);
    const contract = successorOf(stored.data, { ...body, contractId, customerId }, reason, scope);
    const changes = [
      { stored, contract: old, fromDay: lastDay },
      { stored: undefined, contract },
    ];
    await saveContracts(staged, changes, (point) => {
      const endNotice = (one: Contract, end: Day) =>
        contractNotice(scope, { contract: one, point }, 'contract-ending', { lastDay: dayText(end) });
      const firstDay = dayText(body.firstDay);
      return [
        reason === 'move'
          ? endNotice(old, lastDay)
          : contractNotice(scope, { contract, point }, 'contract-inherited', { firstDay }),
        ...(contract.ending?.lastDay ? [endNotice(contract, contract.ending.lastDay)] : []),
      ];
    });
    await scope.table.commit(table.writes, table.events);
    return contract;
  });
}

const common = {
  method: 'POST',
  callers: STAFF,
  params: contractInPath,
  status: 201,
  response: contractView,
} as const;

export const handoverRoutes = [
  route({
    ...common,
    path: '/contracts/{id}/move',
    summary: "End a contract and start the next customer's at the same point",
    body: handover.extend({ package: id.optional().describe('By default the one that the point is on') }),
    handle: (scope, { params, body }) => handOver(scope, params.id, body, 'move'),
  }),
  route({
    ...common,
    path: '/contracts/{id}/succession',
    summary: 'Pass a contract to an heir, with its terms and its seller',
    body: handover,
    handle: (scope, { params, body }) => handOver(scope, params.id, body, 'succession'),
  }),
];
