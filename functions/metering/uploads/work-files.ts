import { PlainError } from '../../../domain/values/errors.ts';
import { getFile, putFile } from '../../platform/files.ts';
import type { Storage } from '../../platform/scope.ts';
import { PART_BYTES, folderOf } from './items.ts';

export const workFolderOf = (uploadId: string) => `${folderOf(uploadId)}work/`;

/**
 * What one step of an upload leaves for later ones. A step writes the same bytes whoever does it and however often,
 * and nothing reads them until the upload's item has moved past that step.
 */
export class WorkFiles {
  readonly #storage: Storage;
  readonly #folder: string;

  constructor(storage: Storage, uploadId: string) {
    this.#storage = storage;
    this.#folder = workFolderOf(uploadId);
  }

  /** In pieces, as the local S3 takes 11 MiB at most. The last piece is the one that is not full. */
  async put(name: string, bytes: Uint8Array): Promise<void> {
    for (let piece = 0; piece * PART_BYTES <= bytes.length; piece++) {
      const content = bytes.subarray(piece * PART_BYTES, (piece + 1) * PART_BYTES);
      await putFile(this.#storage, `${this.#folder}${name}.${piece}`, content);
    }
  }

  async get(name: string): Promise<Uint8Array> {
    const pieces: Uint8Array[] = [];
    do {
      const piece = await getFile(this.#storage, 'metering', `${this.#folder}${name}.${pieces.length}`);
      if (!piece) throw new PlainError(`The working file ${this.#folder}${name} is gone`);
      pieces.push(piece);
    } while (pieces.at(-1)!.length === PART_BYTES);
    return Buffer.concat(pieces);
  }

  putJson(name: string, data: unknown): Promise<void> {
    return this.put(name, Buffer.from(JSON.stringify(data)));
  }

  async getJson<Data>(name: string): Promise<Data> {
    return JSON.parse(new TextDecoder().decode(await this.get(name))) as Data;
  }
}
