import * as z from 'zod';
import { Conflict, conflictingField } from '../../../domain/values/errors.ts';
import { id, line } from '../../../domain/values/fields.ts';
import { named, say } from '../../../domain/values/messages/message.ts';
import { instantText } from '../../../domain/values/time/local-time.ts';
import { listRoute } from '../../platform/http/list-route.ts';
import { asStored } from '../../platform/http/lists.ts';
import { found } from '../../platform/http/problem.ts';
import { route } from '../../platform/http/route.ts';
import type { Storage } from '../../platform/scope.ts';
import { create, remove, removeIfUnchanged, replace } from '../../platform/table/collection.ts';
import { retryOnConflict } from '../../platform/table/retry.ts';
import { KEY_MAKERS, namingItsSeller } from '../keys.ts';
import { isSandbox } from '../reads.ts';
import type { Person, User } from './items.ts';
import { userFields, userIdKey, users } from './items.ts';
import { LIFE_MS, newLink } from './passes.ts';

const userView = z.object({ id: z.string(), ...userFields.shape }).meta({ id: 'User' });

export async function findUserBy({ table }: Storage, email: string): Promise<User | undefined> {
  const userId = await table.find(userIdKey(email));
  return userId === undefined ? undefined : table.find(users.key(userId));
}

/** So an admin who is signed in cannot lock the last admin out. */
function checkNotSelf({ caller }: Storage, userId: string): void {
  if (caller?.keyId === `user:${userId}`) throw new Conflict(say('user.cannotDemoteSelf'));
}

async function saveUser(storage: Storage, user: User): Promise<User> {
  const { table } = storage;
  if (user.role !== 'admin') checkNotSelf(storage, user.id);
  const [stored, holder] = await Promise.all([
    table.get(users.key(user.id)),
    table.find(userIdKey(user.email)),
  ]);
  if (holder && holder !== user.id) {
    const name = (await table.find(users.key(holder)))?.name ?? holder;
    throw conflictingField('email', say('user.emailTaken', { user: named(holder, name) }));
  }
  const claim = holder
    ? []
    : [create(userIdKey(user.email), user.id), ...(stored ? [remove(userIdKey(stored.data.email))] : [])];
  await table.commit([replace(users.key(user.id), stored, user), ...claim]);
  return user;
}

async function removeUser(storage: Storage, userId: string): Promise<void> {
  checkNotSelf(storage, userId);
  const stored = await storage.table.get(users.key(userId));
  if (stored) await storage.table.commit([removeIfUnchanged(stored), remove(userIdKey(stored.data.email))]);
}

const one = { path: '/users/{id}', callers: KEY_MAKERS, params: z.object({ id }) };

const linkView = z.object({ url: z.string(), expiresAt: z.string() });

async function invite(storage: Storage, person: Person): Promise<z.infer<typeof linkView>> {
  const { url, expiresAt, write } = newLink(storage, person, LIFE_MS.invitation);
  await storage.table.commit([write]);
  return { url, expiresAt: instantText(expiresAt) };
}

export const userRoutes = [
  route({
    ...one,
    method: 'PUT',
    summary: 'Let a person sign in to the web app, or change their role',
    body: namingItsSeller(userFields),
    response: userView,
    handle: (scope, { params, body }) => retryOnConflict(() => saveUser(scope, { id: params.id, ...body })),
  }),
  route({
    ...one,
    method: 'GET',
    summary: 'Read a user',
    response: userView,
    handle: async ({ table }, { params }) =>
      found(await table.find(users.key(params.id)), say('user.unknown', { id: params.id })),
  }),
  route({
    ...one,
    method: 'DELETE',
    summary: 'Remove a user, who is signed out at once',
    handle: (scope, { params }) => retryOnConflict(() => removeUser(scope, params.id)),
  }),
  listRoute({ path: '/users', summary: 'List the users', callers: KEY_MAKERS }, users, userView, asStored),
  route({
    ...one,
    method: 'POST',
    path: '/users/{id}/invitations',
    summary: "Make a sign-in link to hand over, as for a new tenant's first admin. It works once.",
    status: 201,
    response: linkView,
    async handle(scope, { params }) {
      const { email } = found(
        await scope.table.find(users.key(params.id)),
        say('user.unknown', { id: params.id }),
      );
      return invite(scope, { userId: params.id, email });
    },
  }),
  route({
    ...one,
    method: 'POST',
    path: '/customers/{id}/sandbox-links',
    summary: 'Make a link that signs in as a customer. Only a sandbox can, as it mails no one.',
    body: z.strictObject({ name: line(200).describe('To greet them by') }),
    status: 201,
    response: linkView,
    handle(scope, { params, body }) {
      if (!isSandbox(scope.tenant)) throw new Conflict(say('signIn.customerLinkOnlyInSandbox'));
      return invite(scope, { customerId: params.id, name: body.name, email: '' });
    },
  }),
];
