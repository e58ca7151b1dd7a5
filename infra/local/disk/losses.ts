import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { say } from '../../../domain/values/messages/message.ts';
import type { HealthProblem } from '../../../functions/platform/disk.ts';
import { writeWhole } from '../../../functions/platform/folder.ts';
import { logAt } from '../../../functions/platform/log.ts';

const NOTE = 'DATA-LOST.txt';

const HEADING = `Jaotus has found damage in this folder.
Saved changes such as payments may be missing, and invoice numbers that customers already have may be used again.
See "Lost data" in docs/running.md. Remove this file once that is dealt with.
`;

export const LOSS_PROBLEM: HealthProblem = {
  code: 'data-lost',
  detail: say('health.dataLost', { file: NOTE }),
};

export const hasLossNote = (dataDir: string) => existsSync(join(dataDir, NOTE));

const noteIn = (dataDir: string) => readFile(join(dataDir, NOTE), 'utf8').catch(() => undefined);

/** The note outlasts restarts, since what showed the loss does not. Only a person removes it. */
export async function noteLoss(dataDir: string, finding: string): Promise<void> {
  const note = (await noteIn(dataDir)) ?? HEADING;
  if (!note.includes(finding)) await writeWhole(dataDir, NOTE, `${note}\n- ${finding}\n`);
}

export async function logLosses(dataDir: string): Promise<void> {
  const note = await noteIn(dataDir);
  if (note !== undefined)
    logAt('WARN').error(`DATA LOST. ${note.replaceAll(/\s+/g, ' ').trim()}`, { code: 'data-lost' });
}
