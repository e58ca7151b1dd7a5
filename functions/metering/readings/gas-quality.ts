import * as z from 'zod';
import { gasQualityFields } from '../../../domain/facts/gas/conversion.ts';
import { invalidField } from '../../../domain/values/errors.ts';
import { month } from '../../../domain/values/fields.ts';
import { say } from '../../../domain/values/messages/message.ts';
import { gasQualityChanged } from '../../../events/readings.ts';
import { isSame } from '../../platform/hash.ts';
import { listOf } from '../../platform/http/lists.ts';
import { found } from '../../platform/http/problem.ts';
import { STAFF, route } from '../../platform/http/route.ts';
import { put } from '../../platform/table/collection.ts';
import { certificates } from '../certificates/items.ts';
import { gasQualityByMonth } from './find.ts';
import { gasQualities } from './items.ts';

const qualityView = z
  .object({ month, ...gasQualityFields.shape, hasCertificate: z.boolean().optional() })
  .meta({ id: 'GasQuality' });
const params = z.object({ month });

export const gasQualityRoutes = [
  route({
    method: 'PUT',
    path: '/gas-quality/{month}',
    summary:
      "Record or correct a month's gas temperature and calorific value. A sale price that is left out is kept.",
    callers: STAFF,
    params,
    body: gasQualityFields.extend({ hasCertificate: z.boolean().optional().describe('It is not read') }),
    response: qualityView,
    async handle({ table, pack }, input) {
      if (!pack.commodities.includes('gas')) throw invalidField('month', say('gas.notInTerms'));
      const key = gasQualities.key(input.params.month);
      const known = await table.find(key);
      const {
        hasCertificate: _,
        salePriceCentsPerKwh = known?.salePriceCentsPerKwh,
        ...measured
      } = input.body;
      const quality = { ...measured, salePriceCentsPerKwh };
      if (!isSame(known, quality))
        await table.commit([put(key, quality)], [gasQualityChanged.of(input.params)]);
      return { ...input.params, ...quality };
    },
  }),
  route({
    method: 'GET',
    path: '/gas-quality/{month}',
    summary: "Read a month's gas quality",
    callers: STAFF,
    params,
    response: qualityView,
    tagged: ({ hasCertificate: _, ...quality }) => quality,
    handle: async ({ table }, input) => ({
      ...input.params,
      ...found(
        await table.find(gasQualities.key(input.params.month)),
        say('gas.noQuality', { month: input.params.month }),
      ),
      hasCertificate: (await table.find(certificates.key(input.params.month))) && true,
    }),
  }),
  route({
    method: 'GET',
    path: '/gas-quality',
    summary: 'List the gas quality of every month',
    callers: STAFF,
    response: listOf(qualityView),
    async handle(scope) {
      const known = [...(await gasQualityByMonth(scope))];
      const certified = await scope.table.findMany(
        certificates,
        known.map(([billed]) => billed),
      );
      const items = known.map(([billed, quality]) => ({
        month: billed,
        ...quality,
        hasCertificate: certified.has(billed) || undefined,
      }));
      return { items, next: null };
    },
  }),
];
