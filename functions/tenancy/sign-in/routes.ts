import * as z from 'zod';
import { commodity, email } from '../../../domain/values/fields.ts';
import { language } from '../../../domain/values/messages/languages.ts';
import { say } from '../../../domain/values/messages/message.ts';
import { because } from '../../../domain/values/messages/schema-faults.ts';
import { MINUTE_MS } from '../../../domain/values/time/days.ts';
import { instantText } from '../../../domain/values/time/local-time.ts';
import { signInRequested } from '../../../events/sign-in.ts';
import { COOKIES, csrfTokenOf, checkCsrf, cookieOf, withCookie } from '../../platform/http/cookies.ts';
import { HttpRefusal } from '../../platform/http/problem.ts';
import type { RawRequest } from '../../platform/http/request.ts';
import { ANYONE, route } from '../../platform/http/route.ts';
import type { Scope } from '../../platform/scope.ts';
import type { Write } from '../../platform/table/collection.ts';
import { remove, removeIfUnchanged } from '../../platform/table/collection.ts';
import { retryOnConflict } from '../../platform/table/retry.ts';
import { role } from '../items.ts';
import { isSandbox, operatorNameOf } from '../reads.ts';
import type { Person } from './items.ts';
import { links, sessions } from './items.ts';
import { finishOidc, startOidc } from './oidc.ts';
import { newSession } from './passes.ts';
import { findPass, findSignedIn, identityOf } from './signed-in.ts';
import { findUserBy } from './users.ts';

const OIDC_LIFE_MS = 10 * MINUTE_MS;

const sessionView = z
  .object({
    operator: z.object({
      name: z.string(),
      commodities: z.array(commodity),
      isSandbox: z.boolean(),
      isSuspended: z.boolean().describe('So that nothing can be changed'),
      now: z.string().describe('By its clock'),
    }),
    hasOidc: z.boolean(),
    user: z
      .object({
        name: z.string(),
        role: z.enum([...role.options, 'customer']),
        sellerEic: z.string().optional(),
        customerId: z.string().optional(),
        csrfToken: z
          .string()
          .describe('Goes in the header X-CSRF-Token of every request that changes something'),
      })
      .optional(),
  })
  .meta({ id: 'Session' });

async function viewOf(scope: Scope, token: string | undefined): Promise<z.infer<typeof sessionView>> {
  const { tenant, pack, settings, now } = scope;
  const identity = await findSignedIn(scope, token);
  return sessionView.parse({
    operator: {
      name: operatorNameOf(tenant, pack),
      commodities: pack.commodities,
      isSandbox: isSandbox(tenant),
      isSuspended: tenant.suspension !== undefined,
      now: instantText(now),
    },
    hasOidc: settings.oidc !== undefined,
    user: identity && { ...identity, csrfToken: csrfTokenOf(token!) },
  });
}

async function signIn(scope: Scope, person: Person, alongside: Write[] = []) {
  const { token, expiresAt, write } = newSession(scope, person);
  await scope.table.commit([write, ...alongside]);
  return withCookie(scope, { name: COOKIES.session, value: token, expiresAt }, await viewOf(scope, token));
}

async function signInByLink(scope: Scope, token: string) {
  const link = await findPass(scope, links, token);
  if (!link || !(await identityOf(scope, link.data.person)))
    throw new HttpRefusal(401, say('signIn.linkUsedOrExpired'));
  return signIn(scope, link.data.person, [removeIfUnchanged(link)]);
}

async function signInByOidc(scope: Scope, callbackQuery: string, request: RawRequest) {
  const user = await findUserBy(
    scope,
    await finishOidc(scope.settings, callbackQuery, cookieOf(request, COOKIES.oidc)),
  );
  if (!user) throw new HttpRefusal(403, say('signIn.notAUser'));
  return signIn(scope, { userId: user.id, email: user.email });
}

/** Another site's form cannot send this type, so it cannot sign a visitor in as someone else. */
function checkSentAsJson({ headers }: RawRequest): void {
  if (!headers['content-type']?.startsWith('application/json'))
    throw new HttpRefusal(415, say('signIn.notSentAsJson'));
}

const common = { path: '/session', callers: ANYONE };

export const signInRoutes = [
  route({
    ...common,
    method: 'GET',
    summary: 'The operator, and who is signed in by the cookie',
    response: sessionView,
    handle: (scope, { request }) => viewOf(scope, cookieOf(request, COOKIES.session)),
  }),
  route({
    ...common,
    method: 'POST',
    summary:
      "Sign in by a link's token, or by what the OpenID Connect provider sent back. It sets the cookie.",
    body: z.union(
      [
        z.strictObject({ linkToken: z.string().max(200) }),
        z.strictObject({ callbackQuery: z.string().max(4000) }),
      ],
      because('signIn.nothingToSignInWith'),
    ),
    response: sessionView,
    handle(scope, { body, request }) {
      checkSentAsJson(request);
      if ('callbackQuery' in body) return signInByOidc(scope, body.callbackQuery, request);
      return retryOnConflict(() => signInByLink(scope, body.linkToken));
    },
  }),
  route({
    ...common,
    method: 'DELETE',
    summary: 'Sign out',
    async handle(scope, { request }) {
      const token = cookieOf(request, COOKIES.session);
      const session = await findPass(scope, sessions, token);
      if (session) {
        checkCsrf(request, token!);
        await scope.table.commit([remove(session.key)]);
      }
      return withCookie(scope, { name: COOKIES.session, value: '', expiresAt: 0 });
    },
  }),
  route({
    ...common,
    method: 'POST',
    path: '/session/links',
    summary: 'Mail a sign-in link to a user or a customer. The answer is the same for an unknown address.',
    body: z.strictObject({ email, language: language.default('et') }),
    handle({ table }, { body, request }) {
      checkSentAsJson(request);
      return table.commit([], [signInRequested.of({ ...body, askedAt: Date.now() })]);
    },
  }),
  route({
    ...common,
    method: 'POST',
    path: '/session/oidc',
    summary: "Begin signing in by OpenID Connect. The browser goes on to the answer's `url`.",
    response: z.object({ url: z.string() }),
    async handle(scope) {
      const { url, checks } = await startOidc(scope.settings, scope.tenant.id);
      return withCookie(
        scope,
        { name: COOKIES.oidc, value: checks, expiresAt: Date.now() + OIDC_LIFE_MS },
        { url },
      );
    },
  }),
];
