import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { thousandthsOf } from '../domain/values/money.ts';
import { totalOfNumbers } from '../domain/values/shares.ts';
import type { Month } from '../domain/values/time/days.ts';
import { invoiceKey, invoiceNumbers, runs } from '../functions/invoicing/items.ts';
import { batchesOf } from '../functions/platform/batches.ts';
import type { Cloud } from './cloud/cloud.ts';
import type { Trace } from './cloud/meter.ts';
import type { Operator } from './data/operator.ts';
import type { handler as floorHandler } from './floor.ts';
import { agree, secondsOf } from './timing.ts';

/** From the request to the last invoice or draft. The events of the invoices wait. */
export async function runMonth(operator: Operator, month: Month, issue: boolean): Promise<void> {
  const { cloud, clerk } = operator;
  await clerk.call('POST', '/billing-runs', { month, issue });
  await cloud.relay();
  await cloud.work('invoicing/worker');
  const run = await operator.table('invoicing').find(runs.key(month));
  agree(`The bills of ${month}`, issue ? run!.issued : run!.drafts, operator.homes.length);
}

/** Times a tenant's second month, in which every account has a ledger to read and late interest to pay. */
export async function timeRun(operator: Operator) {
  const { cloud } = operator;
  await operator.plantAccounts();
  await operator.plantUse('2026-02');
  const usedWh = await operator.plantUse('2026-03');
  await runMonth(operator, '2026-02', true);
  await operator.setClock('2026-04-01T09:00:00+03:00');
  cloud.dropEvents();

  const trace: Trace = { got: new Map(), found: new Map(), queries: [], written: new Map() };
  cloud.stores.meter.trace = trace;
  let seconds = 0;
  const counts = await cloud.stores.meter.during(async () => {
    seconds = await secondsOf(() => runMonth(operator, '2026-03', true));
  });
  cloud.stores.meter.trace = undefined;
  agree('The Wh billed', await billedWh(operator, '2026-03'), usedWh);
  return { seconds, counts, trace };
}

async function billedWh(operator: Operator, month: Month): Promise<number> {
  const table = operator.table('invoicing');
  let total = 0;
  for (const numbers of batchesOf(await table.all(invoiceNumbers, { first: month }), 1000)) {
    const lines = (await table.getMany(numbers.map(invoiceKey))).flatMap(
      (stored) => stored!.data.invoice.lines,
    );
    const carried = lines.filter(({ code }) => code.startsWith('transmission'));
    total += totalOfNumbers(carried.map(({ quantity }) => thousandthsOf(quantity!)));
  }
  return total;
}

/** The run's own items are read again, and copies of those that it wrote go under other keys. */
export async function timeFloor(cloud: Cloud, { got, found, queries, written }: Trace) {
  const keysOf = (read: Trace['got']) => [...read.values()].map(({ pk, sk }) => ({ pk, sk }));
  const items = [...written.values()].map((item) => ({ ...item, pk: { S: `_${item.pk!.S as string}` } }));
  const file = join(cloud.folder, 'floor.json');
  await writeFile(file, JSON.stringify({ keys: keysOf(got), foundKeys: keysOf(found), queries, items }));

  const floor = await cloud.startProcess(fileURLToPath(new URL('floor.ts', import.meta.url)));
  const { answer } = await floor.call({ event: { file }, timeoutMs: Infinity }).finally(() => floor.stop());
  const { read, queried, done, ...seconds } = answer as Awaited<ReturnType<typeof floorHandler>>;
  cloud.dropEvents();
  agree('The items read', read, got.size + found.size);
  agree('The items queried', queried, found.size);
  agree('The items written', done, written.size);
  return seconds;
}
