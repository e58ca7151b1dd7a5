import type { Digest } from '../../domain/formats/regulator/digest.ts';
import { addInvoice, emptyDigest } from '../../domain/formats/regulator/digest.ts';
import { say } from '../../domain/values/messages/message.ts';
import { translatedOf } from '../../domain/values/messages/words.ts';
import { invoicesAfter } from '../invoicing/queries.ts';
import { done, dueAt, job } from '../platform/jobs/job.ts';
import type { Scope } from '../platform/scope.ts';
import { put } from '../platform/table/collection.ts';
import { OutOfTime, finishInTime } from '../platform/time-budget.ts';
import { DIGEST_JOB, digestedKey } from './items.ts';
import { getJson, putJson } from './json-files.ts';

/** A release that digests invoices otherwise takes a new name, and so starts anew from the invoices. */
const FILE = 'digest-1.json.gz';
const INVOICES_A_STEP = 400;

/** One that is ahead of the table's count may be of invoices that the table has lost, whose numbers are used again. */
async function storedDigest(scope: Scope): Promise<Digest> {
  const digested = (await scope.table.find(digestedKey)) ?? 0;
  const digest = await getJson<Digest>(scope, FILE);
  return digest && digest.invoices <= digested ? digest : emptyDigest();
}

async function caughtUp(scope: Scope): Promise<{ digest: Digest; isWhole: boolean }> {
  const digest = await storedDigest(scope);
  // Mostly there is nothing new, which one read shows.
  let limit = 1;
  const isWhole = await finishInTime(scope, async () => {
    const records = await invoicesAfter(scope, digest.invoices, limit);
    for (const { invoice, inputs } of records) addInvoice(digest, invoice, inputs.contracts, scope.pack);
    const hasMore = records.length === limit;
    limit = INVOICES_A_STEP;
    return hasMore;
  });
  return { digest, isWhole };
}

/** Of every invoice up to this moment: the stored digest, and those issued since. */
export async function digestOf(scope: Scope): Promise<Digest> {
  const { digest, isWhole } = await caughtUp(scope);
  if (!isWhole) throw new OutOfTime();
  return digest;
}

/** Any digest is true of the invoices that it has, so two builders at once can only cost each other some work. */
export const digestJob = job({
  ...DIGEST_JOB,
  title: translatedOf(say('job.invoiceDigest')),
  // Before the reports, which read it.
  priority: 'urgent',
  async step(scope) {
    const digested = (await scope.table.find(digestedKey)) ?? 0;
    if ((await invoicesAfter(scope, digested, 1)).length === 0) return done();
    const { digest, isWhole } = await caughtUp(scope);
    await putJson(scope, FILE, digest);
    return dueAt(isWhole ? undefined : scope.now, { writes: [put(digestedKey, digest.invoices)] });
  },
});
