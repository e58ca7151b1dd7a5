import * as z from 'zod';
import type { Contract } from '../../../domain/facts/contracts/contract.ts';
import { contractFields, contractOf } from '../../../domain/facts/contracts/contract.ts';
import { handedOverOn, handoversAt } from '../../../domain/facts/contracts/handover.ts';
import { byFirstDay } from '../../../domain/facts/contracts/supply.ts';
import { invalidField } from '../../../domain/values/errors.ts';
import { day, eic, id } from '../../../domain/values/fields.ts';
import { say } from '../../../domain/values/messages/message.ts';
import { addDays } from '../../../domain/values/time/days.ts';
import { isSame } from '../../platform/hash.ts';
import { asStored, listFrom, listOf, pageQuery, pagingOf } from '../../platform/http/lists.ts';
import { STAFF, route } from '../../platform/http/route.ts';
import type { Scope } from '../../platform/scope.ts';
import { retryOnConflict } from '../../platform/table/retry.ts';
import { contracts, customerContracts } from '../items.ts';
import { findPoint, requireContract, requirePoint } from '../reads.ts';
import { contractWarnings, warned, warningsView } from '../warnings.ts';
import { openContract, opening } from './open.ts';
import { packagesRoute } from './packages.ts';
import { saveContract } from './save.ts';

export const contractView = z
  .object({ id: z.string(), ...contractFields.shape, firstDay: day })
  .meta({ id: 'Contract' });

const savedView = contractView.extend(warningsView.shape);

/** A last day does not put off an ending, unless it is the eve of the contract that a move has handed over to. */
async function withLastDay(scope: Scope, contract: Contract, lastDay: string | undefined): Promise<Contract> {
  if (!lastDay || lastDay === contract.lastDay) return contract;
  const point = await findPoint(scope, contract.meteringPointEic);
  const next = point && handoversAt(point).find(({ old }) => old.id === contract.id)?.next;
  return next?.firstDay === addDays(lastDay, 1) ? handedOverOn(contract, next.firstDay) : contract;
}

export const contractRoutes = [
  packagesRoute,
  route({
    method: 'POST',
    path: '/contracts',
    summary: 'Make a contract, in one step with its customer and its point if they are new',
    callers: STAFF,
    body: opening,
    status: 201,
    response: savedView,
    async handle(scope, { body }) {
      const contract = await retryOnConflict(() => openContract(scope, body));
      return { ...contract, ...warned(await contractWarnings(scope, contract)) };
    },
  }),
  route({
    method: 'PUT',
    path: '/contracts/{id}',
    summary: 'Create or correct a contract',
    callers: STAFF,
    params: z.object({ id }),
    body: contractFields,
    response: savedView,
    handle: (scope, { params, body }) =>
      retryOnConflict(async () => {
        const stored = await scope.table.get(contracts.key(params.id));
        if (body.dataConsents && !isSame(body.dataConsents, stored?.data.dataConsents ?? []))
          throw invalidField('dataConsents', say('dataConsent.changedSeparately'));
        const given = contractOf({ id: params.id, ...body }, stored?.data, scope.pack);
        const contract = await withLastDay(scope, given, body.lastDay);
        await saveContract(scope, stored, contract);
        const warnings = await contractWarnings(scope, contract);
        // The former last day comes with each repeat of the PUT that made the contract.
        if (![undefined, contract.lastDay, contract.ending?.formerLastDay].includes(body.lastDay))
          warnings.push(say('noEffect.lastDayAfterEnding', { lastDay: contract.lastDay! }));
        return { ...contract, ...warned(warnings) };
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
