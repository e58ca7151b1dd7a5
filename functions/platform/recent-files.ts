import * as z from 'zod';
import { line } from '../../domain/values/fields.ts';
import { DAY_MS } from '../../domain/values/time/days.ts';
import { instantText } from '../../domain/values/time/local-time.ts';
import type { Scope } from './scope.ts';
import type { Write } from './table/collection.ts';
import { collection, inEveryContext, put } from './table/collection.ts';

const KEPT_MS = 400 * DAY_MS;

export const fileName = line(200).optional().describe('What the list of recent files calls it');

export const recentFile = z
  .object({
    kind: z.enum(['meter-data', 'spot-prices', 'bank-statement']),
    id: z.string().optional().describe('Of the import or the statement'),
    fileName: z.string().optional(),
    takenAt: z.string(),
    rows: z.int().describe("Rows, quarter-hours or a statement's entries"),
  })
  .meta({ id: 'RecentFile' });
type RecentFile = z.infer<typeof recentFile>;

/** Newest first, by real time, as a sandbox's clock stands still. */
export const recentFilesOf = inEveryContext((owner) => collection(owner, 'recent-file', recentFile));

export function noteFile({ table, now }: Scope, file: Omit<RecentFile, 'takenAt'>): Write {
  const key = recentFilesOf(table.owner).key(
    String(Number.MAX_SAFE_INTEGER - Date.now()),
    file.id ?? file.kind,
  );
  return { ...put(key, { ...file, takenAt: instantText(now) }), expiresAt: Date.now() + KEPT_MS };
}
