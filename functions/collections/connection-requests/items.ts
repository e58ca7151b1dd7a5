import * as z from 'zod';
import type { ConnectionRequest } from '../../../domain/facts/contracts/connection-request.ts';
import { connectionRequestView, deadlineStart } from '../../../domain/facts/contracts/connection-request.ts';
import { idsOf } from '../../../domain/values/lists.ts';
import { sha256 } from '../../platform/hash.ts';
import type { Storage } from '../../platform/scope.ts';
import { collection } from '../../platform/table/collection.ts';

export const requests = collection('invoicing', 'connection-request', connectionRequestView);

export const findConnectionRequest = ({ table }: Storage, id: string) => table.find(requests.key(id));

/** Of a seller: the ids of its requests. */
export const sellerRequests = collection('invoicing', 'connection-requests-of', z.string());

/** By seller, point and id: the ids of those that are still to be answered or carried out. */
export const openRequests = collection('invoicing', 'open-connection-request', z.string());

/** By request: how many of its service deadlines were dropped. Absent for none. */
export const droppedDeadlines = collection('invoicing', 'connection-request-drops', z.int());

/** A start can move back to a day that it had, and a dropped deadline's id cannot be used again. */
export const deadlineId = (requestId: string, start: string, dropped = 0) =>
  `seller-${sha256(`${requestId} ${start}`).slice(0, 16)}${dropped ? `-${dropped}` : ''}`;

/** By the id of the service deadline that each has now. */
export async function byDeadline({ table }: Storage, all: ConnectionRequest[]) {
  const dropped = await table.findMany(droppedDeadlines, idsOf(all));
  return new Map(
    all.flatMap((request) => {
      const start = deadlineStart(request);
      return start ? [[deadlineId(request.id, start, dropped.get(request.id)), request] as const] : [];
    }),
  );
}

/** The service deadlines of sellers' cuts for debt. One that an earlier release stored does not say so itself. */
export async function debtCutDeadlines(storage: Storage): Promise<Set<string>> {
  const forDebt = (await storage.table.all(requests)).filter(({ ground }) => ground === 'debt');
  return new Set((await byDeadline(storage, forDebt)).keys());
}
