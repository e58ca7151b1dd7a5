import * as z from 'zod';
import { Conflict } from '../../domain/values/errors.ts';
import { eic, id, line } from '../../domain/values/fields.ts';
import { say } from '../../domain/values/messages/message.ts';
import { checkOwnSeller } from '../platform/http/authenticate.ts';
import { listOf } from '../platform/http/lists.ts';
import { HttpRefusal, found } from '../platform/http/problem.ts';
import { route } from '../platform/http/route.ts';
import type { Scope } from '../platform/scope.ts';
import type { ApiKey } from './items.ts';
import { apiKeys } from './items.ts';
import { makeKey, revokeKey } from './keys.ts';

const MAX_KEYS_IN_USE = 20;

const view = z
  .object({ id: z.string(), name: z.string().optional(), createdAt: z.string() })
  .meta({ id: 'SellerKey' });

/** A key that could make keys would outlive its own revocation. */
async function keysInUse(scope: Scope, sellerEic: string): Promise<ApiKey[]> {
  checkOwnSeller(scope, sellerEic);
  if (!scope.caller?.keyId.startsWith('user:')) throw new HttpRefusal(403, say('apiKey.cannotManageKeys'));
  return (await scope.table.all(apiKeys)).filter((key) => key.sellerEic === sellerEic && !key.revokedAt);
}

const common = { path: '/sellers/{eic}/api-keys', callers: ['seller'], params: z.object({ eic }) } as const;

export const sellerKeyRoutes = [
  route({
    ...common,
    method: 'POST',
    summary: 'Make an API key for your own seller, when signed in. Its token is shown only in this answer.',
    body: z.strictObject({ name: line(100).describe('What uses it') }),
    status: 201,
    response: view.extend({ token: z.string() }),
    async handle(scope, { params, body: { name } }) {
      if ((await keysInUse(scope, params.eic)).length >= MAX_KEYS_IN_USE)
        throw new Conflict(say('apiKey.tooMany', { most: MAX_KEYS_IN_USE }));
      const key = await makeKey(scope, { name, role: 'seller', sellerEic: params.eic });
      return { ...view.parse(key), token: key.token };
    },
  }),
  route({
    ...common,
    method: 'GET',
    summary: "List your own seller's keys that are in use, when signed in",
    response: listOf(view),
    handle: async (scope, { params }) => ({
      items: (await keysInUse(scope, params.eic)).map((key) => view.parse(key)),
      next: null,
    }),
  }),
  route({
    ...common,
    method: 'DELETE',
    path: `${common.path}/{id}`,
    summary: "Revoke one of your own seller's keys, when signed in",
    params: z.object({ eic, id }),
    async handle(scope, { params }) {
      const key = (await keysInUse(scope, params.eic)).find((one) => one.id === params.id);
      await revokeKey(scope, found(key, say('apiKey.notInUse', { id: params.id })));
    },
  }),
];
