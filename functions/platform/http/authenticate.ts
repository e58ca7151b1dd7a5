import { PlainError } from '../../../domain/values/errors.ts';
import { say } from '../../../domain/values/messages/message.ts';
import { findKey, findSignedIn, partsOfToken } from '../../tenancy/queries.ts';
import { matchesHash, sha256 } from '../hash.ts';
import type { Identity, Storage } from '../scope.ts';
import type { Settings } from '../settings.ts';
import { clientConfig, oncePerSettings } from '../settings.ts';
import { COOKIES, checkCsrf, cookieOf } from './cookies.ts';
import { HttpRefusal } from './problem.ts';
import type { RawRequest } from './request.ts';
import type { Caller } from './route.ts';

const SECRET_CACHE_MS = 5 * 60_000;

export function bearerToken(authorization: string | undefined): string {
  const token = /^Bearer +(\S+)$/i.exec(authorization ?? '')?.[1];
  if (!token) throw new HttpRefusal(401, say('auth.noToken'));
  return token;
}

interface Credential {
  token: string;
  isSession: boolean;
}

export function credentialOf(request: RawRequest): Credential {
  const { authorization } = request.headers;
  const session = authorization === undefined && cookieOf(request, COOKIES.session);
  if (!session) return { token: bearerToken(authorization), isSession: false };
  checkCsrf(request, session);
  return { token: session, isSession: true };
}

/** A token names its tenant, so it is looked for only there, and only if the path names the same one. */
export async function authorize(
  storage: Storage,
  { token, isSession }: Credential,
  allowed: readonly Caller[],
): Promise<Identity | undefined> {
  if (allowed.includes('platform') && (await isPlatformToken(storage.settings, token))) return undefined;
  const parts = partsOfToken(token);
  if (!parts)
    throw new HttpRefusal(401, say('auth.wrongKindOfToken', { allowed: allowed.map(nameOfCaller) }));
  if (parts.tenantId !== storage.table.tenantId) throw new HttpRefusal(403, say('auth.otherTenant'));
  const identity = isSession
    ? await findSignedIn(storage, token)
    : await holderOfKey(storage, parts.keyId, token);
  if (!identity) throw new HttpRefusal(401, say('auth.sessionEnded'));
  if (!allowed.includes(identity.role)) {
    throw new HttpRefusal(
      403,
      say('auth.roleTooLow', { role: nameOfCaller(identity.role), allowed: allowed.map(nameOfCaller) }),
    );
  }
  return identity;
}

async function holderOfKey(storage: Storage, keyId: string, token: string): Promise<Identity> {
  const key = await findKey(storage, keyId);
  if (!key || !matchesHash(token, key.sha256)) throw new HttpRefusal(401, say('auth.tokenUnknown'));
  if (key.revokedAt) throw new HttpRefusal(401, say('auth.tokenRevoked'));
  return { keyId, role: key.role, sellerEic: key.sellerEic, name: key.name };
}

const secretCacheOf = oncePerSettings(() => ({ sha256: '', until: 0 }));

export async function isPlatformToken(settings: Settings, token: string): Promise<boolean> {
  const { platformToken } = settings;
  if (!platformToken) return false;
  if ('sha256' in platformToken) return matchesHash(token, platformToken.sha256);
  const cache = secretCacheOf(settings);
  if (cache.until < Date.now()) {
    cache.sha256 = sha256(await readSecret(settings, platformToken.secretArn));
    cache.until = Date.now() + SECRET_CACHE_MS;
  }
  return matchesHash(token, cache.sha256);
}

async function readSecret(settings: Settings, SecretId: string): Promise<string> {
  // Only functions with the grant `platform-token` get here, so the others do not pay for loading this client.
  const { GetSecretValueCommand, SecretsManagerClient } = await import('@aws-sdk/client-secrets-manager');
  const client = new SecretsManagerClient(clientConfig(settings, 'secrets'));
  const { SecretString } = await client.send(new GetSecretValueCommand({ SecretId }));
  if (!SecretString) throw new PlainError('The platform secret is empty');
  return SecretString;
}

/** A seller's key reaches only that seller's own things. */
export function checkOwnSeller({ caller }: Storage, sellerEic: string): void {
  if (caller?.role === 'seller' && caller.sellerEic !== sellerEic)
    throw new HttpRefusal(403, say('auth.otherSeller'));
}

const nameOfCaller = (caller: Caller) => say(`caller.${caller}`);
