import * as z from 'zod';
import { connectionOn } from '../../../domain/facts/contracts/metering-point.ts';
import type { Card } from '../../../domain/facts/contracts/search.ts';
import { piecesOf } from '../../../domain/facts/contracts/search.ts';
import { contractOn } from '../../../domain/facts/contracts/tenure.ts';
import { address, commodity } from '../../../domain/values/fields.ts';
import { because } from '../../../domain/values/messages/schema-faults.ts';
import { listOf } from '../../platform/http/lists.ts';
import { STAFF, route } from '../../platform/http/route.ts';
import type { Scope } from '../../platform/scope.ts';
import type { PointRecord } from '../items.ts';
import { findCustomers, findPoints } from '../reads.ts';
import { MAX_WORDS, findCards } from './find.ts';

const hit = z
  .discriminatedUnion('kind', [
    z.object({ kind: z.literal('customer'), id: z.string(), name: z.string(), code: z.string(), address }),
    z.object({
      kind: z.literal('point'),
      id: z.string().describe('Its EIC'),
      address,
      commodity,
      customerName: z.string().optional().describe('Who has a contract there today'),
    }),
  ])
  .meta({ id: 'SearchHit' });

async function hitsOf(scope: Scope, cards: Card[]): Promise<z.infer<typeof hit>[]> {
  const idsOf = (kind: Card['kind']) => cards.filter((card) => card.kind === kind).map(({ id }) => id);
  const holderOf = ({ contracts }: PointRecord) => contractOn(contracts, scope.today)?.customerId;
  const points = await findPoints(scope, idsOf('point'));
  const holders = [...points.values()].flatMap((point) => holderOf(point) ?? []);
  const customers = await findCustomers(scope, [...idsOf('customer'), ...holders]);
  return cards.map(({ kind, id }) => {
    if (kind === 'customer') {
      const customer = customers.get(id)!;
      return { kind, id, name: customer.name, code: customer.code, address: customer.address };
    }
    const point = points.get(id)!;
    return {
      kind,
      id,
      address: point.history.at(-1)!.address,
      commodity: connectionOn(point, scope.today).commodity,
      customerName: customers.get(holderOf(point) ?? '')?.name,
    };
  });
}

export const searchRoute = route({
  method: 'GET',
  path: '/search',
  summary: 'Find customers and points by name, code, mail address, street, EIC, reference number or id',
  callers: STAFF,
  query: z.strictObject({
    q: z
      .string()
      .max(300)
      .refine(
        (text) => piecesOf(text).length <= MAX_WORDS,
        because('search.tooManyWords', { most: MAX_WORDS }),
      )
      .describe('Words or their starts, in any order'),
    kind: z.enum(['customer', 'point']).optional(),
    limit: z.coerce.number().int().min(1).max(100).default(20),
  }),
  response: listOf(hit).extend({ isCut: z.boolean().describe('More may fit: give more words') }),
  async handle(scope, { query }) {
    const { cards, isCut } = await findCards(scope, query);
    return { items: await hitsOf(scope, cards), next: null, isCut };
  },
});
