import { setTimeout as sleep } from 'node:timers/promises';
import { PlainError } from '../../../domain/values/errors.ts';

/** Someone else changed what a write was conditional on. Nothing was written. */
export class WriteConflict extends Error {}

const MAX_ATTEMPTS = 20;

function backOff(attempt: number): Promise<void> {
  return sleep(Math.random() * Math.min(500, 10 * 2 ** attempt));
}

/** Runs a read, decide and write again from the top until its write goes through. */
export async function retryOnConflict<Result>(work: () => Promise<Result>): Promise<Result> {
  for (let attempt = 1; ; attempt++) {
    try {
      return await work();
    } catch (error) {
      if (!(error instanceof WriteConflict) || attempt === MAX_ATTEMPTS) throw error;
      await backOff(attempt);
    }
  }
}

/** For work that whoever came first will finish. Undefined if someone did. */
export function unlessConflict<Result>(work: Promise<Result>): Promise<Result | undefined> {
  return work.catch((error: unknown) => {
    if (error instanceof WriteConflict) return undefined;
    throw error;
  });
}

/** Takes back what was prepared for a write that lost. After any other error the write may have gone through. */
export function undoOnConflict(write: Promise<void>, undo: () => Promise<void>): Promise<void> {
  return write.catch(async (error: unknown) => {
    if (error instanceof WriteConflict) await undo();
    throw error;
  });
}

/** For what a write rests on but cannot be conditional on. If that has changed, the work is done again. */
export function requireUnchanged(isUnchanged: boolean, what: string): void {
  if (!isUnchanged) throw new WriteConflict(`Someone else changed ${what}`);
}

/** DynamoDB may do only part of a batch. `send` answers with what is left, and that is sent again. */
export async function untilProcessed<Request>(
  requests: Request[],
  send: (requests: Request[]) => Promise<Request[] | undefined>,
): Promise<void> {
  let left = (await send(requests)) ?? [];
  for (let attempt = 1; left.length > 0; attempt++) {
    if (attempt === MAX_ATTEMPTS) throw new PlainError('DynamoDB keeps leaving part of a batch undone');
    await backOff(attempt);
    left = (await send(left)) ?? [];
  }
}
