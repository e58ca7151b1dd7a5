import type { ConnectionRequest } from '../../../domain/facts/contracts/connection-request.ts';
import type { Storage } from '../../platform/scope.ts';
import { Collection } from '../../platform/table/collection.ts';

export const requests = new Collection<ConnectionRequest>('invoicing', 'connection-request');

export const findConnectionRequest = ({ table }: Storage, id: string) => table.find(requests.key(id));

/** Of a seller: the ids of its requests. */
export const sellerRequests = new Collection<string>('invoicing', 'connection-requests-of');

/** By seller, point and id: the ids of those that are still to be answered or carried out. */
export const openRequests = new Collection<string>('invoicing', 'open-connection-request');

/** By request: how many of its service deadlines were dropped. Absent for none. */
export const droppedDeadlines = new Collection<number>('invoicing', 'connection-request-drops');
