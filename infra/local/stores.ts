import { existsSync } from 'node:fs';
import { readFile, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { DiskFault } from '../../functions/platform/disk.ts';
import type { Settings, Shortcut } from '../../functions/platform/settings.ts';
import { bareSettings } from '../bare-settings.ts';
import { WORKERS } from '../topology.ts';
import { ensureQueues } from './create-queues.ts';
import { ensureTable } from './create-table.ts';
import { Disk } from './disk/disk.ts';
import { FolderInUse, lockFolder } from './disk/lock.ts';
import { hasLossNote, logLosses } from './disk/losses.ts';
import { noteOrphanPdfs } from './disk/orphans.ts';
import { isOutOfRoom } from './disk/room.ts';
import { Witness } from './disk/witness.ts';
import type { WireItem } from './dynamodb/dynalite.ts';
import { isLocked } from './dynamodb/dynalite.ts';
import { startDynamoDb } from './dynamodb/server.ts';
import { startQueuesAndFiles } from './fauxqs/server.ts';

export interface StoreOptions {
  dataDir: string;
  /** Another DynamoDB to keep the table in, such as Amazon's DynamoDB Local. */
  dynamoDb?: { endpoint: string; tableName?: string };
  /** Whether commands may use these stores while they run. */
  isAnnounced?: boolean;
}

export interface Addresses {
  tableName: string;
  endpoints: { dynamodb: string; sqs: string; s3: string };
}

const addressFile = (dataDir: string) => join(dataDir, 'running.json');

/** Parts that are stopped together, the last one first. */
export function partsInOrder() {
  const stops: (() => Promise<void>)[] = [];
  return {
    started: <Part extends { stop(): Promise<void> }>(part: Part) => {
      stops.push(() => part.stop());
      return part;
    },
    stop: async () => {
      for (const stopPart of stops.splice(0).toReversed()) await stopPart();
    },
  };
}

/** The table, the queues and the bucket of a folder, with no function running on them. */
export async function startStores(options: StoreOptions, onPut: (items: WireItem[]) => void = () => {}) {
  const { dataDir, dynamoDb } = options;
  const { started, stop } = partsInOrder();
  try {
    const disk = new Disk(dataDir);
    started(lockFolder(dataDir));
    const tableFolder = join(dataDir, 'table');
    if (!existsSync(tableFolder)) await disk.admit();
    const isWitnessed = new Witness(dataDir, tableFolder).count !== undefined;
    // First, and even beside another DynamoDB, as earlier releases know only its lock.
    const table = started(await startDynamoDb(tableFolder, onPut, undefined, disk));
    await forgetAddresses(dataDir);
    const fauxqs = started(await startQueuesAndFiles(join(dataDir, 'queues-and-files'), disk));
    const addresses = {
      tableName: dynamoDb?.tableName ?? 'jaotus',
      endpoints: { dynamodb: dynamoDb?.endpoint ?? table.url, sqs: fauxqs.address, s3: fauxqs.address },
    };
    const settings = storeSettings(addresses, dynamoDb ? {} : { dynamodb: table.shortcut }, disk);
    await ensureTable(settings);
    fauxqs.createBucket(settings.bucketName);
    for (const spec of WORKERS) ensureQueues(fauxqs, spec);
    // Not at every start, or a note that a person has dealt with and removed would come back.
    if (!isWitnessed || hasLossNote(dataDir))
      await noteOrphanPdfs(dataDir, settings, fauxqs.sqlite.fileKeys());
    if (options.isAnnounced) started(await announceAddresses(dataDir, addresses));
    await logLosses(dataDir);
    return { addresses, settings, fauxqs, disk, stop };
  } catch (error) {
    await stop();
    if (isOutOfRoom(error)) throw new DiskFault('DiskFull', { cause: error });
    throw isLocked(error) ? new FolderInUse(dataDir) : error;
  }
}

/** Enough to reach the stores. The service adds what its handlers need. */
export function storeSettings(
  { tableName, endpoints }: Addresses,
  shortcuts: Record<string, Shortcut> = {},
  disk?: Disk,
) {
  return {
    ...bareSettings(tableName),
    local: {
      startedAt: Date.now(),
      disk,
      endpoints: { ...endpoints, events: '' },
      shortcuts,
      credentials: { accessKeyId: 'local', secretAccessKey: 'local' },
    },
  } satisfies Settings;
}

/** Tells the commands where a running service's stores listen. It counts only while the folder is locked. */
export async function announceAddresses(dataDir: string, addresses: Addresses) {
  await writeFile(addressFile(dataDir), JSON.stringify(addresses), { mode: 0o600 });
  return { stop: () => forgetAddresses(dataDir) };
}

const forgetAddresses = (dataDir: string) => rm(addressFile(dataDir), { force: true });

export const announcedAddresses = (dataDir: string) =>
  readFile(addressFile(dataDir), 'utf8')
    .then((text) => JSON.parse(text) as Addresses)
    .catch(() => undefined);
