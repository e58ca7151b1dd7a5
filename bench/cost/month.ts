import { IBAN } from '../../cli/demo/sandbox.ts';
import { gridOf } from '../../domain/values/time/month-grid.ts';
import { camtEntry, camtStatement } from '../../simulator/story/camt.ts';
import { runMonth } from '../billing.ts';
import type { Cloud } from '../cloud/cloud.ts';
import type { Counts } from '../cloud/meter.ts';
import { combined, noCounts } from '../cloud/meter.ts';
import { Operator } from '../data/operator.ts';
import { meterFile } from '../data/use.ts';
import { upload } from '../import.ts';
import { agree } from '../timing.ts';
import { DAYS_A_MONTH, TICKS_A_MONTH } from './idle.ts';

const MONTHS_STORED = 12;
/** By clerks, customers and sellers together, for each point in a month. */
const READS_A_POINT = 5;
const MARCH = gridOf('2026-03').days;
const MIDDLE = 15;

interface Issued {
  items: { total: string; referenceNumber: string }[];
}

/**
 * A month of a tenant of `points`, by what it does. Each thing is done once on a tenant of `sample` points, with all the
 * work that follows from it, and its counts are multiplied. So is any fixed part of them, which errs on the high side.
 */
export async function countMonth(
  cloud: Cloud,
  points: number,
  sample: number,
): Promise<Record<string, Counts>> {
  const operator = await Operator.open(cloud, 'costed', sample, '2026-03-01T09:00:00+02:00');
  const counted = (work: () => Promise<unknown>) =>
    cloud.stores.meter.during(() => work().then(() => cloud.settle()));
  const times = points / sample;

  const records = await counted(() => signUp(operator));
  await operator.plantUse('2026-02');
  await runMonth(operator, '2026-02', true);
  cloud.dropEvents();
  for (const day of MARCH.slice(0, MIDDLE)) await operator.plantUse('2026-03', day);

  await counted(() => operator.setClock('2026-03-10T09:00:00+02:00'));
  const payments = await counted(() => payAll(operator));
  await counted(() => operator.setClock('2026-03-16T09:00:00+02:00'));
  const dailyJobs = await counted(() => operator.setClock('2026-03-17T09:00:00+02:00'));
  const dailyFile = await counted(() =>
    upload(operator, meterFile(operator.eics, '2026-03', MARCH[MIDDLE]!).bytes),
  );
  const tick = await counted(() => operator.setClock('2026-03-17T09:05:00+02:00'));

  for (const day of MARCH.slice(MIDDLE + 1)) await operator.plantUse('2026-03', day);
  await counted(() => operator.setClock('2026-04-01T09:00:00+03:00'));
  const drafts = await counted(() => runMonth(operator, '2026-03', false));
  const invoices = await counted(() => runMonth(operator, '2026-03', true));
  const reads = await counted(async () => {
    for (const { id } of operator.homes) await operator.clerk.get(`/invoices?customerId=${id}`);
  });

  const month = {
    'A meter file each day': combined([[dailyFile, times * DAYS_A_MONTH]]),
    'A pass of drafts': combined([[drafts, times]]),
    'Invoices, with their PDFs': combined([[invoices, times]]),
    'A payment for each': combined([[payments, times]]),
    "Reads of a customer's invoices": combined([[reads, times * READS_A_POINT]]),
    'Daily jobs': combined([[dailyJobs, times * DAYS_A_MONTH]]),
    Ticks: combined([[tick, TICKS_A_MONTH]]),
  };
  const { tableBytes, fileBytes } = combined([
    [records, times],
    ...Object.values(month).map((counts): [Counts, number] => [counts, MONTHS_STORED]),
  ]);
  const requestsOf = (counts: Counts) => ({ ...counts, tableBytes: 0, fileBytes: 0 });
  return {
    ...Object.fromEntries(Object.entries(month).map(([name, counts]) => [name, requestsOf(counts)])),
    'A year stored': { ...noCounts(), tableBytes, fileBytes },
  };
}

async function signUp({ clerk, homes }: Operator): Promise<void> {
  for (const { id, eic, customer, connection, contract } of homes) {
    await clerk.call('PUT', `/customers/${id}`, customer);
    await clerk.call('PUT', `/metering-points/${eic}`, connection);
    await clerk.call('PUT', `/contracts/${id}`, contract);
  }
}

async function payAll({ cloud, clerk, homes }: Operator): Promise<void> {
  const { items } = await clerk.get<Issued>('/invoices?month=2026-02&limit=1000');
  const entries = items.map(({ total, referenceNumber }) =>
    camtEntry(referenceNumber, '2026-03-09', total, referenceNumber),
  );
  await clerk.call('POST', '/bank-statements', Buffer.from(camtStatement(IBAN, entries)));
  await cloud.settle();
  const { balance } = await clerk.get<{ balance: string }>(`/customers/${homes.at(-1)!.id}/account`);
  agree('The balance after paying', Number(balance), 0);
}
