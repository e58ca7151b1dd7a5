import { readFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import {
  CreateSecretCommand,
  GetSecretValueCommand,
  PutSecretValueCommand,
  ResourceNotFoundException,
  SecretsManagerClient,
} from '@aws-sdk/client-secrets-manager';
import { invariant } from '../../domain/values/errors.ts';
import { keepInFolder } from './folder.ts';
import type { Storage } from './scope.ts';
import { clientConfig } from './settings.ts';
import { tenantClients } from './tenant-session.ts';

const clients = tenantClients(
  (settings, session) => new SecretsManagerClient({ ...clientConfig(settings, 'secrets'), ...session }),
);

/** A context has one secret for each tenant, which is kept out of the table and so out of its backups. */
function placeOf({ settings, table }: Storage) {
  const { secrets } = settings;
  invariant(secrets, `${table.owner} has the grant for secrets`);
  if ('folder' in secrets) return { file: join(secrets.folder, table.tenantId, table.owner) };
  return {
    client: clients(settings, table.tenantId),
    name: `${secrets.prefix}/${table.tenantId}/${table.owner}`,
  };
}

export async function readSecret(storage: Storage): Promise<string | undefined> {
  const { file, client, name } = placeOf(storage);
  try {
    if (!client) return await readFile(file, 'utf8');
    return (await client.send(new GetSecretValueCommand({ SecretId: name }))).SecretString;
  } catch (error) {
    if (error instanceof ResourceNotFoundException || (error as { code?: string }).code === 'ENOENT')
      return undefined;
    throw error;
  }
}

export async function writeSecret(storage: Storage, SecretString: string): Promise<void> {
  const { file, client, name } = placeOf(storage);
  if (!client) {
    await keepInFolder(storage.settings, dirname(file), basename(file), SecretString, { isPrivate: true });
    return;
  }
  try {
    await client.send(new PutSecretValueCommand({ SecretId: name, SecretString }));
  } catch (error) {
    if (!(error instanceof ResourceNotFoundException)) throw error;
    await client.send(new CreateSecretCommand({ Name: name, SecretString }));
  }
}
