import * as z from 'zod';
import { line } from '../../../domain/values/fields.ts';
import { listRoute } from '../../platform/http/list-route.ts';
import { STAFF, route } from '../../platform/http/route.ts';
import { retryOnConflict } from '../../platform/table/retry.ts';
import { packVersions } from '../items.ts';
import { draftView, sourcesView, uploadFields, versionNumber, versionView } from './fields.ts';
import { draftWithList, listChange, priceListsOf, priceListsView } from './price-lists.ts';
import { inspect, packAt, putInForce, sourcesOf, upload, viewOf } from './versions.ts';

const OWNERS = ['platform', 'admin'] as const;
const READERS = ['platform', ...STAFF] as const;
const params = z.object({ version: versionNumber });

export const packRoutes = [
  route({
    method: 'POST',
    path: '/pack-versions',
    summary: 'Upload a version of the pack. It is checked, and kept as a draft.',
    callers: OWNERS,
    body: uploadFields,
    status: 201,
    response: draftView,
    handle: async (scope, { body }) => (await inspect(scope, await upload(scope, body))).view,
  }),
  listRoute(
    { path: '/pack-versions', summary: "List the pack's versions", callers: READERS },
    packVersions,
    versionView,
    (record, { tenant, pack }) => viewOf(record, tenant, pack),
  ),
  route({
    method: 'GET',
    path: '/pack-versions/{version}',
    summary: 'Read a version, with its warnings, and for a draft its changes and obstacles as of today',
    callers: READERS,
    params,
    response: draftView,
    handle: async (scope, input) => (await inspect(scope, input.params.version)).view,
  }),
  route({
    method: 'GET',
    path: '/pack-versions/{version}/files',
    summary: "Read a version's source files",
    callers: READERS,
    params,
    response: sourcesView,
    handle: (scope, input) => sourcesOf(scope, input.params.version),
  }),
  route({
    method: 'GET',
    path: '/pack-versions/{version}/sections',
    summary: 'Read a version as billing does, with all that it extends merged in',
    callers: READERS,
    params,
    response: z.looseObject({}).describe("As in the pack's JSON Schema"),
    handle: (scope, input) => packAt(scope, input.params.version),
  }),
  route({
    method: 'GET',
    path: '/pack-versions/{version}/price-lists',
    summary: "Read a version's price lists, and the first day from which a new one could hold",
    callers: READERS,
    params,
    response: priceListsView,
    handle: (scope, input) => priceListsOf(scope, input.params.version),
  }),
  route({
    method: 'POST',
    path: '/pack-versions/{version}/price-lists',
    summary: 'Make a draft that is this version with a price list added, replaced or withdrawn',
    callers: OWNERS,
    params,
    body: listChange,
    status: 201,
    response: draftView,
    handle: async (scope, input) =>
      (await inspect(scope, await draftWithList(scope, input.params.version, input.body))).view,
  }),
  route({
    method: 'POST',
    path: '/pack-versions/{version}/activation',
    summary: 'Put a draft in force',
    callers: OWNERS,
    params,
    body: z.strictObject({ reason: line(500).optional().describe('Required for a correction') }),
    response: draftView,
    handle: (scope, input) =>
      retryOnConflict(() => putInForce(scope, input.params.version, input.body.reason)),
  }),
];
