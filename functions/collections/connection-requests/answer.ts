import * as z from 'zod';
import { checkSince } from '../../../domain/accounts/debt/case.ts';
import type { ConnectionRequest } from '../../../domain/facts/contracts/connection-request.ts';
import { Conflict, invalidField } from '../../../domain/values/errors.ts';
import { day, line } from '../../../domain/values/fields.ts';
import { say } from '../../../domain/values/messages/message.ts';
import type { Scope } from '../../platform/scope.ts';
import { feeEur } from '../debt/fee.ts';
import { checkCutFacts, cutFacts } from './receive.ts';
import { checkSwitchable, earliestCut, standingFor, suppliedContract } from './rules.ts';

export const answerFields = z.discriminatedUnion('status', [
  z.strictObject({ status: z.literal('accepted'), day: day.describe('When it will be done'), ...cutFacts }),
  z.strictObject({
    status: z.literal('done'),
    day: day.optional().describe('Today, if not given'),
    ...cutFacts,
    feeEur,
  }),
  z.strictObject({ status: z.literal('refused'), reason: line(500).describe('The seller reads it') }),
]);

/** Jaotus orders no cut. It records a person's answer, unless the law forbids the work on that day. */
export async function answered(
  scope: Scope,
  before: ConnectionRequest,
  answer: z.infer<typeof answerFields>,
): Promise<ConnectionRequest> {
  if (answer.status === 'refused')
    return { ...before, status: 'refused', refusal: answer.reason, plannedDay: undefined };
  const { today } = scope;
  const { status, day: when = today, feeEur: fee, ...facts } = { feeEur: undefined, ...answer };
  if (fee && before.kind !== 'reconnect')
    throw invalidField('feeEur', say('connectionRequest.onlyForReconnection'));
  checkCutFacts(before, facts);
  if (status === 'accepted' && when < today) throw invalidField('day', say('debt.dayHasPassed', { today }));
  if (status === 'done' && (when > today || when < before.receivedOn))
    throw invalidField(
      'day',
      say('connectionRequest.doneOutOfRange', { receivedOn: before.receivedOn, today }),
    );
  const contract = await suppliedContract(scope, before, when);
  if (!contract || contract.id !== (before.contractId ?? contract.id))
    throw new Conflict(
      say('connectionRequest.sellerNotSupplying', {
        sellerEic: before.sellerEic,
        eic: before.meteringPointEic,
        day: when,
      }),
    );
  const standing = await standingFor(scope, before);
  if (before.kind === 'reconnect' && standing.own?.status === 'cut')
    throw new Conflict(say('connectionRequest.ownCutStands', { contractId: standing.own.id }));
  checkSwitchable(before, standing);
  if (status === 'done' && before.kind === 'reconnect' && standing.seller)
    checkSince(standing.seller.cutOn, when, today);
  const request = { ...before, ...facts, status, contractId: contract.id };
  return {
    ...request,
    earliestDay: await earliestCut(scope, request, contract, when),
    ...(status === 'done' ? { doneOn: when } : { plannedDay: when }),
  };
}
