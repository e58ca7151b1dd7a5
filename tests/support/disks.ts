import { spawnSync } from 'node:child_process';
import { closeSync, openSync, rmSync, statfsSync, writeSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { onTestFinished, vi } from 'vitest';
import { WORKERS, nameOf } from '../../infra/topology.ts';
import { PLATFORM_TOKEN, request } from './api.ts';
import { scratchFolder } from './folders.ts';
import { JAOTUS, startProcess } from './processes.ts';
import { start } from './service.ts';

export const { Level } = createRequire(import.meta.resolve('dynalite'))('level');

/** A real file system of 64 MB. The test is skipped where the machine lets it mount none. */
export function smallDisk(skip) {
  const folder = scratchFolder();
  const mounted = spawnSync('mount', ['-t', 'tmpfs', '-o', 'size=64m', 'tmpfs', folder], {
    encoding: 'utf8',
  });
  if (mounted.status !== 0) skip(`a tmpfs cannot be mounted here: ${mounted.stderr ?? mounted.error}`);
  onTestFinished(() => void spawnSync('umount', ['--lazy', folder]));
  const filler = join(folder, 'filler');
  return {
    folder,
    fill(leaveMb = 0) {
      const { bavail, bsize } = statfsSync(folder);
      const file = openSync(filler, 'a');
      writeSync(file, Buffer.alloc(Math.max(0, bavail * bsize - leaveMb * 2 ** 20)));
      closeSync(file);
    },
    free: () => rmSync(filler),
  };
}

export const serve = (folder) =>
  startProcess([JAOTUS, 'serve', '--data', folder, '--port', '0'], {
    JAOTUS_PLATFORM_TOKEN: PLATFORM_TOKEN,
    JAOTUS_DYNAMODB_ENDPOINT: '',
    JAOTUS_SMTP_URL: '',
  });

/** In this process, and always on its own table. */
export async function startOn(dataDir, options = {}) {
  const service = await start({ dataDir, dynamoDb: undefined, ...options });
  onTestFinished(() => service.stop());
  return service;
}

/** Keeps the log off the screen. The answer gives what has been logged. */
export function watchLog() {
  const write = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
  onTestFinished(() => write.mockRestore());
  return () => write.mock.calls.map(([line]) => String(line)).join('');
}

export const healthOf = ({ url }) => request(`${url}/health`, 'GET');

export const pay = (tenant, id) =>
  tenant.try('PUT', `/payments/${id}`, { customerId: 'c1', amount: '1.00', receivedOn: '2025-09-01' });

export const paymentIds = async (tenant) =>
  (await tenant.list('/payments?limit=1000')).map(({ id }) => id).toSorted();

export async function deadLetters({ settings }) {
  const queues = WORKERS.map((spec) =>
    request(`${settings.local.endpoints.sqs}/_fauxqs/queues/${nameOf(spec)}-dead`, 'GET'),
  );
  return (await Promise.all(queues)).flatMap(({ body }) => body.messages.ready);
}
