import type { ConnectionRequest } from '../../../domain/facts/contracts/connection-request.ts';
import { deadlineStart, isPending } from '../../../domain/facts/contracts/connection-request.ts';
import type { Message } from '../../../domain/values/messages/message.ts';
import { say } from '../../../domain/values/messages/message.ts';
import { connectionRequestChanged } from '../../../events/connection-requests.ts';
import type { NewEvent } from '../../../events/event.ts';
import { alertRaised, saying } from '../../../events/notices.ts';
import { serviceDone, serviceDropped, serviceRequested } from '../../../events/outages.ts';
import { Books } from '../../ledger/books.ts';
import { sha256 } from '../../platform/hash.ts';
import type { Scope } from '../../platform/scope.ts';
import type { Stored } from '../../platform/table/collection.ts';
import { put, remove, replace } from '../../platform/table/collection.ts';
import { requireUnchanged } from '../../platform/table/retry.ts';
import { cases } from '../debt/case.ts';
import { connectionStep, connections } from '../debt/connection.ts';
import { droppedDeadlines, openRequests, requests, sellerRequests } from './items.ts';

export interface Step {
  stored?: Stored<ConnectionRequest>;
  request: ConnectionRequest;
}

/** Records steps of requests, with all that follows from them, in one transaction. */
export async function saveSteps(scope: Scope, ...steps: Step[]): Promise<void> {
  const books = new Books(scope);
  books.add(...steps.flatMap(writesOf));
  books.announce(...steps.flatMap(newsOf));
  for (const step of steps) {
    await addSwitching(books, step);
    await addDeadline(books, step);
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

function newsOf({ stored, request }: Step): NewEvent[] {
  const { id, kind, meteringPointEic: eic } = request;
  const events = [connectionRequestChanged.of({ id })];
  const alert = (about: string, said: Message) =>
    events.push(
      alertRaised.of({
        id: `${about}-${id}`,
        kind: 'connection-request',
        path: `/connection-requests/${id}`,
        ...saying(said),
      }),
    );
  if (!stored && isPending(request)) alert('requested', say('alert.connectionRequested', { kind, eic }));
  // Someone may be on their way there.
  if (stored?.data.status === 'accepted' && request.status === 'withdrawn')
    alert('withdrawn', say('alert.requestWithdrawn', { kind, eic }));
  return events;
}

/** A reconnection for a seller leaves the operator's own limit in place. */
async function addSwitching(books: Books, { request }: Step): Promise<void> {
  const { table } = books.scope;
  const { kind, contractId, meteringPointEic: eic, sellerEic, ground, doneOn: day } = request;
  if (!day || !contractId) return;
  const stored = await table.get(connections.key(eic));
  // Read second, so that a cut which this misses makes the write fail.
  const own = (await table.find(cases.key(contractId)))?.status;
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
}

/** A deadline is dropped with a request that is refused or withdrawn. So is one whose start has moved, and another begins. */
async function addDeadline(books: Books, { stored, request }: Step): Promise<void> {
  const { table, today } = books.scope;
  const { id, meteringPointEic, doneOn } = request;
  const before = stored && deadlineStart(stored.data);
  const start = isPending(request) || doneOn ? deadlineStart(request) : undefined;
  let dropped = (stored && (await table.find(droppedDeadlines.key(id)))) ?? 0;
  // A start can move back to a day that it had, and a dropped deadline's id cannot be used again.
  const idFrom = (day: string) =>
    `seller-${sha256(`${id} ${day}`).slice(0, 16)}${dropped ? `-${dropped}` : ''}`;
  if (before && before !== start) {
    books.announce(serviceDropped.of({ id: idFrom(before), droppedOn: today }));
    books.add(put(droppedDeadlines.key(id), ++dropped));
  }
  const kind = request.kind === 'disconnect' ? 'disconnection' : 'reconnection';
  if (start && before !== start)
    books.announce(serviceRequested.of({ id: idFrom(start), kind, meteringPointEic, receivedOn: start }));
  if (start && doneOn) books.announce(serviceDone.of({ id: idFrom(start), doneOn }));
}
