import { HOUR_MS, MINUTE_MS } from '../../../domain/values/time/days.ts';
import { sha256 } from '../../platform/hash.ts';
import type { Storage } from '../../platform/scope.ts';
import type { Collection } from '../../platform/table/collection.ts';
import { create } from '../../platform/table/collection.ts';
import { newToken } from '../keys.ts';
import type { Pass, Person } from './items.ts';
import { links, sessions } from './items.ts';

export const LIFE_MS = {
  mailedLink: 15 * MINUTE_MS,
  invitation: 72 * HOUR_MS,
  userSession: 12 * HOUR_MS,
  customerSession: 2 * HOUR_MS,
};

function newPass({ table }: Storage, passes: Collection<Pass>, person: Person, lifeMs: number) {
  const { id, token } = newToken(table.tenantId);
  const expiresAt = Date.now() + lifeMs;
  return {
    token,
    expiresAt,
    write: { ...create(passes.key(id), { sha256: sha256(token), expiresAt, person }), expiresAt },
  };
}

/** The token is in the fragment, which a browser sends to no server and no log. */
export function newLink(storage: Storage, person: Person, lifeMs: number, query = '') {
  const { token, ...link } = newPass(storage, links, person, lifeMs);
  return {
    ...link,
    url: `${storage.settings.publicUrl}/t/${storage.table.tenantId}/sign-in${query}#${token}`,
  };
}

export const newSession = (storage: Storage, person: Person) =>
  newPass(storage, sessions, person, 'userId' in person ? LIFE_MS.userSession : LIFE_MS.customerSession);
