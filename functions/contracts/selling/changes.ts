import { randomUUID } from 'node:crypto';
import * as z from 'zod';
import type { Supply } from '../../../domain/facts/contracts/supply.ts';
import { suppliesAt } from '../../../domain/facts/contracts/supply.ts';
import { checkEnd, checkStart } from '../../../domain/facts/contracts/switching.ts';
import { contractOn } from '../../../domain/facts/contracts/tenure.ts';
import { Conflict, invalidField } from '../../../domain/values/errors.ts';
import { day, eic, line } from '../../../domain/values/fields.ts';
import { say } from '../../../domain/values/messages/message.ts';
import { because } from '../../../domain/values/messages/schema-faults.ts';
import type { Day } from '../../../domain/values/time/days.ts';
import { endsAfterStart } from '../../../domain/values/time/periods.ts';
import { isSame } from '../../platform/hash.ts';
import { found } from '../../platform/http/problem.ts';
import type { Scope } from '../../platform/scope.ts';
import { requireUnchanged } from '../../platform/table/retry.ts';
import { supplies } from '../items.ts';
import { findCustomer, findPoint } from '../reads.ts';
import type { Served } from './access.ts';
import { supplyChange } from './supply-change.ts';

export const startFields = z
  .strictObject({
    meteringPointEic: eic,
    customerCode: line(20).describe(
      'The personal or registry code of whoever has the network contract on `firstDay`',
    ),
    firstDay: day,
    lastDay: day.optional(),
  })
  .refine(endsAfterStart, { path: ['lastDay'], error: because('input.beforeFirstDay') });

/** Any supply that runs on the first day ends on the day before, in the same transaction. */
export async function startSupply(
  scope: Scope,
  sellerEic: string,
  fields: z.infer<typeof startFields>,
): Promise<string> {
  const { meteringPointEic, customerCode, firstDay, lastDay } = fields;
  const contract = contractOn((await findPoint(scope, meteringPointEic))?.contracts, firstDay);
  // One answer for all three, so that it tells a stranger nothing of the point.
  if (!contract || (await findCustomer(scope, contract.customerId))?.code !== customerCode)
    throw invalidField(
      'customerCode',
      say('supply.customerHasNoContract', { eic: meteringPointEic, day: firstDay }),
    );
  const supply = {
    id: randomUUID(),
    meteringPointEic,
    sellerEic,
    firstDay,
    lastDay,
    contractId: contract.id,
  };
  const { writes, events } = await supplyChange(scope, supply.id, supply, (rest) => {
    const isThere = rest.contracts.some((one) => isSame(one, contract));
    requireUnchanged(isThere, 'the contract');
    checkStart(supply, rest, scope.today, scope.pack);
  });
  await scope.table.commit(writes, events);
  return supply.id;
}

async function recordedSupply({ table }: Scope, sellerEic: string, supplyId: string): Promise<Supply> {
  const supply = await table.find(supplies.key(supplyId));
  return found(supply?.sellerEic === sellerEic ? supply : undefined, say('supply.unknown', { id: supplyId }));
}

export async function servedSupply(scope: Scope, sellerEic: string, supplyId: string): Promise<Served> {
  const point = (await findPoint(
    scope,
    (await recordedSupply(scope, sellerEic, supplyId)).meteringPointEic,
  ))!;
  return {
    point,
    supply: found(
      suppliesAt(point).find(({ id }) => id === supplyId),
      say('supply.unknown', { id: supplyId }),
    ),
  };
}

export async function endSupply(
  scope: Scope,
  sellerEic: string,
  supplyId: string,
  lastDay: Day,
): Promise<void> {
  const recorded = await recordedSupply(scope, sellerEic, supplyId);
  const { supply, point } = await servedSupply(scope, sellerEic, supplyId);
  checkEnd(supply, lastDay, point, scope.today, scope.pack);
  const ended = { ...recorded, lastDay, cutShort: undefined };
  const { writes, events } = await supplyChange(scope, supplyId, ended, (_, before) =>
    requireUnchanged(isSame(before, recorded), 'the supply'),
  );
  await scope.table.commit(writes, events);
}

/** The supply that it would have ended runs on. */
export async function callOffSupply(scope: Scope, sellerEic: string, supplyId: string): Promise<void> {
  const { firstDay } = await recordedSupply(scope, sellerEic, supplyId);
  if (firstDay <= scope.today) throw new Conflict(say('supply.alreadyBegun', { firstDay }));
  const { writes, events } = await supplyChange(scope, supplyId, undefined);
  if (writes.length > 0) await scope.table.commit(writes, events);
}
