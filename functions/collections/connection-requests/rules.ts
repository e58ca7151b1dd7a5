import type { Standing } from '../../../domain/accounts/debt/connection.ts';
import { mailReceivedOn } from '../../../domain/charges/notices/received.ts';
import type { ConnectionRequest } from '../../../domain/facts/contracts/connection-request.ts';
import type { Contract } from '../../../domain/facts/contracts/contract.ts';
import { earliestDayOn, firstDayFor } from '../../../domain/facts/contracts/cut-notice.ts';
import { suppliesAt, supplyOn } from '../../../domain/facts/contracts/supply.ts';
import { contractOn } from '../../../domain/facts/contracts/tenure.ts';
import { Conflict, invalidField } from '../../../domain/values/errors.ts';
import { say } from '../../../domain/values/messages/message.ts';
import type { Day } from '../../../domain/values/time/days.ts';
import { earlier, later } from '../../../domain/values/time/days.ts';
import { findPoint, requirePoint } from '../../contracts/queries.ts';
import type { Scope } from '../../platform/scope.ts';
import { holderOf, standingAt } from '../debt/case.ts';
import { findConnection } from '../debt/connection.ts';

type Asked = Pick<ConnectionRequest, 'sellerEic' | 'meteringPointEic'>;

/** The contract of the customer whom the seller supplies at the point on a day. */
export async function suppliedContract(scope: Scope, asked: Asked, when: Day): Promise<Contract | undefined> {
  const point = await findPoint(scope, asked.meteringPointEic);
  if (!point || supplyOn(suppliesAt(point), when)?.sellerEic !== asked.sellerEic) return undefined;
  return contractOn(point.contracts, when);
}

/** A cut for a seller's debt waits as long as one for the operator's own. `on` is a day that it must be lawful on. */
export async function earliestCut(scope: Scope, request: ConnectionRequest, contract: Contract, on?: Day) {
  const { ground, noticeSentOn: sentOn, hardship, receivedOn, preferredDay } = request;
  if (ground !== 'debt') return undefined;
  if (!sentOn) throw invalidField('noticeSentOn', say('connectionRequest.noticeDayMissing'));
  if (sentOn > scope.today || sentOn < contract.firstDay)
    throw invalidField('noticeSentOn', say('connectionRequest.noticeDayOutOfRange', { today: scope.today }));
  const holder = await holderOf(scope, contract);
  const warned = { sentOn, receivedOn: mailReceivedOn(scope.pack, sentOn), hardship };
  const allowed = on && firstDayFor(holder, 'cut', warned, on);
  if (allowed !== on)
    throw new Conflict(
      say('disconnection.tooEarly', { act: holder.rules.act, measure: 'cut', day: on!, firstDay: allowed! }),
    );
  return earliestDayOn(earlier(scope.today, on), holder, warned, later(receivedOn, preferredDay));
}

export async function standingFor(scope: Scope, { meteringPointEic: eic }: Asked) {
  return standingAt(scope, await requirePoint(scope, eic), await findConnection(scope, eic));
}

/** A seller's cut may lie over the operator's own, which it then outlasts, but not over another seller's cut. */
export function checkSwitchable(
  { kind, meteringPointEic: eic }: ConnectionRequest,
  { state, seller }: Standing,
) {
  if (kind === 'disconnect' && seller) throw new Conflict(say('connectionRequest.alreadyCutOff', { eic }));
  if (kind === 'reconnect' && state !== 'cut')
    throw new Conflict(say('connectionRequest.notCutOff', { eic }));
}
