import { randomInt } from 'node:crypto';
import * as z from 'zod';
import { addressesAfter } from '../../../domain/facts/contracts/mail-addresses.ts';
import type { Customer } from '../../../domain/facts/contracts/parties.ts';
import { customerFields } from '../../../domain/facts/contracts/parties.ts';
import { conflictingField } from '../../../domain/values/errors.ts';
import { email, id } from '../../../domain/values/fields.ts';
import { referenceNumberOf } from '../../../domain/values/identifiers.ts';
import { say } from '../../../domain/values/messages/message.ts';
import { asStored, listFrom, listOf, pageQuery, pagingOf } from '../../platform/http/lists.ts';
import { STAFF, route } from '../../platform/http/route.ts';
import type { Storage } from '../../platform/scope.ts';
import { create } from '../../platform/table/collection.ts';
import { retryOnConflict } from '../../platform/table/retry.ts';
import { chosen } from '../chosen.ts';
import { customers, references } from '../items.ts';
import { customerPage, findCustomers, requireCustomer } from '../reads.ts';
import { searchRoute } from '../search/route.ts';
import { commitCustomer } from './save.ts';

const customerView = z
  .object({
    id: z.string(),
    ...customerFields.shape,
    email: email.optional().describe('The main address'),
    referenceNumber: z.string(),
    restrictedOn: z
      .string()
      .optional()
      .describe('Its erasure began, and only what the accounts need is kept'),
    erasedOn: z.string().optional().describe('Its name, code and address have been erased too'),
  })
  .meta({ id: 'Customer' });

export async function saveCustomer(
  storage: Storage,
  fields: z.infer<typeof customerFields> & { id: string },
) {
  const { table } = storage;
  const stored = await table.get(customers.key(fields.id));
  const kept = fields.referenceNumber ?? stored?.data.referenceNumber;
  const holder = kept && (await table.find(references.key(kept)))?.customerId;
  if (holder && holder !== fields.id)
    throw conflictingField('referenceNumber', say('customer.referenceNumberTaken', { number: kept, holder }));

  // A drawn number that is taken fails its claim below, and the retry draws another.
  const referenceNumber = kept ?? referenceNumberOf(String(randomInt(10_000_000, 100_000_000)));
  const customer: Customer = { ...fields, ...addressesAfter(fields, stored?.data), referenceNumber };
  const claim = holder ? [] : [create(references.key(referenceNumber), { customerId: fields.id })];
  await commitCustomer(storage, stored, customer, claim);
  return customer;
}

export const customerRoutes = [
  route({
    method: 'PUT',
    path: '/customers/{id}',
    summary: 'Create or replace a customer',
    callers: STAFF,
    params: z.object({ id }),
    body: customerFields,
    response: customerView,
    handle: (scope, { params, body }) =>
      retryOnConflict(() => saveCustomer(scope, { id: params.id, ...body })),
  }),
  route({
    method: 'GET',
    path: '/customers/{id}',
    summary: 'Read a customer',
    callers: STAFF,
    params: z.object({ id }),
    response: customerView,
    handle: (scope, { params }) => requireCustomer(scope, params.id),
  }),
  route({
    method: 'GET',
    path: '/customers',
    summary: 'List the customers',
    callers: STAFF,
    query: pageQuery.extend({ ids: chosen(id) }),
    response: listOf(customerView),
    async handle(scope, { query }) {
      if (query.ids) return { items: [...(await findCustomers(scope, query.ids)).values()], next: null };
      return listFrom(await customerPage(scope, pagingOf(query)), asStored);
    },
  }),
  searchRoute,
];
