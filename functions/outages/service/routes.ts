import * as z from 'zod';
import { commodityOf } from '../../../domain/facts/contracts/metering-point.ts';
import type { RequestFields, ServiceRequest } from '../../../domain/facts/outages/service.ts';
import {
  checkRequest,
  deadlinesOn,
  dueOnOf,
  forSeller,
  nameOfKind,
  serviceRequestFields,
  serviceStatus,
  statusOf,
} from '../../../domain/facts/outages/service.ts';
import { serviceDeadline } from '../../../domain/terms/pack/quality.ts';
import { invalidField } from '../../../domain/values/errors.ts';
import { day, id, translated } from '../../../domain/values/fields.ts';
import { say } from '../../../domain/values/messages/message.ts';
import { findCustomer, findPoint } from '../../contracts/queries.ts';
import { gathered, listOf, pageQuery } from '../../platform/http/lists.ts';
import { found } from '../../platform/http/problem.ts';
import { STAFF, route } from '../../platform/http/route.ts';
import type { Scope } from '../../platform/scope.ts';
import { remove } from '../../platform/table/collection.ts';
import { retryOnConflict } from '../../platform/table/retry.ts';
import { serviceRequestPage } from '../reads.ts';
import { alertsAhead, serviceRequests } from './items.ts';
import { saveRequest } from './save.ts';

const shownOnly = forSeller.extend({ name: translated, dueOn: day, status: serviceStatus });
const requestView = z
  .object({
    id: z.string(),
    ...serviceRequestFields.shape,
    ...shownOnly.shape,
    outageId: z.string().optional().describe('For the notice of a planned outage, which is amended there'),
  })
  .meta({ id: 'ServiceRequest' });
const kindView = z.object({ kind: z.string(), ...serviceDeadline.shape });
const params = z.object({ id });

const GROUPS: Record<string, string[]> = { open: ['due', 'overdue'], missed: ['overdue', 'late'] };

const viewOf = ({ pack, today }: Scope, { openUntil: _, ...request }: ServiceRequest) => ({
  ...request,
  name: nameOfKind(request, pack),
  status: statusOf(request, today),
});

const storedRequest = async ({ table }: Scope, name: string) =>
  found(await table.get(serviceRequests.key(name)), say('serviceRequest.unknown', { id: name }));

async function checkParties(scope: Scope, { meteringPointEic: eic, customerId }: RequestFields) {
  const point = eic ? await findPoint(scope, eic) : undefined;
  if (eic && (!point || commodityOf(point) !== 'electricity'))
    throw invalidField('meteringPointEic', say('outage.noElectricityPoint', { eic }));
  if (customerId && !(await findCustomer(scope, customerId)))
    throw invalidField('customerId', say('customer.unknown', { id: customerId }));
}

export const serviceRoutes = [
  route({
    method: 'PUT',
    path: '/service-requests/{id}',
    summary: 'Record or amend a request that has a service deadline',
    callers: STAFF,
    params,
    body: serviceRequestFields.extend(shownOnly.partial().shape),
    response: requestView,
    async handle(scope, { params: { id: name }, body: { name: _name, status: _status, ...fields } }) {
      checkRequest(fields, scope.pack, scope.today);
      await checkParties(scope, fields);
      const request = { id: name, ...fields, dueOn: dueOnOf(fields, scope.pack)! };
      const save = async () => {
        const stored = await scope.table.get(serviceRequests.key(name));
        const { connectionRequestId, cause } = stored?.data ?? {};
        return saveRequest(scope, stored, { ...request, connectionRequestId, cause });
      };
      return viewOf(scope, await retryOnConflict(save));
    },
  }),
  route({
    method: 'POST',
    path: '/service-requests/{id}/completion',
    summary: 'Record that a request has been carried out',
    callers: STAFF,
    params,
    body: z.strictObject({ doneOn: day.optional().describe('Today, if not given or recorded before') }),
    response: requestView,
    handle: (scope, input) =>
      retryOnConflict(async () => {
        const stored = await storedRequest(scope, input.params.id);
        const done = { ...stored.data, doneOn: input.body.doneOn ?? stored.data.doneOn ?? scope.today };
        checkRequest(done, scope.pack, scope.today);
        return viewOf(scope, await saveRequest(scope, stored, done));
      }),
  }),
  route({
    method: 'DELETE',
    path: '/service-requests/{id}',
    summary: 'Remove a request that was taken back, or was none',
    callers: STAFF,
    params,
    handle: ({ table }, { params: { id: name } }) =>
      table.commit([remove(serviceRequests.key(name)), remove(alertsAhead.key(name))]),
  }),
  route({
    method: 'GET',
    path: '/service-requests/{id}',
    summary: 'Read a service request',
    callers: STAFF,
    params,
    response: requestView,
    handle: async (scope, input) => viewOf(scope, (await storedRequest(scope, input.params.id)).data),
  }),
  route({
    method: 'GET',
    path: '/service-requests',
    summary: 'List the service requests and the notices of planned outages, with their deadlines',
    callers: STAFF,
    query: pageQuery.extend({ status: z.enum([...serviceStatus.options, 'open', 'missed']).optional() }),
    response: listOf(requestView).extend({
      kinds: z.array(kindView).describe('What can be recorded today'),
    }),
    async handle(scope, { query }) {
      const wanted = query.status ? (GROUPS[query.status] ?? [query.status]) : serviceStatus.options;
      const list = await gathered(scope, query, async (after) => {
        const { items, next } = await serviceRequestPage(scope, { after, limit: query.limit });
        const views = items
          .filter(
            ({ data: { openUntil = scope.today } }) => query.status !== 'open' || openUntil >= scope.today,
          )
          .map(({ data }) => viewOf(scope, data));
        return { items: views.filter(({ status }) => wanted.includes(status)), next };
      });
      const kinds = [...deadlinesOn(scope.today, scope.pack)].map(([kind, rule]) => ({ kind, ...rule }));
      return { ...list, kinds };
    },
  }),
];
