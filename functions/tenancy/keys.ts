import { randomBytes } from 'node:crypto';
import * as z from 'zod';
import { eic, id, line } from '../../domain/values/fields.ts';
import { say } from '../../domain/values/messages/message.ts';
import { because } from '../../domain/values/messages/schema-faults.ts';
import { instantText } from '../../domain/values/time/local-time.ts';
import { sha256 } from '../platform/hash.ts';
import { listRoute } from '../platform/http/list-route.ts';
import { found } from '../platform/http/problem.ts';
import { route } from '../platform/http/route.ts';
import type { Storage } from '../platform/scope.ts';
import { create, put } from '../platform/table/collection.ts';
import type { ApiKey, Role } from './items.ts';
import { apiKeys, role } from './items.ts';
import { findKey, tokenOf } from './reads.ts';

export const KEY_MAKERS = ['platform', 'admin'] as const;

export const namingItsSeller = <Fields extends z.ZodType<{ role: Role; sellerEic?: string }>>(
  fields: Fields,
) =>
  fields.refine((holder) => (holder.role === 'seller') === (holder.sellerEic !== undefined), {
    path: ['sellerEic'],
    error: because('apiKey.sellerForRole'),
  });

/** It has 256 random bits, so a plain hash of it is as hard to reverse as a slow one. */
export function newToken(tenantId: string) {
  const keyId = randomBytes(8).toString('hex');
  return { id: keyId, token: tokenOf(tenantId, keyId, randomBytes(32).toString('base64url')) };
}

const keyFields = namingItsSeller(
  z.strictObject({
    role,
    sellerEic: eic.optional(),
    name: line(100).optional().describe('Who or what uses it'),
  }),
);

const keyView = z.object({
  id: z.string(),
  ...keyFields.shape,
  createdAt: z.string(),
  revokedAt: z.string().optional(),
});

const viewOf = ({ sha256: _, ...key }: ApiKey) => key;

export async function makeKey({ table }: Storage, holder: z.infer<typeof keyFields>) {
  const { id: keyId, token } = newToken(table.tenantId);
  const key = { id: keyId, ...holder, sha256: sha256(token), createdAt: instantText(Date.now()) };
  await table.commit([create(apiKeys.key(keyId), key)]);
  return { ...viewOf(key), token };
}

export const revokeKey = ({ table }: Storage, key: ApiKey) =>
  table.commit([put(apiKeys.key(key.id), { ...key, revokedAt: key.revokedAt ?? instantText(Date.now()) })]);

export const keyRoutes = [
  route({
    method: 'POST',
    path: '/api-keys',
    summary: 'Make an API key. Its token is shown only in this answer.',
    callers: KEY_MAKERS,
    body: keyFields,
    status: 201,
    response: keyView.extend({ token: z.string() }),
    handle: (scope, { body }) => makeKey(scope, body),
  }),
  listRoute(
    { path: '/api-keys', summary: 'List the API keys, without their tokens', callers: KEY_MAKERS },
    apiKeys,
    keyView,
    viewOf,
  ),
  route({
    method: 'DELETE',
    path: '/api-keys/{id}',
    summary: 'Revoke an API key, from the next request on',
    callers: KEY_MAKERS,
    params: z.object({ id }),
    handle: async (scope, { params }) =>
      revokeKey(scope, found(await findKey(scope, params.id), say('apiKey.unknown', { id: params.id }))),
  }),
];
