import * as z from 'zod';
import type { VoltageBreach } from '../../../domain/charges/rating/voltage.ts';
import { voltageBreachFields } from '../../../domain/charges/rating/voltage.ts';
import { commodityOf } from '../../../domain/facts/contracts/metering-point.ts';
import { termsOn } from '../../../domain/terms/rates.ts';
import { invalidField } from '../../../domain/values/errors.ts';
import { id } from '../../../domain/values/fields.ts';
import { say, wording } from '../../../domain/values/messages/message.ts';
import { earlier } from '../../../domain/values/time/days.ts';
import { pointOutagesChanged } from '../../../events/outages.ts';
import { findPoint } from '../../contracts/queries.ts';
import { unique } from '../../platform/batches.ts';
import { isSame } from '../../platform/hash.ts';
import { listFrom, listOf, pageQuery, pagingOf } from '../../platform/http/lists.ts';
import { found } from '../../platform/http/problem.ts';
import { STAFF, route } from '../../platform/http/route.ts';
import type { Scope } from '../../platform/scope.ts';
import { removeIfUnchanged, replace } from '../../platform/table/collection.ts';
import { retryOnConflict } from '../../platform/table/retry.ts';
import { noOutages, pointOutages, voltageBreaches } from '../items.ts';
import { voltageBreachPage } from '../reads.ts';

const shownOnly = { warnings: z.array(z.string()).optional() };
const breachView = z
  .object({ id: z.string(), ...voltageBreachFields.shape, warnings: z.array(wording).optional() })
  .meta({ id: 'VoltageBreach' });
const params = z.object({ id });

const viewOf = ({ pack, today }: Scope, breach: VoltageBreach) => ({
  ...breach,
  warnings: termsOn(pack, today).voltageReduction ? undefined : [say('voltageBreach.notCredited')],
});

/** With no breach, the one of that id is removed. Each point keeps a copy of its own, which billing reads. */
async function saveBreach({ table }: Scope, name: string, breach: VoltageBreach | undefined): Promise<void> {
  const stored = await table.get(voltageBreaches.key(name));
  if (isSame(stored?.data, breach)) return;
  const sides = [stored?.data, breach].filter((side) => side !== undefined);
  const eics = unique(sides.map((side) => side.meteringPointEic));
  const writes = [breach ? replace(voltageBreaches.key(name), stored, breach) : removeIfUnchanged(stored!)];
  for (const eic of eics) {
    const point = await table.get(pointOutages.key(eic));
    const before = point?.data ?? noOutages(eic);
    const voltage = [
      ...(before.voltage ?? []).filter((other) => other.id !== name),
      ...(breach?.meteringPointEic === eic ? [breach] : []),
    ];
    writes.push(replace(pointOutages.key(eic), point, { ...before, voltage }));
  }
  const fromMonth = earlier(sides[0]!.firstMonth, sides[1]?.firstMonth);
  await table.commit(
    writes,
    eics.map((eic) => pointOutagesChanged.of({ eic, fromMonth })),
  );
}

export const voltageBreachRoutes = [
  route({
    method: 'PUT',
    path: '/voltage-breaches/{id}',
    summary: 'Record or amend a confirmed breach of the voltage standard',
    callers: STAFF,
    params,
    body: voltageBreachFields.safeExtend(shownOnly),
    response: breachView,
    async handle(scope, { params: { id: name }, body: { warnings: _, ...fields } }) {
      const point = await findPoint(scope, fields.meteringPointEic);
      if (!point || commodityOf(point) !== 'electricity') {
        throw invalidField(
          'meteringPointEic',
          say('outage.noElectricityPoint', { eic: fields.meteringPointEic }),
        );
      }
      const breach = { id: name, ...fields };
      await retryOnConflict(() => saveBreach(scope, name, breach));
      return viewOf(scope, breach);
    },
  }),
  route({
    method: 'GET',
    path: '/voltage-breaches/{id}',
    summary: 'Read a voltage breach',
    callers: STAFF,
    params,
    response: breachView,
    handle: async (scope, input) =>
      viewOf(
        scope,
        found(
          await scope.table.find(voltageBreaches.key(input.params.id)),
          say('voltageBreach.unknown', { id: input.params.id }),
        ),
      ),
  }),
  route({
    method: 'DELETE',
    path: '/voltage-breaches/{id}',
    summary: 'Remove a voltage breach that was none',
    callers: STAFF,
    params,
    handle: (scope, input) => retryOnConflict(() => saveBreach(scope, input.params.id, undefined)),
  }),
  route({
    method: 'GET',
    path: '/voltage-breaches',
    summary: 'List the voltage breaches',
    callers: STAFF,
    query: pageQuery,
    response: listOf(breachView),
    handle: async (scope, { query }) =>
      listFrom(await voltageBreachPage(scope, pagingOf(query)), (breach) => viewOf(scope, breach)),
  }),
];
