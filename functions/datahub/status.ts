import * as z from 'zod';
import { feedFields } from '../../domain/formats/datahub/feed.ts';
import { wording } from '../../domain/values/messages/message.ts';
import { instantText } from '../../domain/values/time/local-time.ts';
import type { Scope } from '../platform/scope.ts';
import { startingWith } from '../platform/table/tenant-table.ts';
import { isLive, whyOutOfReach } from './hub/access.ts';
import type { Feed } from './items.ts';
import { itemsOf, trouble } from './items.ts';

const MAX_COUNTED = 1000;

const settings = z.object(feedFields.shape);

export const feedStatus = z
  .object({
    on: z.boolean(),
    unavailable: wording.optional().describe('Why it cannot be turned on'),
    settings: settings.optional(),
    reviewing: z.boolean().describe('It is still looking for what to send'),
    counts: z
      .object({ due: z.int(), sent: z.int(), refused: z.int() })
      .describe(`Of messages, each up to ${MAX_COUNTED}`),
    polledAt: z.string().optional(),
    pausedUntil: z.string().optional(),
    trouble: trouble.optional().describe('Why the hub cannot be reached'),
    pollTrouble: trouble.optional().describe('Why it refused the last poll'),
  })
  .meta({ id: 'Datahub' });

export async function statusOf(scope: Scope, feed: Feed | undefined): Promise<z.infer<typeof feedStatus>> {
  const unavailable = whyOutOfReach(scope);
  if (!feed) return { on: false, unavailable, reviewing: false, counts: { due: 0, sent: 0, refused: 0 } };
  const { table } = scope;
  const { unconfirmed, tasks, progressKey } = itemsOf(feed);
  const count = async (state: string) =>
    (await table.page(unconfirmed, { ...startingWith(`${state}#`), limit: MAX_COUNTED })).items.length;
  const [due, sent, refused, waiting, progress = {}] = await Promise.all([
    count('due'),
    count('sent'),
    count('refused'),
    table.page(tasks, { limit: 1 }),
    table.find(progressKey),
  ]);
  const on = isLive(scope, feed);
  const { polledAt, pausedUntil = 0 } = progress;
  return {
    on,
    unavailable,
    settings: settings.parse(feed),
    reviewing: on && (waiting.items.length > 0 || progress.edition !== feed.edition),
    counts: { due, sent, refused },
    polledAt: polledAt ? instantText(polledAt) : undefined,
    pausedUntil: pausedUntil > scope.now ? instantText(pausedUntil) : undefined,
    trouble: progress.trouble,
    pollTrouble: progress.pollTrouble,
  };
}
