import { matchesHash } from '../../platform/hash.ts';
import type { Identity, Storage } from '../../platform/scope.ts';
import type { Collection, Stored } from '../../platform/table/collection.ts';
import { partsOfToken } from '../reads.ts';
import type { Pass, Person } from './items.ts';
import { emailChangedAt, sessions, users } from './items.ts';

export async function findPass(
  { table }: Storage,
  passes: Collection<Pass>,
  token = '',
): Promise<Stored<Pass> | undefined> {
  const parts = partsOfToken(token);
  const pass = parts && (await table.get(passes.key(parts.keyId)));
  return pass && pass.data.expiresAt > Date.now() && matchesHash(token, pass.data.sha256) ? pass : undefined;
}

/** A user is read anew each time, so that a removal, another role or another address holds at once. */
export async function identityOf({ table }: Storage, person: Person): Promise<Identity | undefined> {
  if ('customerId' in person) {
    const { customerId, name, email, askedAt = 0 } = person;
    // A sandbox's link went to no address, and so outlasts any.
    const changedAt = email ? await table.find(emailChangedAt.key(customerId)) : undefined;
    if (changedAt && askedAt <= changedAt) return undefined;
    return { keyId: `customer:${customerId}`, role: 'customer', customerId, name };
  }
  const user = await table.find(users.key(person.userId));
  if (user?.email !== person.email) return undefined;
  return { keyId: `user:${user.id}`, role: user.role, sellerEic: user.sellerEic, name: user.name };
}

export async function findSignedIn(
  storage: Storage,
  token: string | undefined,
): Promise<Identity | undefined> {
  const session = await findPass(storage, sessions, token);
  return session && identityOf(storage, session.data.person);
}
