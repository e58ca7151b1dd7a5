import * as z from 'zod';
import { isVoid } from '../../../domain/facts/contracts/contract.ts';
import type { HubAgreement } from '../../../domain/formats/datahub/agreement.ts';
import { agreementBody, hubAgreement, hubId, standsFor } from '../../../domain/formats/datahub/agreement.ts';
import type { Message } from '../../../domain/formats/datahub/message.ts';
import { idOf } from '../../../domain/formats/datahub/message.ts';
import { findContract, findPoint } from '../../contracts/queries.ts';
import { HubRefusal, pageOf, readAs } from '../hub/faults.ts';
import type { Run } from '../run.ts';
import type { Sender } from './outcomes.ts';
import { oneByOne, taken } from './outcomes.ts';

const PATH = '/v2/agreements';

export const sendAgreements: Sender = (run, messages, before) =>
  oneByOne(run, messages, (message) => send(run, message, before));

/** Looks at what the hub has first: the agreement may be there from before us, or from a call whose answer was lost. */
async function send(
  run: Run,
  message: Message,
  before: ReadonlyMap<string, Message>,
): Promise<Message | undefined> {
  const { commodity } = message;
  const contract = (await findContract(run.scope, message.contractId!))!;
  const customerEic = before.get(idOf('customer', contract.customerId))?.hubId ?? '';
  // The contract has changed again, and its next review is on the way.
  if (!isVoid(contract) && !customerEic) return message;

  const point = (await findPoint(run.scope, contract.meteringPointEic))!;
  const others = new Set(point.contracts.map(({ id }) => id).filter((id) => id !== contract.id));
  const held = (await agreementsAt(run, message, point.eic)).filter(
    ({ agreementId }) => !others.has(agreementId ?? ''),
  );
  const fitting = isVoid(contract) ? undefined : held.find((one) => standsFor(one, contract, customerEic));
  const formerId = message.hubId ?? held.find(({ agreementId }) => agreementId === contract.id)?.id;
  if (formerId && formerId !== fitting?.id) await removeAgreement(run, message, formerId);
  if (isVoid(contract)) return formerId ? taken(run, { ...message, hubId: undefined }) : undefined;

  const body = agreementBody(contract, { operatorEic: run.feed.eic, customerEic, commodity });
  if (!fitting) {
    const answer = await run.hub.call('POST', PATH, { commodity, body });
    return taken(run, { ...message, hubId: readAs(z.object({ id: hubId }), answer).id });
  }
  const id = readAs(hubId, fitting.id);
  if (fitting.lastDay !== contract.lastDay) {
    // It keeps its own name, by which one from before us is told from ours.
    const change = { agreementId: fitting.agreementId, validTo: body.validTo ?? null };
    await run.hub.call('PUT', `${PATH}/${id}`, { commodity, body: change });
  }
  return taken(run, { ...message, hubId: id });
}

async function agreementsAt({ hub }: Run, { commodity }: Message, meterEic: string): Promise<HubAgreement[]> {
  const query = { agreementType: 'GRID', meterEic, page: '0', size: '500' };
  return readAs(pageOf(hubAgreement), await hub.call('GET', PATH, { commodity, query })).content;
}

/** The hub refuses this for one that has begun, and a clerk then has it corrected there. */
async function removeAgreement({ hub }: Run, { commodity }: Message, id: string): Promise<void> {
  try {
    await hub.call('DELETE', `${PATH}/${id}`, { commodity });
  } catch (error) {
    if (!(error instanceof HubRefusal && error.hasCode('agreement-cannot-be-found'))) throw error;
  }
}
