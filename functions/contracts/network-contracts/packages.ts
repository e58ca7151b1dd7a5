import * as z from 'zod';
import { connectionOn } from '../../../domain/facts/contracts/metering-point.ts';
import { zonesOf } from '../../../domain/facts/contracts/package-change.ts';
import { whyUnfit } from '../../../domain/facts/contracts/packages.ts';
import { commodity, day, eic } from '../../../domain/values/fields.ts';
import { inForce } from '../../../domain/values/time/periods.ts';
import { listOf } from '../../platform/http/lists.ts';
import { STAFF, route } from '../../platform/http/route.ts';
import { mainMeters } from '../items.ts';
import { requirePoint } from '../reads.ts';

export const packagesRoute = route({
  method: 'GET',
  path: '/packages',
  summary: 'List the packages of all price lists, with those that can be chosen from a day, by default today',
  callers: STAFF,
  query: z.strictObject({
    day: day.optional(),
    meteringPoint: eic.optional().describe('A package is offered only if it fits this point'),
  }),
  response: listOf(
    z.object({
      id: z.string(),
      name: z.string(),
      commodity,
      isOffered: z.boolean(),
      hasZones: z
        .boolean()
        .optional()
        .describe('Its price depends on the time, which a one-rate meter cannot tell'),
    }),
  ),
  async handle(scope, { query: { day: when = scope.today, meteringPoint } }) {
    const { priceLists } = scope.pack;
    const point = meteringPoint && (await requirePoint(scope, meteringPoint));
    // A main meter may have any package.
    const connection =
      point && !(await scope.table.find(mainMeters.key(point.eic))) && connectionOn(point, when);
    const list = inForce(priceLists, when) ?? priceLists[0]!;
    const all = new Map([list, ...priceLists, list].flatMap(({ packages }) => Object.entries(packages)));
    const items = [...all].map(([id, prices]) => ({
      id,
      name: prices.name,
      commodity: prices.gasBlocks ? ('gas' as const) : ('electricity' as const),
      hasZones: zonesOf(prices) ? true : undefined,
      isOffered: Object.hasOwn(list.packages, id) && !(connection && whyUnfit(prices, connection)),
    }));
    return { items, next: null };
  },
});
