import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import * as z from 'zod';
import { CommandError, quoted } from '../../domain/values/errors.ts';
import { latestVersionOf } from '../../functions/platform/table/collection.ts';
import type { Item } from '../../functions/platform/table/item.ts';
import { OUTBOX_INDEX } from '../../functions/platform/table/layout.ts';
import { jsonOf } from '../json.ts';
import type { Entry, Header, Piece } from './format.ts';
import { ARCHIVE_FORMAT, MAX_LINE_BYTES, PIECE_BYTES, header, line, versioned } from './format.ts';

export const damaged = (cause: string) => new CommandError(`the archive is damaged: ${cause}`);
const cutOff = () => new CommandError('the archive is cut off before its end');
const notAnArchive = () => new CommandError('the file is not an archive of jaotus backup');
const tooNew = (what: string, format: unknown, known: number) =>
  new CommandError(
    `${what} has format ${Number(format)}, and this release reads up to ${known}: use a newer one`,
  );

/** Each with its line feed. */
async function* linesOf(path: string): AsyncGenerator<Buffer> {
  let [parts, length]: [Buffer[], number] = [[], 0];
  const text = pipeline(createReadStream(path), createGunzip({ chunkSize: 2 ** 18 }), () => {});
  try {
    for await (let chunk of text as AsyncIterable<Buffer>) {
      for (let end; (end = chunk.indexOf('\n') + 1) > 0; chunk = chunk.subarray(end)) {
        yield Buffer.concat([...parts, chunk.subarray(0, end)]);
        [parts, length] = [[], 0];
      }
      parts.push(chunk);
      length += chunk.length;
      if (length > MAX_LINE_BYTES) throw damaged(`a line is over ${MAX_LINE_BYTES / 2 ** 20} MB`);
    }
  } catch (error) {
    const { code, message } = error as { code?: string; message: string };
    if (code === 'Z_BUF_ERROR') throw cutOff();
    if (code === 'Z_DATA_ERROR') throw message.includes('header check') ? notAnArchive() : damaged(message);
    throw error;
  }
  if (length > 0) throw cutOff();
}

function headerIn(bytes: Buffer): Header {
  const json = jsonOf(bytes);
  const format = versioned.safeParse(json).data?.jaotusBackup;
  if (!format) throw notAnArchive();
  if (format > ARCHIVE_FORMAT) throw tooNew('the archive', format, ARCHIVE_FORMAT);
  const { data } = header.safeParse(json);
  if (!data) throw damaged('its header cannot be read');
  return data;
}

/** Gives each entry to `take`. Only when this has answered is the archive known to be whole, and one tenant's alone. */
export async function readArchive(
  path: string,
  take: (entry: Entry, header: Header) => Promise<void> | void,
) {
  const hash = createHash('sha256');
  let [number, first, last]: [number, Header?, Piece?] = [0];
  let sha256: string | undefined;
  for await (const bytes of linesOf(path)) {
    number++;
    if (sha256) throw damaged(`line ${number} stands after its end`);
    if (first) {
      const { data: entry } = line.safeParse(jsonOf(bytes));
      if (!entry) throw damaged(`line ${number} cannot be read`);
      const piece = 'piece' in entry ? entry.piece : undefined;
      if (!follows(piece, last)) throw damaged(`line ${number} leaves a file incomplete`);
      last = piece;
      if ('sha256' in entry) {
        sha256 = hash.copy().digest('hex');
        if (entry.sha256 !== sha256) throw damaged('its checksum does not match');
      } else {
        checkOwner(entry, first.tenant, number);
        await take(entry, first);
      }
    } else first = headerIn(bytes);
    hash.update(bytes);
  }
  if (!first || !sha256) throw cutOff();
  return { header: first, sha256 };
}

/** A file's pieces stand together and in order. */
function follows(piece: Piece | undefined, last: Piece | undefined): boolean {
  if (piece && piece.bytes.length !== Math.min(PIECE_BYTES, piece.sizeBytes - piece.offset)) return false;
  if (!last || last.offset + PIECE_BYTES >= last.sizeBytes) return !piece?.offset;
  return (
    piece?.key === last.key &&
    piece.sizeBytes === last.sizeBytes &&
    piece.offset === last.offset + PIECE_BYTES
  );
}

function checkOwner(entry: Entry, tenant: string, number: number): void {
  const foreign = (what: string, name = '') =>
    new CommandError(`line ${number} has ${what} that is not the tenant ${tenant}'s: ${quoted(name)}`);
  if ('event' in entry) {
    if (entry.event.tenant !== tenant) throw foreign('an event', entry.event.tenant);
  } else if ('piece' in entry) {
    const { key } = entry.piece;
    if (!key.startsWith(`${tenant}/`) || /\/\.{0,2}(\/|$)/.test(key)) throw foreign('a file', key);
  } else {
    const pk = typeof entry.item.pk === 'string' ? entry.item.pk : undefined;
    if (!pk?.startsWith(`${tenant}#`)) throw foreign('a key', pk);
    checkItem(entry.item, number);
  }
}

const storedItem = z.object({ sk: z.string().min(1), format: z.number(), revision: z.string().min(1) });

function checkItem(item: Item, number: number): void {
  const [, owner = '', name = ''] = item.pk.split('#');
  const latest = latestVersionOf(owner, name);
  if (item.format > latest) throw tooNew(`the item on line ${number}`, item.format, latest);
  // With a shard it would be published at once, as an event of whichever tenant it names.
  if (!z.validate(storedItem, item) || OUTBOX_INDEX.partition in item)
    throw damaged(`line ${number} is not a stored item`);
}
