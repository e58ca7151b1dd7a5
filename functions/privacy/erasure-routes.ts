import * as z from 'zod';
import { obstacle } from '../../domain/formats/personal-data/obstacles.ts';
import { kept } from '../../domain/formats/personal-data/retention.ts';
import { Conflict } from '../../domain/values/errors.ts';
import { day, id } from '../../domain/values/fields.ts';
import { joined, say } from '../../domain/values/messages/message.ts';
import { erasureOrdered } from '../../events/personal-data.ts';
import { findCustomer } from '../contracts/queries.ts';
import { found } from '../platform/http/problem.ts';
import { route } from '../platform/http/route.ts';
import type { Scope } from '../platform/scope.ts';
import { replace } from '../platform/table/collection.ts';
import { retryOnConflict } from '../platform/table/retry.ts';
import { assess, followUp } from './erasure.ts';
import { erasures } from './items.ts';

const erasureView = z
  .object({
    status: z
      .enum(['none', 'ordered', 'restricted', 'erased'])
      .describe('`restricted`: only what must be kept is left. `erased`: the name is gone too.'),
    requestedOn: day.optional(),
    obstacles: z.array(obstacle).describe('Why it is refused, or once it has begun, why the rest waits'),
    goesNow: z
      .array(z.enum(['contacts', 'letters', 'notes', 'old-records', 'identity']))
      .describe('What asking for it would erase at once. Empty once it has been asked for.'),
    kept: z.array(kept).describe('Each goes by itself on the day after `until`'),
  })
  .meta({ id: 'Erasure' });
type ErasureView = z.infer<typeof erasureView>;

async function erasureOf(scope: Scope, customerId: string) {
  const customer = found(await findCustomer(scope, customerId), say('customer.unknown', { id: customerId }));
  const stored = await scope.table.get(erasures.key(customerId));
  const { order, hasExpired, ...assessed } = await assess(scope, customer);
  const begun = customer.restrictedOn ? 'restricted' : 'ordered';
  const goesNow: ErasureView['goesNow'] = ['contacts', 'letters', 'notes'];
  if (hasExpired) goesNow.push('old-records');
  if (order.isWhole) goesNow.push('identity');
  const view: ErasureView = stored
    ? {
        status: customer.erasedOn ? 'erased' : begun,
        requestedOn: stored.data.requestedOn,
        goesNow: [],
        ...assessed,
      }
    : { status: 'none', goesNow, ...assessed };
  return { stored, order, view };
}

async function erase(scope: Scope, customerId: string): Promise<ErasureView> {
  const { stored, order, view } = await erasureOf(scope, customerId);
  if (view.obstacles.length > 0)
    throw new Conflict(
      say('erasure.hindered', {
        customerId,
        obstacles: joined(
          view.obstacles.map(({ detail }) => detail),
          '; ',
        ),
      }),
    );
  const { requestedOn = scope.today } = view;
  await scope.table.commit(
    [replace(erasures.key(customerId), stored, { requestedOn, order }), followUp(scope, customerId)],
    [erasureOrdered.of(order)],
  );
  return { ...view, status: stored ? view.status : 'ordered', requestedOn, goesNow: [] };
}

const common = {
  path: '/customers/{id}/erasure',
  callers: ['admin'],
  params: z.object({ id }),
  response: erasureView,
} as const;

export const erasureRoutes = [
  route({
    ...common,
    method: 'GET',
    summary: "What of a customer's data can be erased now, and what must stay, until when and why",
    handle: async (scope, { params }) => (await erasureOf(scope, params.id)).view,
  }),
  route({
    ...common,
    method: 'POST',
    summary:
      "Erase a former customer's data: at once what need not be kept, and the rest when its time is up. It cannot be undone.",
    status: 202,
    handle: (scope, { params }) => retryOnConflict(() => erase(scope, params.id)),
  }),
];
