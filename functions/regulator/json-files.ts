import { gunzipSync, gzipSync } from 'node:zlib';
import { getFile } from '../platform/files.ts';
import { putLargeFile } from '../platform/large-files.ts';
import type { Storage } from '../platform/scope.ts';

export const putJson = (storage: Storage, name: string, data: unknown) =>
  putLargeFile(storage, name, gzipSync(JSON.stringify(data)));

export async function getJson<Data>(storage: Storage, name: string): Promise<Data | undefined> {
  const bytes = await getFile(storage, 'exports', name);
  return bytes && (JSON.parse(gunzipSync(bytes).toString()) as Data);
}
