import { readFile } from 'node:fs/promises';
import { CommandError } from '../../domain/values/errors.ts';
import type { Datahub, OidcProvider, Settings } from './settings.ts';

/** The settings of a function on AWS, from the variables that the CDK app gives it. */
export function settingsFromEnvironment(migrations: Settings['migrations'], env = process.env): Settings {
  const required = (name: string) => {
    const value = env[name];
    if (!value) throw new Error(`The environment variable ${name} is not set`);
    return value;
  };
  const secretArn = env.JAOTUS_PLATFORM_SECRET;
  const priceApiUrl = addressIn(env, 'JAOTUS_PRICE_API_URL');
  return {
    tableName: required('JAOTUS_TABLE'),
    bucketName: required('JAOTUS_BUCKET'),
    busName: required('JAOTUS_BUS'),
    migrations,
    tenantRoleArn: env.JAOTUS_TENANT_ROLE,
    platformToken: secretArn ? { secretArn } : undefined,
    publicUrl: publicUrlFrom(env) ?? '',
    oidc: oidcFrom(env),
    mail: { kind: 'ses', from: env.JAOTUS_MAIL_FROM },
    priceApi: priceApiUrl ? { url: priceApiUrl } : undefined,
    datahub: datahubFrom(env),
    secrets: env.JAOTUS_SECRETS_PREFIX ? { prefix: env.JAOTUS_SECRETS_PREFIX } : undefined,
    metricsNamespace: env.JAOTUS_METRICS_NAMESPACE,
    logLevel: 'INFO',
    openApiDocument: () => readFile(new URL('../openapi.json', import.meta.url), 'utf8'),
  };
}

export const isLoopback = (url: string) => ['127.0.0.1', '[::1]'].includes(new URL(url).hostname);

type Variables = Record<string, string | undefined>;

function addressIn(env: Variables, name: string): string | undefined {
  const url = env[name];
  if (!url) return undefined;
  const isPlain = URL.canParse(url) && !/[?#@]/.test(url);
  if (isPlain && (url.startsWith('https://') || (url.startsWith('http://') && isLoopback(url)))) return url;
  throw new CommandError(
    `${name} must be an https URL, or an http one on 127.0.0.1, with no query or password`,
  );
}

/** The hub has no default address, as the live one takes whatever it is sent as fact. */
export function datahubFrom(env: Variables): Datahub | undefined {
  const address = (name: string) => addressIn(env, name)?.replace(/\/+$/, '');
  const [url, tokenUrl] = [address('JAOTUS_DATAHUB_URL'), address('JAOTUS_DATAHUB_TOKEN_URL')];
  const distributionUrl = address('JAOTUS_DATAHUB_DISTRIBUTION_URL');
  if (url && tokenUrl) return { url, tokenUrl, distributionUrl };
  if (!url && !tokenUrl && !distributionUrl) return undefined;
  throw new CommandError('the Datahub needs both JAOTUS_DATAHUB_URL and JAOTUS_DATAHUB_TOKEN_URL');
}

export function publicUrlFrom(env: Variables): string | undefined {
  const url = addressIn(env, 'JAOTUS_PUBLIC_URL');
  if (url && new URL(url).pathname !== '/') throw new CommandError('JAOTUS_PUBLIC_URL must have no path');
  return url && new URL(url).origin;
}

export function oidcFrom(env: Variables): OidcProvider | undefined {
  const [issuer, clientId] = [addressIn(env, 'JAOTUS_OIDC_ISSUER'), env.JAOTUS_OIDC_CLIENT_ID];
  if (issuer && clientId)
    return { issuer, clientId, clientSecret: env.JAOTUS_OIDC_CLIENT_SECRET || undefined };
  if (!issuer && !clientId) return undefined;
  throw new CommandError('OpenID Connect needs both JAOTUS_OIDC_ISSUER and JAOTUS_OIDC_CLIENT_ID');
}
