import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import type { FauxqsServer } from 'fauxqs';
import { startFauxqs } from 'fauxqs';
import { invariant } from '../../../domain/values/errors.ts';
import { DiskFault } from '../../../functions/platform/disk.ts';
import { Disk } from '../disk/disk.ts';
import { LOOPBACK } from '../loopback.ts';
import { Sqlite } from './sqlite.ts';

interface Request {
  method: string;
  url: string;
  headers: Record<string, string | undefined>;
}

interface Reply {
  code(status: number): { type(mediaType: string): { send(body: string): unknown } };
}

interface Fastify {
  listen(options: object): Promise<string>;
  addHook(name: 'onRequest', hook: (request: Request) => Promise<void>): void;
  setErrorHandler(handler: (error: Error, request: Request, reply: Reply) => unknown): void;
}

const FASTIFY_MADE = 'fastify.initialization';

const PART_OF_UPLOAD = /^\/[\w-]+\/[\w-]+\/metering\/uploads\/[\w-]+\/parts\/\d+\?/;

/** A page may only send a part of an upload, with no headers of its own, and only from this machine. */
function isLetIn({ method, url, headers }: Request): boolean {
  if (!headers.origin) return true;
  const asked = method === 'OPTIONS' ? headers['access-control-request-method'] : method;
  const isLocal = [LOOPBACK, 'localhost'].includes(URL.parse(headers.origin)?.hostname ?? '');
  return isLocal && asked === 'PUT' && PART_OF_UPLOAD.test(url) && !headers['access-control-request-headers'];
}

/** fauxqs asks for every interface and lets any web page in, so its server is confined before it ever listens. */
function confine(fastify: Fastify): void {
  const listen = fastify.listen.bind(fastify);
  fastify.listen = (options) => listen({ ...options, host: LOOPBACK });
  fastify.addHook('onRequest', (request) =>
    isLetIn(request) ? Promise.resolve() : Promise.reject(new Error('Not for browsers')),
  );
}

/** A refusal is worded as SQS or S3 would, so that the SDK gives the handler its name. */
function guardWrites(fastify: Fastify, disk: Disk): void {
  fastify.addHook('onRequest', async ({ method, headers }) => {
    const isRead =
      ['GET', 'HEAD', 'OPTIONS'].includes(method) || /\.(Get|List)/.test(headers['x-amz-target'] ?? '');
    if (!isRead) await disk.admit();
  });
  fastify.setErrorHandler((error, { headers }, reply) => {
    if (!(error instanceof DiskFault)) throw error;
    const { name, message } = error;
    const [mediaType, body] = headers['x-amz-target']
      ? ['application/x-amz-json-1.0', JSON.stringify({ __type: name, message })]
      : ['application/xml', `<Error><Code>${name}</Code><Message>${message}</Message></Error>`];
    return reply.code(507).type(mediaType).send(body);
  });
}

interface ObjectStore {
  buckets: Map<string, Map<string, { key: string }>>;
  listObjects: (
    this: ObjectStore,
    bucket: string,
    options?: { prefix?: string; startAfter?: string; maxKeys?: number; delimiter?: string; marker?: string },
  ) => unknown;
}

/** fauxqs sorts a listing by locale but pages it by code unit, and so skips files. This is its inner module. */
async function listInKeyOrder(): Promise<void> {
  const module = new URL('s3/s3Store.js', import.meta.resolve('fauxqs'));
  const { prototype } = ((await import(module.href)) as { S3Store: { prototype: ObjectStore } }).S3Store;
  const { listObjects } = prototype;
  prototype.listObjects = function (bucket, options = {}) {
    const { prefix = '', marker = '', startAfter = marker, maxKeys = 1000, delimiter } = options;
    const all = this.buckets.get(bucket);
    if (!all || delimiter) return listObjects.call(this, bucket, options);
    const keys = [...all.keys()].filter((key) => key > startAfter && key.startsWith(prefix)).toSorted();
    const objects = keys.slice(0, maxKeys).map((key) => all.get(key));
    return { objects, commonPrefixes: [], isTruncated: keys.length > maxKeys };
  };
}
await listInKeyOrder();

export type QueuesAndFiles = FauxqsServer & { sqlite: Sqlite };

/** SQS and S3. */
export async function startQueuesAndFiles(
  dataDir: string,
  disk = new Disk(dataDir),
): Promise<QueuesAndFiles> {
  disk.watch(dataDir);
  const sqlite = new Sqlite(dataDir, disk);
  const prepare = (message: unknown) => {
    const { fastify } = message as { fastify: Fastify };
    confine(fastify);
    guardWrites(fastify, disk);
  };
  subscribe(FASTIFY_MADE, prepare);
  const starting = sqlite.adopt(() =>
    startFauxqs({ port: 0, logger: false, dataDir, defaultRegion: 'eu-north-1' }),
  );
  unsubscribe(FASTIFY_MADE, prepare);
  const server = await starting;
  try {
    invariant(new URL(server.address).hostname === LOOPBACK, 'fauxqs listens on loopback');
    await sqlite.compareWithWitness();
    return Object.assign(server, { sqlite });
  } catch (error) {
    await server.stop();
    throw error;
  }
}
