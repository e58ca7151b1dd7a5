import { parseCookie, stringifySetCookie } from 'cookie';
import { say } from '../../../domain/values/messages/message.ts';
import { matchesHash, sha256 } from '../hash.ts';
import type { Storage } from '../scope.ts';
import { HttpRefusal } from './problem.ts';
import type { RawRequest } from './request.ts';
import { ReadyAnswer, TENANT_PATH } from './route.ts';

export const COOKIES = { session: 'jaotus-session', oidc: 'jaotus-oidc' };

export const cookieOf = ({ cookies = [] }: RawRequest, name: string) => parseCookie(cookies.join('; '))[name];

/** Only a page of our own origin can read it, and the cookie's value cannot be had from it. */
export const csrfTokenOf = (sessionToken: string) => sha256(`csrf ${sessionToken}`);

export function checkCsrf({ headers, requestContext }: RawRequest, sessionToken: string): void {
  if (requestContext.http.method === 'GET') return;
  if (!matchesHash(headers['x-csrf-token'] ?? '', sha256(csrfTokenOf(sessionToken))))
    throw new HttpRefusal(403, say('auth.noCsrfToken'));
}

/** The cookie goes only to its own tenant's routes, so one browser can be signed in to several. */
export function withCookie(
  { settings, table }: Storage,
  { name, value, expiresAt }: { name: string; value: string; expiresAt: number },
  json?: object,
): ReadyAnswer {
  const cookie = stringifySetCookie({
    name,
    value,
    path: TENANT_PATH.replace('{tenant}', table.tenantId),
    maxAge: Math.max(0, Math.round((expiresAt - Date.now()) / 1000)),
    httpOnly: true,
    sameSite: 'strict',
    secure: settings.publicUrl.startsWith('https:'),
  });
  return new ReadyAnswer({
    statusCode: json ? 200 : 204,
    headers: { 'set-cookie': cookie, ...(json && { 'content-type': 'application/json' }) },
    body: JSON.stringify(json),
  });
}
