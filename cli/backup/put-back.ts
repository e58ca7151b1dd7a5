import type { CompletedPart } from '@aws-sdk/client-s3';
import pMap from 'p-map';
import { CommandError } from '../../domain/values/errors.ts';
import { CONCURRENCY } from '../../functions/platform/batches.ts';
import { writeBatches } from '../../functions/platform/table/client.ts';
import type { Item } from '../../functions/platform/table/item.ts';
import { restoringKey, tenantKey } from '../../functions/tenancy/items.ts';
import type { Target } from '../target/target.ts';
import { arrivingEvent, arrivingItem, arrivingTenant } from './arrival.ts';
import type { Claim } from './claim.ts';
import { claimTenant } from './claim.ts';
import type { Contents } from './contents.ts';
import type { Piece } from './format.ts';
import { PIECE_BYTES } from './format.ts';
import { readArchive } from './read-archive.ts';
import { filesOf, isIn, itemsOf } from './tenant-data.ts';

const ENTRIES_AT_ONCE = 200;

/** `contents` is what verifying the archive gave. */
export async function putBack(target: Target, path: string, contents: Contents): Promise<void> {
  const { id } = contents.tenant;
  const claim = await claimTenant(target, id);
  // They may be of another archive.
  if (claim.hasLeftovers) await removeLeftovers(target, id, claim);

  const putPiece = pieceWriter(target);
  let [items, pieces, pieceBytes]: [Item[], Piece[], number] = [[], [], 0];
  const flush = async () => {
    await claim.check();
    const puts = items.map((Item) => ({ PutRequest: { Item } }));
    await writeBatches(target.dynamo, target.tableName, puts);
    await pMap(pieces, putPiece, CONCURRENCY);
    [items, pieces, pieceBytes] = [[], [], 0];
  };
  const changed = new CommandError('the archive changed while it was restored: run this again');
  const { sha256 } = await readArchive(path, async (entry, header) => {
    if (header.tenant !== id) throw changed;
    if ('piece' in entry) {
      pieces.push(entry.piece);
      pieceBytes += entry.piece.bytes.length;
    } else if ('event' in entry) items.push(arrivingEvent(entry.event));
    else if (!isIn(id, entry.item, tenantKey.collection)) items.push(arrivingItem(id, entry.item));
    // A full piece ends its group, so those of one file go in order.
    if (items.length + pieces.length >= ENTRIES_AT_ONCE || pieceBytes >= PIECE_BYTES) await flush();
  });
  if (sha256 !== contents.sha256) throw changed;
  await flush();
  await claim.finish(arrivingTenant(contents.tenant, contents.header));
}

function pieceWriter({ s3, bucketName: Bucket }: Target) {
  const uploads = new Map<string, { UploadId?: string; Parts: CompletedPart[] }>();
  return async ({ key: Key, sizeBytes, offset, bytes: Body }: Piece): Promise<void> => {
    if (sizeBytes <= PIECE_BYTES) {
      await s3.putObject({ Bucket, Key, Body });
      return;
    }
    if (offset === 0) {
      const { UploadId } = await s3.createMultipartUpload({ Bucket, Key });
      uploads.set(Key, { UploadId, Parts: [] });
    }
    const { UploadId, Parts } = uploads.get(Key)!;
    const PartNumber = Parts.length + 1;
    const { ETag } = await s3.uploadPart({ Bucket, Key, UploadId, PartNumber, Body });
    Parts.push({ PartNumber, ETag });
    if (offset + Body.length < sizeBytes) return;
    await s3.completeMultipartUpload({ Bucket, Key, UploadId, MultipartUpload: { Parts } });
    uploads.delete(Key);
  };
}

async function removeLeftovers(target: Target, id: string, claim: Claim): Promise<void> {
  for await (const keys of itemsOf(target, id, ['pk', 'sk'])) {
    const leftovers = keys.filter((key) => !isIn(id, key, restoringKey.collection));
    await claim.check();
    const deletes = leftovers.map((Key) => ({ DeleteRequest: { Key } }));
    await writeBatches(target.dynamo, target.tableName, deletes);
  }
  for await (const files of filesOf(target, id)) {
    await claim.check();
    await pMap(
      files,
      ({ key: Key }) => target.s3.deleteObject({ Bucket: target.bucketName, Key }),
      CONCURRENCY,
    );
  }
}
