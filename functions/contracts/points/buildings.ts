import * as z from 'zod';
import type { Building, BuildingFacts } from '../../../domain/facts/contracts/building.ts';
import {
  apartmentsOn,
  buildingFields,
  mainMetersOf,
  representativesOf,
  shareOn,
} from '../../../domain/facts/contracts/building.ts';
import { unusedOfBuilding } from '../../../domain/facts/contracts/no-effect.ts';
import { stillRepresents } from '../../../domain/formats/personal-data/obstacles.ts';
import { conflictingField, invalidField } from '../../../domain/values/errors.ts';
import { day, id } from '../../../domain/values/fields.ts';
import { say } from '../../../domain/values/messages/message.ts';
import { changedFrom, withFact } from '../../../domain/values/time/history.ts';
import { buildingChanged } from '../../../events/contracts.ts';
import { isSame } from '../../platform/hash.ts';
import { listFrom, listOf, pageQuery, pagingOf } from '../../platform/http/lists.ts';
import { found } from '../../platform/http/problem.ts';
import { STAFF, route } from '../../platform/http/route.ts';
import type { Scope } from '../../platform/scope.ts';
import { put, remove, replace } from '../../platform/table/collection.ts';
import { retryOnConflict } from '../../platform/table/retry.ts';
import { chosen } from '../chosen.ts';
import { erasedAlready } from '../customers/save.ts';
import { buildings, mainMeters, representedBuildings } from '../items.ts';
import { findCustomer } from '../reads.ts';
import { warned, warningsView } from '../warnings.ts';

const buildingView = z.object({ id: z.string(), ...buildingFields.shape }).meta({ id: 'Building' });
const params = z.object({ id });
const latestOf = (building: Building) => ({ id: building.id, ...building.history.at(-1)! });

export async function saveBuilding(scope: Scope, buildingId: string, facts: BuildingFacts): Promise<void> {
  const { table } = scope;
  const { mainMeterEic, representativeId } = facts;
  const stored = await table.get(buildings.key(buildingId));
  const before = stored?.data ?? { id: buildingId, history: [], members: [] };
  const after = { ...before, history: withFact(before.history, facts) };
  if (isSame(after, before)) return;
  if (representativeId) {
    const customer = await findCustomer(scope, representativeId);
    if (!customer) throw invalidField('representativeId', say('customer.unknown', { id: representativeId }));
    if (customer.restrictedOn && stillRepresents(customer.id, after, customer.restrictedOn))
      throw erasedAlready(customer);
  }
  const claim = mainMeterEic ? await table.get(mainMeters.key(mainMeterEic)) : undefined;
  if (claim && claim.data !== buildingId)
    throw conflictingField('mainMeterEic', say('building.mainMeterTaken', { id: claim.data }));

  const gone = (namesOf: (building: Building) => string[]) =>
    namesOf(before).filter((name) => !namesOf(after).includes(name));
  const writes = [
    replace(buildings.key(buildingId), stored, after),
    ...(mainMeterEic ? [replace(mainMeters.key(mainMeterEic), claim, buildingId)] : []),
    ...(representativeId ? [put(representedBuildings.of(representativeId).key(buildingId), buildingId)] : []),
    ...gone(mainMetersOf).map((eic) => remove(mainMeters.key(eic))),
    ...gone(representativesOf).map((customerId) =>
      remove(representedBuildings.of(customerId).key(buildingId)),
    ),
  ];
  const formerly = { meteringPoints: mainMetersOf(before), customerIds: representativesOf(before) };
  await table.commit(writes, [
    buildingChanged.of({ buildingId, ...formerly, fromDay: changedFrom(after.history, facts) }),
  ]);
}

const buildingOf = async ({ table }: Scope, buildingId: string) =>
  found(await table.find(buildings.key(buildingId)), say('building.unknown', { id: buildingId }));

export const buildingRoutes = [
  route({
    method: 'PUT',
    path: '/buildings/{id}',
    summary: 'Create an apartment building, correct it, or with `validFrom` change it from a day on',
    callers: STAFF,
    params,
    body: buildingFields,
    response: buildingView.extend(warningsView.shape),
    async handle(scope, input) {
      await retryOnConflict(() => saveBuilding(scope, input.params.id, input.body));
      return { id: input.params.id, ...input.body, ...warned(unusedOfBuilding(input.body, scope.pack)) };
    },
  }),
  route({
    method: 'GET',
    path: '/buildings/{id}/warnings',
    summary: "Which of a building's latest facts have no effect",
    callers: STAFF,
    params,
    response: warningsView,
    handle: async (scope, input) =>
      warned(unusedOfBuilding(latestOf(await buildingOf(scope, input.params.id)), scope.pack)),
  }),
  route({
    method: 'GET',
    path: '/buildings/{id}',
    summary: "Read a building's latest facts",
    callers: STAFF,
    params,
    response: buildingView,
    tagged: async (building, { table }) => (await table.find(buildings.key(building.id)))?.history,
    handle: async (scope, input) => latestOf(await buildingOf(scope, input.params.id)),
  }),
  route({
    method: 'GET',
    path: '/buildings/{id}/shares',
    summary: "How a building's fuse is shared on a day, by default today",
    callers: STAFF,
    params,
    query: z.strictObject({ day: day.optional() }),
    response: listOf(z.object({ eic: z.string(), fuseA: z.int(), shareA: z.string() })),
    async handle(scope, { params: { id: buildingId }, query: { day: when = scope.today } }) {
      const building = await buildingOf(scope, buildingId);
      const items = apartmentsOn(building, when).map((point) => ({
        ...point,
        shareA: shareOn(building, point, when).toFixed(2),
      }));
      return { items, next: null };
    },
  }),
  route({
    method: 'GET',
    path: '/buildings',
    summary: 'List the buildings',
    callers: STAFF,
    query: pageQuery.extend({ ids: chosen(id) }),
    response: listOf(buildingView),
    async handle({ table }, { query }) {
      if (query.ids) return { items: (await table.findEach(buildings, query.ids)).map(latestOf), next: null };
      return listFrom(await table.page(buildings, pagingOf(query)), latestOf);
    },
  }),
];
