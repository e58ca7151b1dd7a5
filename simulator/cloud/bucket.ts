import { Readable } from 'node:stream';
import type { Service } from './wire.ts';
import type { World } from './world.ts';
import { checkWall } from './world.ts';

/** Every invoice seems to have its PDF already, as drawing them would take most of a run's time. */
const ANY_PDF = Buffer.from('%PDF-');

const answer = (statusCode: number, bytes: Uint8Array = new Uint8Array()) => ({
  statusCode,
  headers: {},
  body: Readable.from([bytes]),
});
const refusal = (statusCode: number, code: string, message: string) =>
  answer(statusCode, Buffer.from(`<Error><Code>${code}</Code><Message>${message}</Message></Error>`));

/** S3's PutObject and GetObject, in memory. */
export function bucketService(world: World): Service {
  const files = new Map<string, Uint8Array>();
  return {
    isWrite: ({ method }) => method !== 'GET',
    throttled: () => refusal(503, 'SlowDown', 'Simulated: throttled'),
    serve({ method, path, body }, caller) {
      const key = path.split('/').slice(2).join('/');
      checkWall(world, caller, [key]);
      if (!key || !['GET', 'PUT'].includes(method))
        return refusal(400, 'NotImplemented', `The simulator has no ${method} ${path}`);
      if (method === 'PUT') {
        files.set(key, body);
        return answer(200);
      }
      const file = /\/invoices\/[\w.]+\.pdf$/.test(key) ? ANY_PDF : files.get(key);
      return file ? answer(200, file) : refusal(404, 'NoSuchKey', 'There is no such file');
    },
  };
}
