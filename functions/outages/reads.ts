import { spansCutOff } from '../../domain/facts/contracts/cut-off.ts';
import { spanOf } from '../../domain/facts/outages/merge.ts';
import type { Interruption } from '../../domain/facts/outages/outage.ts';
import type { ResolvedOutage } from '../../domain/facts/outages/stages.ts';
import type { Storage } from '../platform/scope.ts';
import { getLarge } from '../platform/table/large.ts';
import type { Paging } from '../platform/table/tenant-table.ts';
import type { OutageRecord, PointOutages } from './items.ts';
import { largeOutages, outages, pointOutages, voltageBreaches } from './items.ts';
import { serviceRequests } from './service/items.ts';

export const interruptionsIn = ({ entries }: Pick<PointOutages, 'entries'>): Interruption[] =>
  entries.flatMap(({ interruption }) => interruption ?? []);

/** When a point had no supply or a bad voltage, and what is owed for that. */
export async function outagesAt(storage: Storage, eic: string) {
  const {
    entries = [],
    reductions = [],
    voltage = [],
    switchings = [],
  } = (await storage.table.find(pointOutages.key(eic))) ?? {};
  const cutOff = spansCutOff(switchings);
  return { cuts: [...interruptionsIn({ entries }).map(spanOf), ...cutOff], reductions, voltage };
}

export const findOutage = ({ table }: Storage, id: string) => table.find(outages.key(id));
export const outagePage = ({ table }: Storage, paging: Paging) => table.page(outages, paging);
export const voltageBreachPage = ({ table }: Storage, paging: Paging) => table.page(voltageBreaches, paging);

/** The requests, and the notices of planned outages, in order of their ids. */
export const serviceRequestPage = ({ table }: Storage, paging: Paging) => table.page(serviceRequests, paging);

/** Of the points that were ever cut, in order of their codes. */
export const pointOutagePage = ({ table }: Storage, paging: Paging) => table.page(pointOutages, paging);

export function resolvedOf(
  { table }: Storage,
  { outage, areaPoints, large }: OutageRecord,
): Promise<ResolvedOutage> {
  return large ? getLarge(table, largeOutages, large) : Promise.resolve({ outage, areaPoints });
}
