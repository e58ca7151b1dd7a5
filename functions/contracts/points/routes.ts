import * as z from 'zod';
import type { MeteringPoint } from '../../../domain/facts/contracts/metering-point.ts';
import { connectionFields } from '../../../domain/facts/contracts/metering-point.ts';
import { unusedOfPoint } from '../../../domain/facts/contracts/no-effect.ts';
import { eic } from '../../../domain/values/fields.ts';
import { listFrom, listOf, pageQuery, pagingOf } from '../../platform/http/lists.ts';
import { STAFF, route } from '../../platform/http/route.ts';
import { retryOnConflict } from '../../platform/table/retry.ts';
import { chosen } from '../chosen.ts';
import { points } from '../items.ts';
import { findPoints, requirePoint } from '../reads.ts';
import { warned, warningsView } from '../warnings.ts';
import { savePoint } from './save.ts';

const pointView = z.object({ eic: z.string(), ...connectionFields.shape }).meta({ id: 'MeteringPoint' });
const params = z.object({ eic });

const latestOf = (point: MeteringPoint) => ({ eic: point.eic, ...point.history.at(-1)! });

export const meteringPointRoutes = [
  route({
    method: 'PUT',
    path: '/metering-points/{eic}',
    summary: 'Create a metering point, correct it, or with `validFrom` change it from a day on',
    callers: STAFF,
    params,
    body: connectionFields,
    response: pointView.extend(warningsView.shape),
    async handle(scope, { params: { eic: code }, body }) {
      await retryOnConflict(() => savePoint(scope, code, body));
      return { eic: code, ...body, ...warned(unusedOfPoint(body, scope.pack)) };
    },
  }),
  route({
    method: 'GET',
    path: '/metering-points/{eic}/warnings',
    summary: "Which of a metering point's latest facts have no effect",
    callers: STAFF,
    params,
    response: warningsView,
    handle: async (scope, input) =>
      warned(unusedOfPoint(latestOf(await requirePoint(scope, input.params.eic)), scope.pack)),
  }),
  route({
    method: 'GET',
    path: '/metering-points/{eic}',
    summary: "Read a metering point's latest facts",
    callers: STAFF,
    params,
    response: pointView,
    tagged: async (point, { table }) => (await table.find(points.key(point.eic)))?.history,
    handle: async (scope, input) => latestOf(await requirePoint(scope, input.params.eic)),
  }),
  route({
    method: 'GET',
    path: '/metering-points/{eic}/history',
    summary: "List a metering point's facts in order of `validFrom`",
    callers: STAFF,
    params,
    response: listOf(pointView),
    async handle(scope, input) {
      const point = await requirePoint(scope, input.params.eic);
      return { items: point.history.map((connection) => ({ eic: point.eic, ...connection })), next: null };
    },
  }),
  route({
    method: 'GET',
    path: '/metering-points',
    summary: 'List the metering points',
    callers: STAFF,
    query: pageQuery.extend({ eics: chosen(eic) }),
    response: listOf(pointView),
    async handle(scope, { query }) {
      if (query.eics)
        return { items: [...(await findPoints(scope, query.eics)).values()].map(latestOf), next: null };
      return listFrom(await scope.table.page(points, pagingOf(query)), latestOf);
    },
  }),
];
