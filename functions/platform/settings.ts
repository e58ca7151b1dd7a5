import type { LogLevel } from '@aws-lambda-powertools/logger/types';
import type { DynamoDBDocumentClient } from '@aws-sdk/lib-dynamodb';
import { remembered } from '../../domain/values/cache.ts';
import { PlainError } from '../../domain/values/errors.ts';
import type { LocalDisk } from './disk.ts';
import type { JobInfo } from './jobs/job.ts';
import type { Migration } from './table/migration.ts';

export interface Credentials {
  accessKeyId: string;
  secretAccessKey: string;
  sessionToken?: string;
  expiration?: Date;
}

type Service = 'dynamodb' | 's3' | 'events' | 'sqs' | 'sts' | 'ses' | 'secrets';

/** The SDK's request handler for a server in the same process. A socket and a signature would be most of a call's cost. */
export interface Shortcut {
  handle(request: { headers: Record<string, string>; body: Uint8Array }): Promise<{ response: object }>;
}

export type MailRoute = { kind: 'ses' } | { kind: 'smtp'; url: string } | { kind: 'folder' };

export interface PriceApi {
  /** What stands before `/api/nps/price`. */
  url: string;
  timeoutMs?: number;
}

export interface Datahub {
  /** What stands before `/api/`. */
  url: string;
  /** Keycloak's token endpoint. */
  tokenUrl: string;
  /** For the data distribution routes, which the test environment serves from a host of their own. */
  distributionUrl?: string;
  timeoutMs?: number;
}

export interface OidcProvider {
  issuer: string;
  clientId: string;
  /** A public client, as Cognito's is, has none. */
  clientSecret?: string;
}

/** All that differs between AWS and one machine. Handlers read nothing else from their surroundings. */
export interface Settings {
  tableName: string;
  bucketName: string;
  busName: string;
  /** The list in functions/migrations.ts. The platform cannot import it, as it is made of the contexts' code. */
  migrations: readonly Migration[];
  /** A command brings its own client, with the rights of whoever runs it. */
  dynamo?: DynamoDBDocumentClient;
  /** Absent on AWS, where the SDK finds its own way. */
  local?: {
    /** Of the process, or of its workers after a failed write. Whoever holds an older claim is gone. */
    startedAt: number;
    disk?: LocalDisk;
    credentials: Credentials;
    endpoints: Partial<Record<Service, string>>;
    shortcuts?: Partial<Record<Service, Shortcut>>;
    /** Stands where AWS has a tenant's session, for checking the calls that are made in it. */
    inSession?<Client>(client: Client, tenantId: string): Client;
  };
  /** Assumed with the tenant as a session tag, so that IAM backs the wall between tenants. */
  tenantRoleArn?: string;
  platformToken?: { sha256: string } | { secretArn: string };
  /** The web app's origin, as a browser sees it. Links start with it, and never with a request's own host. */
  publicUrl: string;
  /** Where staff can sign in, besides by a mailed link. */
  oidc?: OidcProvider;
  mail: MailRoute & { from?: string; folder?: string };
  /** Where exchange prices are fetched from. Without it they come only as files. */
  priceApi?: PriceApi;
  /** Where the Estfeed Datahub is. Without it no tenant can turn the feed on. */
  datahub?: Datahub;
  /** Where tenants' secrets are kept: in files, or in Secrets Manager under names that start so. */
  secrets?: { folder: string } | { prefix: string };
  /** CloudWatch's, for the metrics that alarms read. Without it none is written. */
  metricsNamespace?: string;
  logLevel: LogLevel;
  /** All of the deployment's. On AWS only a function that `reads` them has them. */
  jobs?: readonly JobInfo[];
  openApiDocument(): Promise<string>;
}

const NEVER_FROM_PROFILE = {
  useFipsEndpoint: false,
  useDualstackEndpoint: false,
  defaultsMode: 'standard',
} as const;

/** Otherwise the SDK puts its middleware together anew for each call. */
const REUSING = { cacheMiddleware: true };

const UNSIGNED = { signer: { sign: <Request>(request: Request) => Promise.resolve(request) } };

/** Off AWS a client gets an explicit endpoint and credentials, or is not made at all. */
export function clientConfig({ local }: Settings, service: Service) {
  if (!local) return REUSING;
  const endpoint = local.endpoints[service];
  if (!endpoint) throw new PlainError(`The local runtime has no endpoint for ${service}`);
  const shortcut = local.shortcuts?.[service];
  return {
    ...(shortcut && { requestHandler: shortcut, ...UNSIGNED }),
    endpoint,
    credentials: local.credentials,
    region: 'eu-north-1',
    ...NEVER_FROM_PROFILE,
    ...REUSING,
  };
}

/** A client or cache that lives as long as the function does. */
export function oncePerSettings<Value>(make: (settings: Settings) => Value): (settings: Settings) => Value {
  const made = new WeakMap<Settings, Value>();
  return (settings) => remembered(made, settings, () => make(settings));
}
