import * as z from 'zod';
import type { Contract } from '../../../../domain/facts/contracts/contract.ts';
import { invalidField } from '../../../../domain/values/errors.ts';
import { day, id } from '../../../../domain/values/fields.ts';
import { say } from '../../../../domain/values/messages/message.ts';
import type { Day } from '../../../../domain/values/time/days.ts';
import { found } from '../../../platform/http/problem.ts';
import type { Scope } from '../../../platform/scope.ts';
import type { Stored } from '../../../platform/table/collection.ts';
import { retryOnConflict } from '../../../platform/table/retry.ts';
import { contracts } from '../../items.ts';

export const contractInPath = z.object({ id });

export const givenOn = day.optional().describe('When it was received, if before today');

export function receivedOn(request: { givenOn?: Day }, today: Day): Day {
  if (request.givenOn && request.givenOn > today) throw invalidField('givenOn', say('input.yetToCome'));
  return request.givenOn ?? today;
}

/** Runs a change on a contract as it now stands, and again if someone else changes it meanwhile. */
export function amend<Result>(
  scope: Scope,
  contractId: string,
  change: (stored: Stored<Contract>) => Promise<Result>,
) {
  return retryOnConflict(async () =>
    change(
      found(await scope.table.get(contracts.key(contractId)), say('contract.unknown', { id: contractId })),
    ),
  );
}
