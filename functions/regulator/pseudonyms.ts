import { createCipheriv, createDecipheriv, createHmac, randomBytes } from 'node:crypto';
import type { Pseudonyms } from '../../domain/formats/regulator/columns.ts';
import { memoized } from '../../domain/values/cache.ts';
import { isEic } from '../../domain/values/identifiers.ts';
import type { Storage } from '../platform/scope.ts';
import { create } from '../platform/table/collection.ts';
import { retryOnConflict } from '../platform/table/retry.ts';
import { pseudonymKey } from './items.ts';

/** An EIC is exactly one AES block. So no two points share a pseudonym, and the operator can look one up again. */
const CIPHER = 'aes-256-ecb';

export async function pseudonymsOf({
  table,
}: Storage): Promise<Pseudonyms & { eicOf(point: string): string | undefined }> {
  const secret = await retryOnConflict(async () => {
    const known = await table.find(pseudonymKey);
    if (known) return known;
    const made = randomBytes(32).toString('hex');
    await table.commit([create(pseudonymKey, made)]);
    return made;
  });
  const keyed = (text: string) => createHmac('sha256', secret).update(text).digest();
  const pointKey = keyed('points');
  const hashed = (prefix: string) =>
    memoized((id: string) => `${prefix}-${keyed(`${prefix} ${id}`).toString('hex', 0, 8)}`);
  return {
    point: (eic) => `P-${createCipheriv(CIPHER, pointKey, null).update(eic, 'latin1', 'hex')}`,
    outage: hashed('O'),
    request: hashed('R'),
    eicOf(point) {
      const eic = createDecipheriv(CIPHER, pointKey, null)
        .setAutoPadding(false)
        .update(point.slice(2), 'hex', 'latin1');
      return isEic(eic) ? eic : undefined;
    },
  };
}
