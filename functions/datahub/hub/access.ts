import * as z from 'zod';
import type { Credentials } from '../../../domain/formats/datahub/feed.ts';
import { credentials } from '../../../domain/formats/datahub/feed.ts';
import type { Message } from '../../../domain/values/messages/message.ts';
import { say } from '../../../domain/values/messages/message.ts';
import { isLoopback } from '../../platform/environment.ts';
import type { Scope } from '../../platform/scope.ts';
import { readSecret, writeSecret } from '../../platform/secrets.ts';
import type { Datahub } from '../../platform/settings.ts';
import { isSandbox } from '../../tenancy/queries.ts';
import type { Feed } from '../items.ts';
import { feedKey } from '../items.ts';
import { exchange } from './exchange.ts';
import { CredentialsRefused, HubUnavailable } from './faults.ts';

export interface Token {
  value: string;
  /** By real time. */
  renewAt: number;
}

const SHARE_OF_LIFE_USED = 0.8;

const tokenAnswer = z.object({
  access_token: z.string().regex(/^[\w.~+/=-]+$/),
  expires_in: z.number().positive().default(60),
});

/** Undefined if the tenant may reach the deployment's hub. */
export function whyOutOfReach({ settings: { datahub, local }, tenant }: Scope): Message | undefined {
  if (!datahub) return say('datahub.noAddress');
  const { url, tokenUrl, distributionUrl = url } = datahub;
  const isStandIn = local && [url, tokenUrl, distributionUrl].every(isLoopback);
  return isSandbox(tenant) && !isStandIn ? say('datahub.notForSandbox') : undefined;
}

/** Credentials that were given for one hub are never sent to another. */
export const isLive = (scope: Scope, feed: Feed) =>
  feed.isOn && !whyOutOfReach(scope) && feed.url === scope.settings.datahub?.url;

export async function liveFeed(scope: Scope): Promise<Feed | undefined> {
  const feed = whyOutOfReach(scope) ? undefined : await scope.table.find(feedKey);
  return feed && isLive(scope, feed) ? feed : undefined;
}

/** A secret cannot be empty, so one that is taken back says `null`. */
export const keepCredentials = (scope: Scope, given: Credentials | null) =>
  writeSecret(scope, JSON.stringify(given));

export async function keptCredentials(scope: Scope): Promise<Credentials> {
  const text = (await readSecret(scope)) ?? '';
  try {
    return credentials.parse(JSON.parse(text));
  } catch {
    // A parser's error would quote the secret.
    throw new CredentialsRefused(say('datahub.credentialsMissing'));
  }
}

/** Nothing of a refusal's body is kept, as it can repeat what was sent. */
export async function askForToken(hub: Datahub, { clientId, clientSecret }: Credentials): Promise<Token> {
  const form = {
    grant_type: 'client_credentials',
    client_id: clientId,
    client_secret: clientSecret,
    scope: 'openid',
  };
  const { status, body } = await exchange(
    hub.tokenUrl,
    { method: 'POST', body: new URLSearchParams(form) },
    hub.timeoutMs,
  );
  if ([400, 401, 403].includes(status)) throw new CredentialsRefused(say('datahub.credentialsRefused'));
  const { data } = tokenAnswer.safeParse(body);
  if (!data) throw new HubUnavailable(say('datahub.signInFailed', { status }));
  return { value: data.access_token, renewAt: Date.now() + data.expires_in * 1000 * SHARE_OF_LIFE_USED };
}
