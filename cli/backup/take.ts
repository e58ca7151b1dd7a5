import { existsSync } from 'node:fs';
import { rename, rm } from 'node:fs/promises';
import { dirname } from 'node:path';
import { pMapIterable } from 'p-map';
import { CommandError } from '../../domain/values/errors.ts';
import { instantText } from '../../domain/values/time/local-time.ts';
import type { Envelope } from '../../events/event.ts';
import { envelope } from '../../events/event.ts';
import { CONCURRENCY } from '../../functions/platform/batches.ts';
import { syncFolders } from '../../functions/platform/folder.ts';
import { bareDataOf, keyOf } from '../../functions/platform/table/item.ts';
import { tenantKey } from '../../functions/tenancy/items.ts';
import manifest from '../../package.json' with { type: 'json' };
import type { Target } from '../target/target.ts';
import type { Contents } from './contents.ts';
import { verify } from './contents.ts';
import { FINGERPRINTED, Fingerprint, isOutboxEntry } from './fingerprint.ts';
import type { Entry } from './format.ts';
import { ARCHIVE_FORMAT, PIECE_BYTES } from './format.ts';
import { queuedEvents } from './queued.ts';
import { isWorthKeeping, withoutSecrets } from './secrets.ts';
import type { StoredFile } from './tenant-data.ts';
import { filesOf, findItem, itemsOf } from './tenant-data.ts';
import { writeArchive } from './write-archive.ts';

const TRIES = 3;

class Changed extends CommandError {
  constructor(parts: string[]) {
    super(`the tenant changed while it was read (${parts.join(', ')}): suspend it, or try at a quieter time`);
  }
}

/** The file appears only when it is whole, consistent, and has been read back. */
export async function backUp(target: Target, tenant: string, path: string, waitMs = 0): Promise<Contents> {
  if (existsSync(path)) throw new CommandError(`${path} exists already`);
  if (!existsSync(dirname(path))) throw new CommandError(`there is no folder ${dirname(path)}`);
  if (!(await findItem(target, keyOf(tenant, tenantKey))))
    throw new CommandError(`there is no tenant ${tenant} in ${target.label}`);
  const partial = `${path}.partial`;
  for (let attempt = 1; ; attempt++) {
    const header = {
      jaotusBackup: ARCHIVE_FORMAT,
      tenant,
      madeAt: instantText(Date.now()),
      release: manifest.version,
    };
    await rm(partial, { force: true });
    try {
      await writeArchive(partial, header, entriesOf(target, tenant, waitMs));
      const contents = await verify(partial);
      await rename(partial, path);
      await syncFolders(dirname(path));
      return contents;
    } catch (error) {
      await rm(partial, { force: true });
      if (!(error instanceof Changed) || attempt === TRIES) throw error;
    }
  }
}

/** The queues are looked at before and after, since an event may move from one to another and change nothing else. */
async function* entriesOf(target: Target, tenant: string, waitMs: number): AsyncGenerator<Entry> {
  const eventIds = new Set<string>();
  const newOf = (events: Envelope[]) =>
    events
      .filter((event) => isWorthKeeping(event) && !eventIds.has(event.id) && eventIds.add(event.id))
      .map((event) => ({ event }));
  const read = new Fingerprint(tenant);

  yield* newOf(await queuedEvents(target, tenant, waitMs));
  for await (const items of itemsOf(target, tenant)) {
    for (const stored of items) {
      read.addItem(stored);
      const item = withoutSecrets(tenant, stored);
      if (isOutboxEntry(tenant, stored)) yield* newOf([envelope.parse(bareDataOf(stored))]);
      else if (item) yield { item };
    }
  }
  for await (const files of filesOf(target, tenant)) {
    for (const file of files) read.addFile(file);
    const pieces = files.flatMap((file) => offsetsIn(file).map((offset) => ({ file, offset })));
    yield* pMapIterable(pieces, ({ file, offset }) => pieceOf(target, file, offset), CONCURRENCY);
  }
  yield* newOf(await queuedEvents(target, tenant, waitMs));

  const changes = (await fingerprintOf(target, tenant)).changesSince(read);
  if (changes.length > 0) throw new Changed(changes);
}

const offsetsIn = ({ sizeBytes }: StoredFile) =>
  Array.from({ length: Math.ceil(sizeBytes / PIECE_BYTES) || 1 }, (_, index) => index * PIECE_BYTES);

async function pieceOf({ s3, bucketName }: Target, { key, sizeBytes, etag }: StoredFile, offset: number) {
  const last = Math.min(offset + PIECE_BYTES, sizeBytes) - 1;
  const Range = sizeBytes > PIECE_BYTES ? `bytes=${offset}-${last}` : undefined;
  try {
    const { Body } = await s3.getObject({ Bucket: bucketName, Key: key, IfMatch: etag, Range });
    return { piece: { key, sizeBytes, offset, bytes: await Body!.transformToByteArray() } };
  } catch (error) {
    const status = (error as { $metadata?: { httpStatusCode?: number } }).$metadata?.httpStatusCode;
    throw status === 404 || status === 412 ? new Changed([key]) : error;
  }
}

async function fingerprintOf(target: Target, tenant: string): Promise<Fingerprint> {
  const fingerprint = new Fingerprint(tenant);
  for await (const items of itemsOf(target, tenant, FINGERPRINTED))
    for (const item of items) fingerprint.addItem(item);
  for await (const files of filesOf(target, tenant)) for (const file of files) fingerprint.addFile(file);
  return fingerprint;
}
