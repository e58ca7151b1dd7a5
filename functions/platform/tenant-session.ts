import { AssumeRoleCommand, STSClient } from '@aws-sdk/client-sts';
import { PlainError } from '../../domain/values/errors.ts';
import type { Credentials, Settings } from './settings.ts';
import { clientConfig, oncePerSettings } from './settings.ts';

const MAX_CACHED_TENANTS = 200;

const stsOf = oncePerSettings((settings) => new STSClient(clientConfig(settings, 'sts')));

async function assumeTenantRole(settings: Settings, tenantId: string): Promise<Credentials> {
  const { Credentials: session } = await stsOf(settings).send(
    new AssumeRoleCommand({
      RoleArn: settings.tenantRoleArn,
      RoleSessionName: tenantId,
      Tags: [{ Key: 'tenant', Value: tenantId }],
    }),
  );
  if (!session?.AccessKeyId || !session.SecretAccessKey) throw new PlainError('STS gave no credentials');
  return {
    accessKeyId: session.AccessKeyId,
    secretAccessKey: session.SecretAccessKey,
    sessionToken: session.SessionToken,
    expiration: session.Expiration,
  };
}

/** A client for each tenant, whose credentials reach only that tenant's data. The SDK renews them as they expire. */
export function tenantClients<Client>(
  make: (settings: Settings, session: { credentials?: () => Promise<Credentials> }) => Client,
) {
  const cacheOf = oncePerSettings(() => new Map<string, Client>());
  return (settings: Settings, tenantId: string): Client => {
    const cache = cacheOf(settings);
    const key = settings.tenantRoleArn ? tenantId : '';
    const client =
      cache.get(key) ?? make(settings, key ? { credentials: () => assumeTenantRole(settings, key) } : {});
    cache.delete(key);
    cache.set(key, client);
    if (cache.size > MAX_CACHED_TENANTS) cache.delete(cache.keys().next().value!);
    return settings.local?.inSession?.(client, tenantId) ?? client;
  };
}
