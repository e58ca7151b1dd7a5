import * as z from 'zod';
import { columnRoles } from '../../domain/formats/file-layouts/column-roles.ts';
import { VOCABULARIES, inspectFile } from '../../domain/formats/file-layouts/inspect-file.ts';
import { checkedRoles, layoutOf } from '../../domain/formats/tables/columns.ts';
import { MAX_COLUMNS, columnList, columnsParameter, fileKind } from '../../domain/formats/tables/kinds.ts';
import { hasData } from '../../domain/formats/tables/shapes.ts';
import { understood } from '../../domain/formats/tables/understood.ts';
import { Conflict, invalidField } from '../../domain/values/errors.ts';
import { id, translated } from '../../domain/values/fields.ts';
import { say } from '../../domain/values/messages/message.ts';
import { because } from '../../domain/values/messages/schema-faults.ts';
import { instantText } from '../../domain/values/time/local-time.ts';
import { sha256 } from '../platform/hash.ts';
import { listRoute } from '../platform/http/list-route.ts';
import { asStored } from '../platform/http/lists.ts';
import { found } from '../platform/http/problem.ts';
import { STAFF, route } from '../platform/http/route.ts';
import { put, remove } from '../platform/table/collection.ts';
import { fileLayout, fileLayouts } from './items.ts';
import { columnChoices } from './reads.ts';

/** Every import reads them all. */
const MAX_LAYOUTS = 100;

const layoutFields = z
  .strictObject({
    kind: fileKind,
    headings: z.array(z.string().max(300)).max(MAX_COLUMNS),
    columns: columnList,
  })
  .refine(({ headings, columns }) => headings.length <= columns.length, {
    path: ['columns'],
    error: because('layout.headingWithoutRole'),
  });

export const fileLayoutRoutes = [
  route({
    method: 'GET',
    path: '/file-layouts/roles',
    summary: 'List what a column of a kind of file may be said to hold',
    callers: STAFF,
    query: z.strictObject({ kind: fileKind }),
    response: z.object({ roles: z.array(z.object({ role: z.string(), name: translated })) }),
    handle: (_, { query }) => Promise.resolve({ roles: columnRoles(query.kind) }),
  }),
  route({
    method: 'POST',
    path: '/file-layouts/dry-run',
    summary: "See how a table's columns would be read, also where no header is known. Nothing is stored.",
    callers: STAFF,
    query: z.strictObject({ kind: fileKind, columns: columnsParameter }),
    takesFile: true,
    response: understood,
    handle: async (scope, { file, query: { kind, columns } }) =>
      inspectFile(kind, file, await columnChoices(scope, kind, columns)),
  }),
  route({
    method: 'POST',
    path: '/file-layouts',
    summary:
      'Remember what the columns hold in files with these headings, in place of any earlier choice for them',
    callers: STAFF,
    body: layoutFields,
    response: fileLayout,
    async handle({ table, now }, { body }) {
      const headings = body.headings.slice(0, body.headings.findLastIndex(Boolean) + 1);
      checkedRoles(VOCABULARIES[body.kind], body.columns);
      if (headings.length < 2 || hasData({ line: 1, cells: headings }))
        throw invalidField('headings', say('layout.tooFewHeadings'));
      const layout = {
        id: sha256(body.kind, layoutOf(headings)).slice(0, 24),
        ...body,
        headings,
        chosenAt: instantText(now),
      };
      const others = (await table.all(fileLayouts)).filter((other) => other.id !== layout.id);
      if (others.length >= MAX_LAYOUTS) throw new Conflict(say('layout.tooMany', { most: MAX_LAYOUTS }));
      await table.commit([put(fileLayouts.key(layout.id), layout)]);
      return layout;
    },
  }),
  listRoute(
    { path: '/file-layouts', summary: 'List the layouts that are remembered', callers: STAFF },
    fileLayouts,
    fileLayout,
    asStored,
  ),
  route({
    method: 'DELETE',
    path: '/file-layouts/{id}',
    summary: 'Forget a layout. Files that were read by it stay as they are.',
    callers: STAFF,
    params: z.object({ id }),
    async handle({ table }, { params }) {
      found(await table.find(fileLayouts.key(params.id)), say('layout.unknown', { id: params.id }));
      await table.commit([remove(fileLayouts.key(params.id))]);
    },
  }),
];
