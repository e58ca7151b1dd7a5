import * as z from 'zod';
import { connectionRequestView } from '../../../domain/facts/contracts/connection-request.ts';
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
