import * as openid from 'openid-client';
import { Conflict } from '../../../domain/values/errors.ts';
import { say } from '../../../domain/values/messages/message.ts';
import { HttpRefusal } from '../../platform/http/problem.ts';
import type { Settings } from '../../platform/settings.ts';
import { oncePerSettings } from '../../platform/settings.ts';

const TIMEOUT_SECONDS = 10;

const cacheOf = oncePerSettings((): { provider?: openid.Configuration } => ({}));

async function providerOf(settings: Settings): Promise<openid.Configuration> {
  const { oidc, local } = settings;
  if (!oidc) throw new Conflict(say('signIn.noProvider'));
  const issuer = new URL(oidc.issuer);
  const isOnThisMachine = local && issuer.hostname === '127.0.0.1';
  const options = {
    timeout: TIMEOUT_SECONDS,
    execute: isOnThisMachine ? [openid.allowInsecureRequests] : [],
  };
  return (cacheOf(settings).provider ??= await openid
    .discovery(issuer, oidc.clientId, oidc.clientSecret, undefined, options)
    .catch(() => {
      throw new HttpRefusal(502, say('signIn.providerDown'));
    }));
}

const callbackOf = ({ publicUrl }: Settings) => `${publicUrl}/sign-in/callback`;

/** Where to send the browser, and the checks that only that browser may bring back. The state names the tenant. */
export async function startOidc(
  settings: Settings,
  tenantId: string,
): Promise<{ url: string; checks: string }> {
  const [state, nonce, verifier] = [
    `${tenantId}.${openid.randomState()}`,
    openid.randomNonce(),
    openid.randomPKCECodeVerifier(),
  ];
  const url = openid.buildAuthorizationUrl(await providerOf(settings), {
    redirect_uri: callbackOf(settings),
    scope: 'openid email',
    code_challenge: await openid.calculatePKCECodeChallenge(verifier),
    code_challenge_method: 'S256',
    state,
    nonce,
  });
  return { url: url.href, checks: [state, nonce, verifier].join('~') };
}

/** The address that the provider vouches for. */
export async function finishOidc(settings: Settings, callbackQuery: string, checks = ''): Promise<string> {
  const provider = await providerOf(settings);
  const [expectedState, expectedNonce, pkceCodeVerifier] = checks.split('~');
  if (!pkceCodeVerifier) throw new HttpRefusal(401, say('signIn.begunElsewhere'));
  const callback = new URL(callbackOf(settings));
  callback.search = callbackQuery;
  const tokens = await openid
    .authorizationCodeGrant(provider, callback, { expectedState, expectedNonce, pkceCodeVerifier })
    .catch(() => {
      throw new HttpRefusal(401, say('signIn.notConfirmed'));
    });
  const claims = tokens.claims()!;
  const { email, email_verified: verified } = claims.email
    ? claims
    : await openid.fetchUserInfo(provider, tokens.access_token, claims.sub);
  // Cognito gives this claim as text for a user from another provider.
  if (typeof email !== 'string' || (verified !== true && verified !== 'true'))
    throw new HttpRefusal(403, say('signIn.emailNotVerified'));
  return email;
}
