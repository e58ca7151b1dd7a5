import { TooLarge } from '../../domain/values/errors.ts';
import { say } from '../../domain/values/messages/message.ts';

export interface PackFile {
  name: string;
  text: string;
}

/** `values` and `characters` are counted with the aliases written out. */
export const LIMITS = {
  files: 30,
  kilobytes: 256,
  depth: 16,
  values: 50_000,
  characters: 1_000_000,
  faults: 100,
};

export function checkSize(bytesOfEach: number[]): void {
  if (bytesOfEach.length > LIMITS.files) throw new TooLarge(say('pack.tooManyFiles', { most: LIMITS.files }));
  if (bytesOfEach.reduce((total, bytes) => total + bytes, 0) > LIMITS.kilobytes * 1024) {
    throw new TooLarge(say('pack.filesTooLarge', { kilobytes: LIMITS.kilobytes }));
  }
}
