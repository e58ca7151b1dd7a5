import { createHash, timingSafeEqual } from 'node:crypto';

export function sha256(...parts: (string | Uint8Array)[]): string {
  return parts.reduce((hash, part) => hash.update(part), createHash('sha256')).digest('hex');
}

export function matchesHash(secret: string, hash: string): boolean {
  return timingSafeEqual(Buffer.from(sha256(secret)), Buffer.from(hash));
}

/** Whether two values would be stored alike. */
export const isSame = (one: unknown, other: unknown) => JSON.stringify(one) === JSON.stringify(other);

/** Kept with a record, to tell a repeat of its request from another. */
export const requestHash = (request: object) => sha256(JSON.stringify(request)).slice(0, 32);
