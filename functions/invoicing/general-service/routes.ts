import * as z from 'zod';
import type { GeneralServicePrice } from '../../../domain/charges/rating/general-service-price.ts';
import {
  calculationOf,
  calculationView,
  generalServicePrice,
} from '../../../domain/charges/rating/general-service-price.ts';
import { termsOn } from '../../../domain/terms/rates.ts';
import { month } from '../../../domain/values/fields.ts';
import { say, wording } from '../../../domain/values/messages/message.ts';
import { addDays, lastDayOf } from '../../../domain/values/time/days.ts';
import { listRoute } from '../../platform/http/list-route.ts';
import { found } from '../../platform/http/problem.ts';
import { STAFF, route } from '../../platform/http/route.ts';
import type { Scope } from '../../platform/scope.ts';
import { publishPrice } from './calculate.ts';
import { calculations, priceData, publishedPrices } from './items.ts';

const priceView = generalServicePrice
  .partial()
  .extend({ month, status: z.enum(['calculating', 'published']), warnings: z.array(wording) })
  .meta({ id: 'GeneralServicePrice' });
const params = z.object({ month });

function viewOf(
  { pack }: Scope,
  billed: string,
  price: GeneralServicePrice | undefined,
): z.infer<typeof priceView> {
  if (!price) return { month: billed, status: 'calculating', warnings: [] };
  const rule = termsOn(pack, lastDayOf(billed)).generalService;
  const deadline = rule && addDays(lastDayOf(billed), rule.publishByDay);
  const warnings =
    deadline && price.publishedOn > deadline ? [say('generalService.publishedLate', { deadline })] : [];
  return { ...price, status: 'published', warnings };
}

export const generalServiceRoutes = [
  route({
    method: 'POST',
    path: '/general-service-prices',
    summary: "Calculate and publish a month's general-service price. A published price is final.",
    callers: STAFF,
    body: z.strictObject({ month }),
    response: priceView,
    handle: async (scope, { body }) => viewOf(scope, body.month, await publishPrice(scope, body.month)),
  }),
  listRoute(
    { path: '/general-service-prices', summary: 'List the published general-service prices', callers: STAFF },
    publishedPrices,
    priceView,
    (price, scope) => viewOf(scope, price.month, price),
  ),
  route({
    method: 'GET',
    path: '/general-service-prices/{month}',
    summary: "Read a month's general-service price",
    callers: STAFF,
    params,
    response: priceView,
    async handle(scope, { params: { month: billed } }) {
      const running = await scope.table.find(calculations.key(billed));
      const price = await scope.table.find(publishedPrices.key(billed));
      found(price ?? running, say('generalService.noPrice', { month: billed }));
      return viewOf(scope, billed, price);
    },
  }),
  route({
    method: 'GET',
    path: '/general-service-prices/{month}/data',
    summary: 'The volume and the exchange price of each quarter-hour behind a published price',
    callers: STAFF,
    params,
    response: calculationView,
    handle: async ({ table }, { params: { month: billed } }) =>
      calculationOf(
        found(await table.find(priceData.key(billed)), say('generalService.noPrice', { month: billed })),
      ),
  }),
];
