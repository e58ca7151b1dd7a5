import type { ConnectionRequest } from '../../../domain/facts/contracts/connection-request.ts';
import { deadlineStart, isPending } from '../../../domain/facts/contracts/connection-request.ts';
import type { Message } from '../../../domain/values/messages/message.ts';
import { say } from '../../../domain/values/messages/message.ts';
import { later } from '../../../domain/values/time/days.ts';
import { connectionRequestChanged } from '../../../events/connection-requests.ts';
import type { NewEvent } from '../../../events/event.ts';
import { alertCleared, alertRaised, saying } from '../../../events/notices.ts';
import { serviceDone, serviceDropped, serviceRequested } from '../../../events/outages.ts';
import { requireContract, requirePoint } from '../../contracts/queries.ts';
import { Books } from '../../ledger/books.ts';
import type { Scope } from '../../platform/scope.ts';
import type { Stored } from '../../platform/table/collection.ts';
import { put, remove, replace } from '../../platform/table/collection.ts';
import { requireUnchanged } from '../../platform/table/retry.ts';
import { standingAt } from '../debt/case.ts';
import { connectionStep, connections } from '../debt/connection.ts';
import { chargeReconnection } from '../debt/fee.ts';
import { keepAlertIn } from '../debt/kept-alerts.ts';
import { deadlineId, droppedDeadlines, openRequests, requests, sellerRequests } from './items.ts';
import { checkSwitchable } from './rules.ts';

export interface Step {
  stored?: Stored<ConnectionRequest>;
  request: ConnectionRequest;
  /** For a reconnection that is done. */
  feeEur?: string;
}

/** Records steps of requests, with all that follows from them, in one transaction. */
export async function saveSteps(scope: Scope, ...steps: Step[]): Promise<void> {
  const books = new Books(scope);
  books.add(...steps.flatMap(writesOf));
  books.announce(...steps.flatMap(newsOf));
  for (const step of steps) {
    await addSwitching(books, step);
    await addDeadline(books, step);
    await addCallOff(books, step);
  }
  await books.commit();
}

function writesOf({ stored, request }: Step) {
  const { id, sellerEic, meteringPointEic } = request;
  const open = openRequests.key(sellerEic, meteringPointEic, id);
  return [
    replace(requests.key(id), stored, request),
    put(sellerRequests.of(sellerEic).key(id), id),
    isPending(request) ? put(open, id) : remove(open),
  ];
}

const alertOf = ({ id }: ConnectionRequest, about: string, said: Message) => ({
  id: `${about}-${id}`,
  kind: 'connection-request',
  path: `/connection-requests/${id}`,
  ...saying(said),
});

function newsOf({ stored, request }: Step): NewEvent[] {
  const { id, kind, status, meteringPointEic: eic } = request;
  const asked = alertOf(request, 'requested', say('alert.connectionRequested', { kind, eic }));
  const events = [connectionRequestChanged.of({ id })];
  if (!stored && isPending(request)) events.push(alertRaised.of(asked));
  if (stored && status !== 'requested') events.push(alertCleared.of(asked));
  return events;
}

/** Someone may be on their way to do what was accepted. */
function callOffOf({ stored, request }: Step) {
  const { kind, status, meteringPointEic: eic } = request;
  const plannedDay = stored?.data.plannedDay;
  if (stored?.data.status !== 'accepted' || !plannedDay) return undefined;
  if (status === 'withdrawn')
    return alertOf(request, 'withdrawn', say('alert.requestWithdrawn', { kind, eic }));
  if (status !== 'requested') return undefined;
  return alertOf(request, `put-off-${plannedDay}`, say('alert.cutPutOff', { eic, plannedDay }));
}

/** That alert stands until the planned day has passed, or the request has a new answer. */
async function addCallOff(books: Books, step: Step): Promise<void> {
  const { stored, request } = step;
  if (!stored || stored.data.status === request.status) return;
  const lastDay = later(books.scope.today, stored.data.plannedDay);
  await keepAlertIn(books, `request-${request.id}`, callOffOf(step), lastDay);
}

/** A reconnection for a seller leaves the operator's own limit in place. */
async function addSwitching(books: Books, { request, feeEur }: Step): Promise<void> {
  const { table } = books.scope;
  const { kind, contractId, meteringPointEic: eic, sellerEic, ground, doneOn: day } = request;
  if (!day || !contractId) return;
  const stored = await table.get(connections.key(eic));
  const point = await requirePoint(books.scope, eic);
  // Read second, so that a cut which this misses makes the write fail.
  const standing = await standingAt(books.scope, point, stored?.data);
  const own = standing.own?.status;
  checkSwitchable(request, standing);
  requireUnchanged(kind !== 'reconnect' || own !== 'cut', "the operator's own cut");
  const { write, event } =
    kind === 'disconnect'
      ? connectionStep(
          stored,
          { contractId, eic, day, state: 'cut' },
          { contractId, sellerEic, ground, cutOn: day },
        )
      : connectionStep(stored, { contractId, eic, day, state: own === 'limited' ? own : 'connected' });
  books.add(write);
  books.announce(event);
  if (feeEur) await chargeReconnection(books, await requireContract(books.scope, contractId), feeEur, day);
}

/** A deadline is dropped with a request that is refused or withdrawn. So is one whose start or ground has changed, and another begins. */
async function addDeadline(books: Books, { stored, request }: Step): Promise<void> {
  const { table, today } = books.scope;
  const { id, meteringPointEic, ground, doneOn } = request;
  const before = stored && deadlineStart(stored.data);
  const start = isPending(request) || doneOn ? deadlineStart(request) : undefined;
  let dropped = (stored && (await table.find(droppedDeadlines.key(id)))) ?? 0;
  const idFrom = (day: string) => deadlineId(id, day, dropped);
  const isAnother = before !== start || stored?.data.ground !== ground;
  if (before && isAnother) {
    books.announce(serviceDropped.of({ id: idFrom(before), droppedOn: today }));
    books.add(put(droppedDeadlines.key(id), ++dropped));
  }
  const work = {
    kind: request.kind === 'disconnect' ? 'disconnection' : 'reconnection',
    meteringPointEic,
    connectionRequestId: id,
    cause: ground === 'debt' ? ('non-payment' as const) : undefined,
  };
  if (start && isAnother)
    books.announce(serviceRequested.of({ id: idFrom(start), ...work, receivedOn: start }));
  if (start && doneOn) books.announce(serviceDone.of({ id: idFrom(start), doneOn }));
}
