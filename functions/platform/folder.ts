import { mkdir, open, rename, rm, writeFile } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import type { Settings } from './settings.ts';

const lastWrites = new Map<string, Promise<void>>();

/** Renamed into place, so that a reader of the folder never meets half a file. A power cut after it loses nothing. */
export async function writeWhole(
  folder: string,
  name: string,
  content: Uint8Array | string,
  { isPrivate = false } = {},
): Promise<void> {
  const partial = resolve(folder, `.${name}.partial`);
  async function write() {
    const made = await mkdir(dirname(partial), { recursive: true, mode: isPrivate ? 0o700 : undefined });
    try {
      await writeFile(partial, content, { flush: true, mode: isPrivate ? 0o600 : undefined });
      await rename(partial, join(folder, name));
    } catch (error) {
      await rm(partial, { force: true }).catch(() => {});
      throw error;
    }
    await syncFolders(dirname(partial), dirname(made ?? partial));
  }
  // Two writes of one name share their partial file, so they take turns.
  const turn = (lastWrites.get(partial) ?? Promise.resolve()).then(write, write);
  lastWrites.set(partial, turn);
  await turn.finally(() => lastWrites.get(partial) === turn && lastWrites.delete(partial));
}

/** A handler's write, of whose failure `/health` and the log tell. */
export function keepInFolder({ local }: Settings, ...file: Parameters<typeof writeWhole>): Promise<void> {
  const write = () => writeWhole(...file);
  return local?.disk?.writeInto(file[0], write) ?? write();
}

/** A new name is on disk only once its folder is. Windows cannot open a folder. */
export async function syncFolders(folder: string, upTo = folder): Promise<void> {
  if (process.platform === 'win32') return;
  const handle = await open(folder);
  await handle.sync().finally(() => handle.close());
  if (folder.length > upTo.length) await syncFolders(dirname(folder), upTo);
}
