import { randomUUID } from 'node:crypto';
import pMap from 'p-map';
import * as z from 'zod';
import { Conflict } from '../../domain/values/errors.ts';
import { day, id } from '../../domain/values/fields.ts';
import { say } from '../../domain/values/messages/message.ts';
import { customerExportRequested } from '../../events/personal-data.ts';
import { findCustomer } from '../contracts/queries.ts';
import { fileLink } from '../platform/files.ts';
import { counted } from '../platform/http/customer.ts';
import { found } from '../platform/http/problem.ts';
import { STAFF, route } from '../platform/http/route.ts';
import { wake } from '../platform/jobs/records.ts';
import type { Scope } from '../platform/scope.ts';
import { replace } from '../platform/table/collection.ts';
import { retryOnConflict } from '../platform/table/retry.ts';
import type { CustomerExport, Reader } from './items.ts';
import { EXPORT_JOB, exportKey } from './items.ts';

const EXPORTS_A_DAY = 3;

const exportView = z
  .object({
    status: z.enum(['none', 'making', 'ready']),
    requestedOn: day.optional(),
    keptUntil: day.optional(),
    files: z
      .array(
        z.object({
          url: z.string().describe('Needs no token, and works for up to an hour'),
          sizeBytes: z.int(),
        }),
      )
      .describe('Zip files, once it is ready'),
  })
  .meta({ id: 'CustomerExport' });

async function viewOf(scope: Scope, made: CustomerExport | undefined): Promise<z.infer<typeof exportView>> {
  if (!made) return { status: 'none', files: [] };
  const { requestedOn, keptUntil } = made;
  if (!keptUntil) return { status: 'making', requestedOn, files: [] };
  const files = await pMap(made.files, async ({ name, sizeBytes }) => ({
    url: await fileLink(scope, name),
    sizeBytes,
  }));
  return { status: 'ready', requestedOn, keptUntil, files };
}

/** To a customer, no other customer exists. */
async function partiesTo(scope: Scope, customerId: string) {
  const reader: Reader = scope.caller?.role === 'customer' ? 'customer' : 'staff';
  const isHidden = reader === 'customer' && scope.caller?.customerId !== customerId;
  return {
    reader,
    customer: found(
      isHidden ? undefined : await findCustomer(scope, customerId),
      say('customer.unknown', { id: customerId }),
    ),
  };
}

async function request(scope: Scope, customerId: string): Promise<CustomerExport> {
  const { table, today } = scope;
  const { reader, customer } = await partiesTo(scope, customerId);
  if (customer.erasedOn)
    throw new Conflict(say('export.customerErased', { customerId, erasedOn: customer.erasedOn }));
  const key = exportKey(customerId, reader);
  const stored = await table.get(key);
  if (stored && !stored.data.keptUntil) return stored.data;
  const asked = { id: randomUUID(), requestedOn: today, files: [] };
  const count =
    reader === 'customer'
      ? [
          await counted(
            scope,
            'export',
            EXPORTS_A_DAY,
            say('dailyLimit.dataExports', { most: EXPORTS_A_DAY }),
          ),
        ]
      : [];
  await table.commit(
    [replace(key, stored, asked), wake(EXPORT_JOB, { key: key.id }), ...count],
    [customerExportRequested.of({ customerId, reader })],
  );
  return asked;
}

const common = {
  path: '/customers/{id}/export',
  callers: [...STAFF, 'customer'],
  params: z.object({ id }),
  response: exportView,
} as const;

export const exportRoutes = [
  route({
    ...common,
    method: 'POST',
    summary:
      "Have all of a customer's data put into files, in place of the last export. A customer may ask for their own.",
    status: 202,
    handle: async (scope, { params }) =>
      viewOf(scope, await retryOnConflict(() => request(scope, params.id))),
  }),
  route({
    ...common,
    method: 'GET',
    summary: "See whether the export of a customer's data is ready, and get links to its files",
    async handle(scope, { params }) {
      const { reader } = await partiesTo(scope, params.id);
      return viewOf(scope, await scope.table.find(exportKey(params.id, reader)));
    },
  }),
];
