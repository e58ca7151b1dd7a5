import { givenOnOf } from '../../../domain/facts/outages/planned.ts';
import type { ServiceRequest } from '../../../domain/facts/outages/service.ts';
import { PLANNED_NOTICE, alertDays, nameOfKind } from '../../../domain/facts/outages/service.ts';
import { say } from '../../../domain/values/messages/message.ts';
import { translatedOf } from '../../../domain/values/messages/words.ts';
import { dayAt, startOfDay } from '../../../domain/values/time/local-time.ts';
import { alertRaised, saying } from '../../../events/notices.ts';
import { serviceMarkedDone } from '../../../events/outages.ts';
import { timedJob } from '../../platform/jobs/timed.ts';
import type { Scope } from '../../platform/scope.ts';
import { put, remove, removeIfUnchanged, replace } from '../../platform/table/collection.ts';
import type { Stored, Write } from '../../platform/table/collection.ts';
import type { OutageRecord } from '../items.ts';
import { alertsAhead, serviceRequests } from './items.ts';

const alertKind = (isMissed: boolean) => (isMissed ? 'service-missed' : 'service-due');

export const deadlineAlertId = ({ id, dueOn }: ServiceRequest, isMissed: boolean) =>
  `${alertKind(isMissed)}-${id}-${dueOn}`;

function deadlineAlert({ pack }: Scope, request: ServiceRequest, isMissed: boolean) {
  const { id, dueOn, meteringPointEic, customerId } = request;
  const said = say(isMissed ? 'alert.serviceOverdue' : 'alert.serviceDue', {
    name: nameOfKind(request, pack),
    about: [id, meteringPointEic ?? customerId ?? []].flat(),
    dueOn,
  });
  return alertRaised.of({
    id: deadlineAlertId(request, isMissed),
    kind: alertKind(isMissed),
    path: `/service-requests/${id}`,
    ...saying(said),
  });
}

function switchingDone(
  before: ServiceRequest | undefined,
  { id, kind, meteringPointEic, doneOn }: ServiceRequest,
) {
  const isSwitching = kind === 'disconnection' || kind === 'reconnection';
  return isSwitching && before && !before.doneOn && doneOn && meteringPointEic
    ? [serviceMarkedDone.of({ id, meteringPointEic, doneOn })]
    : [];
}

/** Writes a request over what was read, with the alert that is due for it and the day of the next. */
export async function saveRequest(
  scope: Scope,
  stored: Stored<ServiceRequest> | undefined,
  request: ServiceRequest,
): Promise<ServiceRequest> {
  const { id, doneOn } = request;
  const { nearOn, missedOn } = alertDays(request, scope.pack);
  const nextOn = doneOn ? undefined : [nearOn, missedOn].find((day) => day > scope.today);
  await scope.table.commit(
    [
      replace(serviceRequests.key(id), stored, request),
      nextOn ? put(alertsAhead.key(id), nextOn) : remove(alertsAhead.key(id)),
    ],
    [
      ...(doneOn || nextOn === nearOn ? [] : [deadlineAlert(scope, request, !nextOn)]),
      ...switchingDone(stored?.data, request),
    ],
  );
  return request;
}

export const deadlinesJob = timedJob({
  context: 'outages',
  name: 'service-deadlines',
  title: translatedOf(say('job.serviceDeadlines')),
  items: alertsAhead,
  timeOf: (day) => startOfDay(day),
  async handle(scope, alert) {
    const stored = await scope.table.get(serviceRequests.key(alert.key.id));
    await (stored ? saveRequest(scope, stored, stored.data) : scope.table.commit([removeIfUnchanged(alert)]));
  },
});

/** Keeps a planned outage's notice among the requests, in the outage's own commit. No clerk's id has a colon. */
export async function noticeDeadlineWrites(
  { table, today }: Scope,
  { outage, notice, withdrawn }: OutageRecord,
  former: OutageRecord | undefined,
): Promise<Write[]> {
  const key = serviceRequests.key(`notice:${outage.id}`);
  if (!notice || withdrawn) return former?.notice ? [remove(key)] : [];
  const [dueOn, doneOn] = [notice.dueBy, givenOnOf(notice)];
  const openUntil = dayAt(Date.parse(outage.startedAt));
  const known = former?.notice && (await table.find(key));
  const [receivedOn = today] = [known?.receivedOn, doneOn].filter((day) => day !== undefined).toSorted();
  return [
    put(key, { id: key.id, kind: PLANNED_NOTICE, outageId: outage.id, receivedOn, dueOn, doneOn, openUntil }),
  ];
}
