import { randomUUID } from 'node:crypto';
import * as z from 'zod';
import type { ConnectionRequest } from '../../../domain/facts/contracts/connection-request.ts';
import { connectionRequestView, isPending } from '../../../domain/facts/contracts/connection-request.ts';
import { Conflict, invalidField } from '../../../domain/values/errors.ts';
import { day, eic, line } from '../../../domain/values/fields.ts';
import { say } from '../../../domain/values/messages/message.ts';
import type { connectionRequestReported } from '../../../events/connection-requests.ts';
import type { Scope } from '../../platform/scope.ts';
import { retryOnConflict } from '../../platform/table/retry.ts';
import { startingWith } from '../../platform/table/tenant-table.ts';
import { openRequests, requests } from './items.ts';
import { checkSwitchable, earliestCut, standingFor, suppliedContract } from './rules.ts';
import type { Step } from './save.ts';
import { saveSteps } from './save.ts';

const { kind, ground, hardship } = connectionRequestView.shape;

/** What decides the first lawful day of a cut. */
export const cutFacts = {
  ground: ground.describe('Of a disconnection, which is taken to be for debt unless this says otherwise'),
  noticeSentOn: day.optional().describe('For debt: when the customer was warned of the cut'),
  hardship,
};

export const requestFields = z.strictObject({
  meteringPointEic: eic,
  kind,
  ...cutFacts,
  preferredDay: day.optional(),
  reason: line(500).optional(),
});

export function checkCutFacts(request: Pick<ConnectionRequest, 'kind'>, given: object): void {
  const stray = Object.keys(cutFacts).find((field) => field in given);
  if (stray && request.kind === 'reconnect')
    throw invalidField(stray, say('connectionRequest.onlyForDisconnection'));
}

async function pendingBeside({ table }: Scope, { sellerEic, meteringPointEic }: ConnectionRequest) {
  const ids = await table.all(openRequests, startingWith(`${sellerEic}#${meteringPointEic}#`));
  const stored = await table.getMany(ids.map((id) => requests.key(id)));
  return stored.flatMap((one) => (one && isPending(one.data) ? one : []));
}

/** A seller that asks for a reconnection no longer wants the cut that it is still waiting for. */
async function overtakenBy(scope: Scope, request: ConnectionRequest): Promise<Step[]> {
  const pending =
    request.kind === 'reconnect' && isPending(request) ? await pendingBeside(scope, request) : [];
  return pending
    .filter(({ data }) => data.kind === 'disconnect')
    .map((stored) => ({ stored, request: { ...stored.data, status: 'withdrawn' } }));
}

const opening = ({ today }: Scope, asked: Pick<ConnectionRequest, 'kind' | 'ground'>) =>
  ({
    receivedOn: today,
    status: 'requested',
    ground: asked.kind === 'disconnect' ? (asked.ground ?? 'debt') : undefined,
  }) as const;

export async function receiveRequest(scope: Scope, sellerEic: string, fields: z.infer<typeof requestFields>) {
  const { today } = scope;
  checkCutFacts(fields, fields);
  if (fields.preferredDay && fields.preferredDay < today)
    throw invalidField('preferredDay', say('debt.dayHasPassed', { today }));
  const id = `${today}-${randomUUID()}`;
  const asked: ConnectionRequest = { id, sellerEic, source: 'api', ...fields, ...opening(scope, fields) };
  const contract = await suppliedContract(scope, asked, today);
  if (!contract) throw invalidField('meteringPointEic', say('connectionRequest.notYourPoint'));
  const twin = (await pendingBeside(scope, asked)).find(({ data }) => data.kind === asked.kind);
  if (twin) throw new Conflict(say('connectionRequest.alreadyOpen', { id: twin.data.id }));
  const request = {
    ...asked,
    contractId: contract.id,
    earliestDay: await earliestCut(scope, asked, contract),
  };
  const [standing, overtaken] = await Promise.all([standingFor(scope, request), overtakenBy(scope, request)]);
  // It has called off a cut that was never made, and nothing is left to do.
  if (overtaken.length > 0 && standing.state !== 'cut') request.status = 'withdrawn';
  else checkSwitchable(request, standing);
  await saveSteps(scope, { request }, ...overtaken);
  return request;
}

type Reported = z.infer<typeof connectionRequestReported.schema>;

/** It is kept even if its seller or point is unknown here, as the hub waits for a clerk's answer. */
export function takeReportedRequest(scope: Scope, { withdrawn, ...reported }: Reported): Promise<void> {
  return retryOnConflict(async () => {
    const stored = await scope.table.get(requests.key(reported.id));
    if (stored) {
      if (withdrawn && isPending(stored.data))
        await saveSteps(scope, { stored, request: { ...stored.data, status: 'withdrawn' } });
      return;
    }
    const request: ConnectionRequest = {
      ...reported,
      ...opening(scope, reported),
      source: 'datahub',
      preferredDay: day.safeParse(reported.preferredDay).data,
      reason: reported.reason?.slice(0, 500),
      contractId: (await suppliedContract(scope, reported, scope.today))?.id,
      ...(withdrawn && { status: 'withdrawn' }),
    };
    await saveSteps(scope, { request }, ...(await overtakenBy(scope, request)));
  });
}
