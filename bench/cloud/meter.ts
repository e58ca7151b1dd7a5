import { OUTBOX_INDEX } from '../../functions/platform/table/layout.ts';
import type { WireItem } from '../../infra/local/dynamodb/dynalite.ts';
import { itemSize } from '../../infra/local/dynamodb/dynalite.ts';

export const noCounts = () => ({
  writeUnits: 0,
  readUnits: 0,
  /** Calls to the table, the bucket and the bus. */
  storeCalls: 0,
  events: 0,
  queueRequests: 0,
  apiCalls: 0,
  lambdaCalls: 0,
  gbSeconds: 0,
  filePuts: 0,
  /** Stored, less what was removed. */
  tableBytes: 0,
  fileBytes: 0,
});
export type Counts = ReturnType<typeof noCounts>;

export function combined(parts: [counts: Counts, times: number][]): Counts {
  const total = noCounts();
  for (const [counts, times] of parts)
    for (const name of Object.keys(total) as (keyof Counts)[]) total[name] += counts[name] * times;
  return total;
}

interface Action {
  Item?: WireItem;
  Key?: WireItem;
}

interface Input extends Action {
  TransactItems?: Record<string, Action>[];
  RequestItems?: Record<string, Record<string, Action>[] | { Keys: WireItem[] }>;
}

interface Output {
  Item?: WireItem;
  Items?: WireItem[];
  Responses?: Record<string, WireItem[]>;
}

/** The distinct items that some work has read by their keys, found by queries, and written. */
export interface Trace {
  got: Map<string, WireItem>;
  found: Map<string, WireItem>;
  /** Those that found anything, each limited to what it found then. */
  queries: object[];
  written: Map<string, WireItem>;
}

const ITEM_OVERHEAD_BYTES = 100;
const nameOf = ({ pk, sk }: WireItem) => `${pk!.S as string} ${sk!.S as string}`;
const unitsOf = (bytes: number, kilobytes: number) => Math.max(1, Math.ceil(bytes / (1024 * kilobytes)));
const bytesIn = (items: WireItem[]) => items.reduce((bytes, item) => bytes + itemSize(item), 0);

/** Counts what AWS charges for. Every read is taken as a consistent one. */
export class Meter {
  readonly counts = noCounts();
  trace?: Trace;
  onPut?: (partition: string) => void;
  readonly #items = new Map<string, { bytes: number; copies: number }>();
  readonly #files = new Map<string, number>();

  async during(work: () => Promise<unknown>): Promise<Counts> {
    const before = { ...this.counts };
    await work();
    return combined([
      [this.counts, 1],
      [before, -1],
    ]);
  }

  tableCall(operation: string, input: Input, output: Output): void {
    this.counts.storeCalls++;
    const [batch = []] = Object.values(input.RequestItems ?? {});
    const inBatch = Array.isArray(batch) ? batch : [];
    if (operation === 'PutItem' || operation === 'DeleteItem') this.#write(input, 1);
    for (const request of inBatch) this.#write(Object.values(request)[0]!, 1);
    for (const request of input.TransactItems ?? []) this.#write(Object.values(request)[0]!, 2);

    const found = [output.Item ?? [], output.Items ?? [], ...Object.values(output.Responses ?? {})].flat();
    if (operation === 'GetItem' || operation === 'Query') this.counts.readUnits += unitsOf(bytesIn(found), 4);
    if ('Keys' in batch)
      this.counts.readUnits += found.reduce(
        (units, item) => units + unitsOf(itemSize(item), 4) - 1,
        batch.Keys.length,
      );
    // A job's own records are no work that a run must do, and are gone when it ends.
    if (found.some(({ pk }) => (pk!.S as string).endsWith('#job'))) return;
    for (const item of found) this.trace?.[operation === 'Query' ? 'found' : 'got'].set(nameOf(item), item);
    if (operation === 'Query' && found.length > 0)
      this.trace?.queries.push({ ...input, Limit: found.length });
  }

  /** A list costs as much as a put. */
  fileCall(method: string, url: string, bytes: number): void {
    const [path = '', query = ''] = url.split('?');
    this.counts.storeCalls++;
    if (method === 'PUT' || method === 'POST' || query.includes('list-type')) this.counts.filePuts++;
    if (method !== 'PUT' && method !== 'DELETE') return;
    this.counts.fileBytes += bytes - (this.#files.get(path) ?? 0);
    this.#files.set(path, bytes);
  }

  /** A write costs by the larger of the old item and the new, and once more if the outbox's index has a copy. */
  #write({ Item, Key }: Action, times: number): void {
    const name = nameOf((Item ?? Key)!);
    const old = this.#items.get(name);
    const now = Item && { bytes: itemSize(Item), copies: Item[OUTBOX_INDEX.partition] ? 2 : 1 };
    const inIndex = ((now ?? old)?.copies ?? 1) - 1;
    const stored = (item?: { bytes: number }) => (item ? item.bytes + ITEM_OVERHEAD_BYTES : 0);
    this.counts.writeUnits += unitsOf(Math.max(old?.bytes ?? 0, now?.bytes ?? 0), 1) * (times + inIndex);
    this.counts.tableBytes += stored(now) - stored(old);
    if (now) this.#items.set(name, now);
    else this.#items.delete(name);
    if (!Item) return;
    this.trace?.written.set(name, Item);
    this.onPut?.(Item.pk!.S as string);
  }
}
