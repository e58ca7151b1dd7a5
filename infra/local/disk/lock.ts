import { join } from 'node:path';
import { DatabaseSync } from 'node:sqlite';
import { CommandError } from '../../../domain/values/errors.ts';

const SQLITE_BUSY = 5;

export class FolderInUse extends CommandError {
  constructor(dataDir: string) {
    super(`another Jaotus is running on ${dataDir}`);
  }
}

/**
 * Keeps a second process off the folder, also while the table is closed to be mended. SQLite is how Node can take a lock
 * that ends with its process. The file stays empty, so it needs no space.
 */
export function lockFolder(dataDir: string) {
  const lock = new DatabaseSync(join(dataDir, 'lock'));
  try {
    lock.exec('PRAGMA journal_mode = MEMORY; BEGIN EXCLUSIVE');
  } catch (error) {
    lock.close();
    throw (error as { errcode?: number }).errcode === SQLITE_BUSY ? new FolderInUse(dataDir) : error;
  }
  return { stop: async () => lock.close() };
}
