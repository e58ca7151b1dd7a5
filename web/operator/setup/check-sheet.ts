import type { Answer } from '../../api/client.ts';
import { Problem, call } from '../../api/client.ts';
import { t } from '../../words/language.ts';

export type Check = Answer<'GET /moving-in/checks/{id}'>;
export type Report = NonNullable<Check['report']>;

const PART_BYTES = 4 * 2 ** 20;
const MAX_BYTES = 5 * PART_BYTES;
const POLL_MS = 700;

/** In the background whatever its size, as a large file outlasts a request. Parts expire, so each check sends them anew. */
export async function checkSheet(file: Blob, save: boolean, columns?: string[]): Promise<Check> {
  if (file.size > MAX_BYTES) throw new Problem(413, t('setup.fileIsTooLarge'));
  const parts: string[] = [];
  for (let at = 0; at === 0 || at < file.size; at += PART_BYTES) {
    parts.push((await call('POST /moving-in/parts', { body: file.slice(at, at + PART_BYTES) })).id);
  }
  let check = await call('POST /moving-in/checks', { body: { parts, save, columns } });
  while (check.status === 'checking') {
    await new Promise((resolve) => setTimeout(resolve, POLL_MS));
    check = await call('GET /moving-in/checks/{id}', { params: { id: check.id } });
  }
  if (check.refusal) throw new Problem(422, check.refusal);
  return check;
}
