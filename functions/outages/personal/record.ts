import { isCustomersDoing } from '../../../domain/facts/outages/outage.ts';
import type { ServiceRequest } from '../../../domain/facts/outages/service.ts';
import { nameOfKind } from '../../../domain/facts/outages/service.ts';
import { withinDays } from '../../../domain/facts/outages/within-days.ts';
import type { PersonalRecord } from '../../../domain/formats/personal-data/record.ts';
import { inLanguage } from '../../../domain/values/messages/languages.ts';
import type { Language } from '../../../domain/values/messages/languages.ts';
import { earlier, later, monthOf } from '../../../domain/values/time/days.ts';
import { dayAt } from '../../../domain/values/time/local-time.ts';
import { covers } from '../../../domain/values/time/periods.ts';
import type { Tenure } from '../../contracts/queries.ts';
import { dataIn, itemsWhere } from '../../platform/erasing.ts';
import type { Scope, Storage } from '../../platform/scope.ts';
import { consents } from '../consents/items.ts';
import { outages, pointOutages } from '../items.ts';
import { interruptionsIn } from '../reads.ts';
import { serviceRequests } from '../service/items.ts';

/** Those in the customer's name, and those in no one's at their points on their days. */
export function requestsOf(storage: Storage, customerId: string, tenures: Tenure[]) {
  const isAtHome = ({ meteringPointEic, receivedOn }: ServiceRequest) =>
    tenures.some((tenure) => tenure.point.eic === meteringPointEic && covers(tenure, receivedOn));
  return itemsWhere(storage, serviceRequests, (one) =>
    one.customerId ? one.customerId === customerId : isAtHome(one),
  );
}

export async function qualityDuring({ table }: Storage, { point, ...days }: Tenure) {
  const { entries = [], voltage = [] } = (await table.find(pointOutages.key(point.eic))) ?? {};
  const interruptions = interruptionsIn({ entries });
  // A withdrawn outage has left the point, but its record and its notes stay.
  const left = await table.findMany(
    outages,
    entries.flatMap(({ outageId, interruption }) => (interruption ? [] : outageId)),
  );
  const withdrawn = [...left.values()].flatMap((record) => (record.withdrawn ? record.outage : []));
  const [first, last] = [monthOf(days.firstDay), days.lastDay && monthOf(days.lastDay)];
  return {
    interruptions,
    /** The cuts that they asked for or caused. A note on one is about them. */
    privateIds: [...interruptions, ...withdrawn]
      .filter(({ cause, startedAt }) => isCustomersDoing(cause) && covers(days, dayAt(Date.parse(startedAt))))
      .map(({ id }) => id),
    breaches: voltage
      .filter(({ firstMonth, lastMonth = first }) => firstMonth <= (last ?? firstMonth) && lastMonth >= first)
      .map((breach) => ({
        ...breach,
        firstMonth: later(first, breach.firstMonth),
        lastMonth: last ? earlier(last, breach.lastMonth) : breach.lastMonth,
      })),
  };
}

/** What a customer was asked about planned outages at a point, also those that no longer name it. */
export async function consentsOf({ table }: Storage, customerId: string, { point }: Tenure) {
  const { entries = [] } = (await table.find(pointOutages.key(point.eic))) ?? {};
  const asked = await table.getMany(entries.map(({ outageId }) => consents.of(outageId).key(point.eic)));
  return asked.flatMap((one) => (one?.data.customerId === customerId ? [one] : []));
}

async function recordAt(scope: Scope, tenure: Tenure) {
  const { point, firstDay, lastDay } = tenure;
  const { interruptions, privateIds, breaches } = await qualityDuring(scope, tenure);
  const noted = await scope.table.findMany(outages, privateIds);
  const cuts = interruptions
    .flatMap((one) => withinDays(one, { firstDay, lastDay, meteringPointEic: point.eic }, scope.now))
    .map((one) => {
      const outage = noted.get(one.id)?.outage;
      // A note on a cut of several points may be about any of them.
      return { ...one, staffNote: outage?.meteringPoints?.length === 1 ? outage.note : undefined };
    });
  return { cuts, breaches };
}

export async function outageRecord(
  scope: Scope,
  { id, language }: { id: string; language: Language },
  tenures: Tenure[],
): Promise<
  Pick<PersonalRecord, 'outages' | 'outageConsents' | 'reductions' | 'voltageBreaches' | 'serviceRequests'>
> {
  const places = [];
  const atEachPoint = new Map(tenures.map((tenure) => [tenure.point.eic, tenure])).values();
  const asked = await Promise.all(atEachPoint.map((tenure) => consentsOf(scope, id, tenure)));
  for (const tenure of tenures) places.push(await recordAt(scope, tenure));
  const known = await scope.table.findMany(
    pointOutages,
    tenures.map(({ point }) => point.eic),
  );
  return {
    outages: places.flatMap(({ cuts }) => cuts),
    outageConsents: dataIn(asked.flat()),
    reductions: [...known.values()].flatMap(({ reductions }) =>
      reductions.filter(({ customerId }) => customerId === id),
    ),
    voltageBreaches: places.flatMap(({ breaches }) => breaches),
    serviceRequests: dataIn(await requestsOf(scope, id, tenures)).map((request) => ({
      ...request,
      name: inLanguage(nameOfKind(request, scope.pack), language),
      staffNote: request.note,
    })),
  };
}
