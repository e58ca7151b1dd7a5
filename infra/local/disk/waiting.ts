import { setTimeout as sleep } from 'node:timers/promises';
import { CommandError } from '../../../domain/values/errors.ts';
import { say } from '../../../domain/values/messages/message.ts';
import { worded } from '../../../domain/values/messages/words.ts';
import { DISK_FAULTS } from '../../../functions/platform/disk.ts';
import { healthAnswer } from '../../../functions/platform/health.ts';
import { readerOf } from '../../../functions/platform/http/language.ts';
import { problem } from '../../../functions/platform/http/problem.ts';
import { logAt } from '../../../functions/platform/log.ts';
import type { LocalServer } from '../loopback.ts';
import { listen } from '../loopback.ts';
import { isOutOfRoom, keepReserve, releaseReserve, roomIn } from './room.ts';

const RETRY_MS = 1000;
const RESERVE_EVERY_MS = 5000;
const { status, cause } = DISK_FAULTS.DiskFull;
const WAITING = say('service.waitsForRoom', { cause });

/** Opening the stores takes some space. Without any, the reserve is given up, and failing that the port says why it waits. */
export async function whenThereIsRoom<Opened>(
  { dataDir, port, signal }: { dataDir: string; port: number; signal?: AbortSignal },
  open: () => Promise<Opened>,
): Promise<Opened> {
  let standIn: LocalServer | undefined;
  try {
    for (let tries = 0; ; tries++) {
      if (tries > 0 && signal?.aborted)
        throw new CommandError(`${worded(cause)}, so the service did not start`);
      try {
        return await open();
      } catch (error) {
        if (error instanceof CommandError || !(isOutOfRoom(error) || isFull(dataDir))) throw error;
      }
      if (tries === 0) await releaseReserve(dataDir);
      else {
        standIn ??= await startStandIn(port);
        await sleep(RETRY_MS);
      }
    }
  } finally {
    await standIn?.stop();
  }
}

/** SQLite tells of a full disk as any other failure, when it is its shared memory that cannot grow. */
function isFull(dataDir: string): boolean {
  const { freeBytes, floorBytes } = roomIn(dataDir);
  return freeBytes < floorBytes;
}

function startStandIn(port: number): Promise<LocalServer> {
  logAt('WARN').error(worded(WAITING), { code: 'disk-full' });
  return listen(port, async (request, response) => {
    const { statusCode, headers, body } =
      request.url === '/health'
        ? healthAnswer([{ code: 'disk-full', detail: WAITING }], readerOf(request))
        : problem(status, readerOf(request), WAITING);
    response.writeHead(statusCode, headers).end(body);
  });
}

/** Makes the reserve, and makes it again when there is room after it was given up. */
export async function holdReserve(dataDir: string) {
  const keep = () => keepReserve(dataDir).catch(() => {});
  await keep();
  const timer = setInterval(() => void keep(), RESERVE_EVERY_MS);
  return { stop: async () => clearInterval(timer) };
}
