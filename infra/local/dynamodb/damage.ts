import { readFile, readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { writeWhole } from '../../../functions/platform/folder.ts';
import { noteLoss } from '../disk/losses.ts';
import { checkUnlocked } from './dynalite.ts';
import { logOfRecords, readRecords } from './log-format.ts';

/**
 * Earlier releases went on writing after a failed write, and LevelDB would drop all of that as it opens. The records are
 * whole and only out of place, so a log that has such is written anew first.
 */
export async function salvageLogs(folder: string, dataDir: string): Promise<void> {
  for (const name of (await readdir(folder)).filter((one) => /^\d+\.log$/.test(one))) {
    const { records, astray } = readRecords(await readFile(join(folder, name)));
    if (astray === 0) continue;
    await checkUnlocked(folder);
    await noteLoss(
      dataDir,
      `The table's log ${name} was damaged, and the ${astray} writes after the damage have been recovered. ` +
        'If a full disk caused it, nothing that was answered as saved is lost.',
    );
    await writeWhole(folder, name, logOfRecords(records));
  }
}

/** LevelDB passes over damaged records when it opens, and tells only its own diary. */
export async function noteDrops(folder: string, dataDir: string, diaries: string[]): Promise<void> {
  for (const name of diaries) {
    const text = await readFile(join(folder, name), 'utf8').catch(() => '');
    const drops = [...text.matchAll(/^(\S+) .*: dropping (\d+) bytes/gm)];
    if (drops.length === 0) continue;
    const bytes = drops.reduce((total, [, , some]) => total + Number(some), 0);
    await noteLoss(
      dataDir,
      `LevelDB dropped ${bytes} bytes of the table's changes as corrupt, at ${drops[0]![1]}.`,
    );
  }
}
