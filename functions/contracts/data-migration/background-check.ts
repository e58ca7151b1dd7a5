import { randomUUID } from 'node:crypto';
import { Refusal } from '../../../domain/values/errors.ts';
import { dataMigrationCheckRequested } from '../../../events/data-migration.ts';
import type { Scope, Storage } from '../../platform/scope.ts';
import { FaultyFile, acceptFile } from './accept.ts';
import { checkFile } from './check.ts';
import { findHeld, hold, joinedParts } from './held-files.ts';
import type { Check } from './views.ts';

type Request = Pick<Check, 'parts' | 'save' | 'columns'>;

const keep = (storage: Storage, check: Check) =>
  hold(storage, `check-${check.id}`, Buffer.from(JSON.stringify(check)));

export async function findCheck(storage: Storage, id: string): Promise<Check | undefined> {
  const bytes = await findHeld(storage, `check-${id}`);
  return bytes && (JSON.parse(Buffer.from(bytes).toString()) as Check);
}

/** Tens of thousands of rows may take longer to check than a request may last. */
export async function requestCheck(storage: Storage, request: Request): Promise<Check> {
  const check: Check = { id: randomUUID(), status: 'checking', ...request };
  await keep(storage, check);
  await storage.table.commit([], [dataMigrationCheckRequested.of({ checkId: check.id })]);
  return check;
}

export async function workCheck(scope: Scope, id: string): Promise<void> {
  const check = await findCheck(scope, id);
  if (check?.status === 'checking')
    await keep(scope, { ...check, status: 'done', ...(await outcomeOf(scope, check)) });
}

async function outcomeOf(scope: Scope, { parts, save, columns }: Request): Promise<Partial<Check>> {
  try {
    const bytes = await joinedParts(scope, parts);
    return save
      ? { move: await acceptFile(scope, bytes, columns) }
      : { report: (await checkFile(scope, bytes, columns)).report };
  } catch (error) {
    if (error instanceof FaultyFile) return { report: error.report };
    if (error instanceof Refusal) return { refusal: error.reason };
    throw error;
  }
}
