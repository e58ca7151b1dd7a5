import * as z from 'zod';
import { contractFields, contractOf } from '../../../domain/facts/contracts/contract.ts';
import { byFirstDay } from '../../../domain/facts/contracts/supply.ts';
import { invalidField } from '../../../domain/values/errors.ts';
import { day, eic, id } from '../../../domain/values/fields.ts';
import { say } from '../../../domain/values/messages/message.ts';
import { isSame } from '../../platform/hash.ts';
import { asStored, listFrom, listOf, pageQuery, pagingOf } from '../../platform/http/lists.ts';
import { STAFF, route } from '../../platform/http/route.ts';
import { retryOnConflict } from '../../platform/table/retry.ts';
import { contracts, customerContracts } from '../items.ts';
import { requireContract, requirePoint } from '../reads.ts';
import { openContract, opening } from './open.ts';
import { packagesRoute } from './packages.ts';
import { saveContract } from './save.ts';

export const contractView = z
  .object({ id: z.string(), ...contractFields.shape, firstDay: day })
  .meta({ id: 'Contract' });

export const contractRoutes = [
  packagesRoute,
  route({
    method: 'POST',
    path: '/contracts',
    summary: 'Make a contract, in one step with its customer and its point if they are new',
    callers: STAFF,
    body: opening,
    status: 201,
    response: contractView,
    handle: (scope, { body }) => retryOnConflict(() => openContract(scope, body)),
  }),
  route({
    method: 'PUT',
    path: '/contracts/{id}',
    summary: 'Create or correct a contract',
    callers: STAFF,
    params: z.object({ id }),
    body: contractFields,
    response: contractView,
    handle: (scope, { params, body }) =>
      retryOnConflict(async () => {
        const stored = await scope.table.get(contracts.key(params.id));
        if (body.dataConsents && !isSame(body.dataConsents, stored?.data.dataConsents ?? []))
          throw invalidField('dataConsents', say('dataConsent.changedSeparately'));
        const contract = contractOf({ id: params.id, ...body }, stored?.data, scope.pack);
        await saveContract(scope, stored, contract);
        return contract;
      }),
  }),
  route({
    method: 'GET',
    path: '/contracts/{id}',
    summary: 'Read a contract',
    callers: STAFF,
    params: z.object({ id }),
    response: contractView,
    handle: (scope, { params }) => requireContract(scope, params.id),
  }),
  route({
    method: 'GET',
    path: '/contracts',
    summary: "List the contracts, or one customer's or point's",
    callers: STAFF,
    query: pageQuery.extend({ customerId: id.optional(), meteringPoint: eic.optional() }),
    response: listOf(contractView),
    async handle(scope, { query }) {
      if (query.meteringPoint) {
        const point = await requirePoint(scope, query.meteringPoint);
        const items = point.contracts.filter(
          ({ customerId }) => customerId === (query.customerId ?? customerId),
        );
        return { items: items.toSorted(byFirstDay), next: null };
      }
      const collection = query.customerId ? customerContracts.of(query.customerId) : contracts;
      return listFrom(await scope.table.page(collection, pagingOf(query)), asStored);
    },
  }),
];
