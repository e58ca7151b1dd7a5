import type { Storage } from '../../platform/scope.ts';
import type { Paging } from '../../platform/table/tenant-table.ts';
import { serviceRequests } from './items.ts';

export type { ServiceRequest } from '../../../domain/facts/outages/service.ts';

/** The requests, and the notices of planned outages, in order of their ids. */
export const serviceRequestPage = ({ table }: Storage, paging: Paging) => table.page(serviceRequests, paging);
