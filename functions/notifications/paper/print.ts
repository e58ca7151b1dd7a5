import pMap from 'p-map';
import { channelFor } from '../../../domain/facts/contracts/channel.ts';
import { addressText } from '../../../domain/values/format.ts';
import { say } from '../../../domain/values/messages/message.ts';
import { translatedOf } from '../../../domain/values/messages/words.ts';
import { printBatchRequested } from '../../../events/delivery.ts';
import { findCustomers } from '../../contracts/queries.ts';
import { findInvoice, isCancelled } from '../../invoicing/queries.ts';
import { CONCURRENCY, batchesOf } from '../../platform/batches.ts';
import { dataIn } from '../../platform/erasing.ts';
import { putFile } from '../../platform/files.ts';
import { sha256 } from '../../platform/hash.ts';
import { done, job, more, when } from '../../platform/jobs/job.ts';
import type { Scope } from '../../platform/scope.ts';
import type { Stored } from '../../platform/table/collection.ts';
import { remove, update } from '../../platform/table/collection.ts';
import { withhold } from '../cancelled.ts';
import type { Notification } from '../items.ts';
import { deliveryAt, notifications } from '../items.ts';
import { operatorOf } from '../letter.ts';
import { sentEvents, sentFacts } from '../sent.ts';
import type { PrintBatch, Printed } from './items.ts';
import { PRINT_JOB, latestBatchKey, printBatches, printQueue } from './items.ts';
import type { Paper } from './print-file.ts';
import { FILE_LIMITS, printFile } from './print-file.ts';

/** Each takes up to three of a transaction's hundred items. */
const RECORDS_A_COMMIT = 30;

/**
 * Goes on with the running batch. A file is stored, then named in the batch, and only then are its documents recorded
 * as sent, so a step that is cut short loses and doubles nothing.
 */
export const printJob = job({
  ...PRINT_JOB,
  title: translatedOf(say('job.printing')),
  priority: 'normal',
  triggers: [when(printBatchRequested)],
  lease: true,
  async step(scope) {
    const id = await scope.table.find(latestBatchKey);
    const stored = id ? await scope.table.get(printBatches.key(id)) : undefined;
    if (stored?.data.status !== 'running') return done();
    const after = await (stored.data.unrecorded ? recordFile : addFile)(scope, stored.data);
    return more(undefined, { writes: [update(stored, after)] });
  },
});

async function addFile(scope: Scope, batch: PrintBatch): Promise<PrintBatch> {
  const { items } = await scope.table.page(printQueue, { after: batch.cursor, limit: FILE_LIMITS.documents });
  if (items.length === 0) return { ...batch, status: 'done' };
  const papers = await papersOf(scope, dataIn(items));
  if (papers.length === 0) return { ...batch, cursor: items.at(-1)!.data };

  const { bytes, documents, pages } = await printFile(papers, batch);
  // By its content, so that a worker that loses the race cannot write over the winner's file.
  const name = `print-batches/${batch.id}/${sha256(bytes).slice(0, 24)}.pdf`;
  await putFile(scope, name, bytes);
  const unrecorded = papers.slice(0, documents).map(({ id, to }) => ({ id, to: addressText(to.address) }));
  return {
    ...batch,
    files: [...batch.files, { name, documents, pages }],
    cursor: unrecorded.at(-1)!.id,
    unrecorded,
  };
}

async function waitingOf({ table }: Scope, ids: string[]): Promise<Stored<Notification>[]> {
  const stored = await table.getMany(ids.map((id) => notifications.key(id)));
  return stored.flatMap((one) => (one?.data.status === 'to-print' ? [one] : []));
}

/** One whose customer has since left paper goes back to be sent the new way, and a cancelled invoice is dropped. */
async function papersOf(scope: Scope, ids: string[]): Promise<Paper[]> {
  const waiting = await waitingOf(scope, ids);
  const customers = await findCustomers(
    scope,
    waiting.map(({ data }) => data.customerId!),
  );
  const paperOf = async (stored: Stored<Notification>): Promise<Paper[]> => {
    const { id, customerId, invoiceNumber, wording } = stored.data;
    const to = customers.get(customerId!)!;
    const invoice = invoiceNumber ? await findInvoice(scope, invoiceNumber) : undefined;
    if (invoice && (await isCancelled(scope, invoice))) {
      await withhold(scope, stored);
      return [];
    }
    if (channelFor(invoiceNumber ? 'invoice' : 'notice', to) !== 'paper') {
      const due = update(stored, { ...stored.data, status: 'due', attempts: 0 });
      await scope.table.commitRetrying([due, remove(printQueue.key(id)), ...deliveryAt(id, scope.now)]);
      return [];
    }
    if (invoice) return [{ id, to, invoice }];
    return [{ id, to, letter: { ...wording!, operator: operatorOf(scope) } }];
  };
  return (await pMap(waiting, paperOf, CONCURRENCY)).flat();
}

async function recordFile(scope: Scope, { unrecorded = [], ...batch }: PrintBatch): Promise<PrintBatch> {
  for (const some of batchesOf(unrecorded, RECORDS_A_COMMIT)) await recordSent(scope, batch.id, some);
  return batch;
}

async function recordSent(scope: Scope, printBatchId: string, printed: Printed[]): Promise<void> {
  const addresses = new Map(printed.map(({ id, to }) => [id, to]));
  const changeOf = async (stored: Stored<Notification>) => {
    const { id, invoiceNumber } = stored.data;
    const facts = sentFacts(
      scope,
      'paper',
      invoiceNumber ? await findInvoice(scope, invoiceNumber) : undefined,
    );
    const sent: Notification = {
      ...stored.data,
      ...facts,
      status: 'sent',
      to: addresses.get(id),
      printBatchId,
    };
    return { writes: [update(stored, sent), remove(printQueue.key(id))], events: sentEvents(sent) };
  };
  const changes = await pMap(await waitingOf(scope, [...addresses.keys()]), changeOf, CONCURRENCY);
  await scope.table.commit(
    changes.flatMap(({ writes }) => writes),
    changes.flatMap(({ events }) => events),
  );
}
