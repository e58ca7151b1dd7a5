import { outboxQuery } from '../../functions/platform/relay.ts';
import type { Settings } from '../../functions/platform/settings.ts';
import { platformQuery } from '../../functions/platform/table/client.ts';
import { OUTBOX_INDEX, OUTBOX_SHARDS } from '../../functions/platform/table/layout.ts';
import type { Background } from './background.ts';
import type { WireItem } from './dynamodb/dynalite.ts';
import type { Invoke } from './invoke.ts';

const BATCH_SIZE = 100;
const BATCHES_AT_ONCE = 2;

/** The table's stream, filtered as on AWS. Records wait their turn, so a storm of events cannot use up the sockets. */
export function streamTo(relay: Invoke, background: Background): (items: WireItem[]) => void {
  const waiting: WireItem[] = [];
  let readers = 0;

  async function read() {
    readers++;
    try {
      while (waiting.length > 0 && !background.isHalted) {
        const batch = waiting.splice(0, BATCH_SIZE);
        await relay({ Records: batch.map((NewImage) => ({ eventName: 'INSERT', dynamodb: { NewImage } })) });
      }
    } finally {
      readers--;
    }
  }

  return (items) => {
    // The sweep that follows a pause finds these in the outbox.
    if (background.isHalted) return;
    waiting.push(...items.filter((item) => item[OUTBOX_INDEX.partition]));
    if (waiting.length > 0 && readers < BATCHES_AT_ONCE) background.run(read);
  };
}

export async function isOutboxEmpty(settings: Settings): Promise<boolean> {
  for (const shard of OUTBOX_SHARDS) {
    const pages = platformQuery(settings, { ...outboxQuery(shard), Limit: 1 });
    for await (const items of pages) if (items.length > 0) return false;
  }
  return true;
}
