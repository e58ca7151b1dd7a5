import { checkHardshipCounts } from '../../../domain/accounts/debt/case-steps.ts';
import type { ConnectionRequest } from '../../../domain/facts/contracts/connection-request.ts';
import { isPending } from '../../../domain/facts/contracts/connection-request.ts';
import { Conflict, Refusal } from '../../../domain/values/errors.ts';
import { say } from '../../../domain/values/messages/message.ts';
import { requireContract } from '../../contracts/queries.ts';
import { isSame } from '../../platform/hash.ts';
import type { Scope } from '../../platform/scope.ts';
import { retryOnConflict } from '../../platform/table/retry.ts';
import { holderOf } from '../debt/case.ts';
import { openRequests, requests } from './items.ts';
import { earliestCut } from './rules.ts';
import { saveSteps } from './save.ts';

/** What the law allows, or nothing where it refuses. */
const unlessRefused = <Allowed>(asked: Promise<Allowed>) =>
  asked.catch((error: unknown) => {
    if (!(error instanceof Refusal)) throw error;
    return undefined;
  });

/** Its first day follows the facts. One that was accepted for a day that is no longer lawful waits for a new answer. */
async function requestNow(scope: Scope, request: ConnectionRequest): Promise<ConnectionRequest> {
  const { contractId, plannedDay } = request;
  if (!contractId) return request;
  const contract = await requireContract(scope, contractId);
  const earliestDay = await unlessRefused(earliestCut(scope, request, contract));
  if (!earliestDay) return request;
  const isLawful = !plannedDay || (await unlessRefused(earliestCut(scope, request, contract, plannedDay)));
  return { ...request, earliestDay, ...(!isLawful && { status: 'requested', plannedDay: undefined }) };
}

export async function withHardship(scope: Scope, request: ConnectionRequest): Promise<ConnectionRequest> {
  if (request.ground !== 'debt' || !request.contractId) throw new Conflict(say('hardship.notForDebt'));
  checkHardshipCounts(await holderOf(scope, await requireContract(scope, request.contractId)));
  return requestNow(scope, { ...request, hardship: true });
}

/** The open requests for a cut for debt: all, or those at some points. */
export async function reviewRequests(scope: Scope, eics?: string[]): Promise<void> {
  const { table } = scope;
  for (const { id, ground, meteringPointEic } of await table.findEach(
    requests,
    await table.all(openRequests),
  )) {
    if (ground !== 'debt' || (eics && !eics.includes(meteringPointEic))) continue;
    await retryOnConflict(async () => {
      const stored = (await table.get(requests.key(id)))!;
      const request = isPending(stored.data) ? await requestNow(scope, stored.data) : stored.data;
      if (!isSame(request, stored.data)) await saveSteps(scope, { stored, request });
    });
  }
}
