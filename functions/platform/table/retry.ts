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
