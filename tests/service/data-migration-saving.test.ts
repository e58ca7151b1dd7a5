import { expect, test } from 'vitest';
import { acceptFile } from '../../functions/contracts/data-migration/accept.ts';
import { dataMigrationJob } from '../../functions/contracts/data-migration/work.ts';
import { runNow } from '../../functions/platform/jobs/run.ts';
import { openScope } from '../../functions/platform/scope.ts';
import { TenantTable } from '../../functions/platform/table/tenant-table.ts';
import { Tenant } from '../support/api.ts';
import { home, homes, moveIn, sheet } from '../support/data-migration.ts';
import { POINT, eicOf, hourlyCsv } from '../support/fixtures.ts';
import { useService } from '../support/service.ts';

const service = useService();

test('contracts moved in after a run are all billed for the months that they reach back to', async () => {
  const tenant = await Tenant.create(service);
  await tenant.addHomes(1, '2025-07', '2025-08');
  await tenant.bill('2025-07');
  const reading = { 'Näidu kuupäev': '30.06.2025', Näit: '5' };
  await moveIn(tenant, sheet([home(2, { ...reading, 'Lepingu algus': '1.08.2025' }), home(3, reading)]));
  await tenant.post('/meter-data', hourlyCsv([eicOf(2), eicOf(3)], '2025-07', '0.5', '2025-08'));
  const invoices = await tenant.bill('2025-08');
  const monthsOf = ({ lines }) =>
    [...new Set(lines.map(({ month }) => month))]
      .toSorted((one: string, other: string) => one.localeCompare(other))
      .join();
  expect(Object.fromEntries(invoices.map((invoice) => [invoice.customerId, monthsOf(invoice)]))).toEqual({
    c1: '2025-08',
    c2: '2025-08',
    c3: '2025-07,2025-08',
  });
  for (const number of [2, 3])
    expect(await tenant.list(`/metering-points/${eicOf(number)}/readings`)).toHaveLength(1);
});

test('a file in parts is the same file', async () => {
  const tenant = await Tenant.create(service);
  const file = Buffer.from(sheet(homes(3)));
  const sent = [file.subarray(0, 300), file.subarray(300)].map((part) =>
    tenant.send('POST', '/moving-in/parts', part),
  );
  const parts = (await Promise.all(sent)).map(({ id }) => id).join(',');
  const { id } = await tenant.post(`/moving-in?parts=${parts}`);
  expect(await tenant.post('/moving-in', file)).toMatchObject({ id, repeated: true, rowsDone: 3 });
  const other = await Tenant.create(service);
  expect((await other.try('POST', `/moving-in?parts=${parts}`)).body.detail).toContain('there is no part');
});

test('a check in the background ends in a report, a move or a refusal', async () => {
  const tenant = await Tenant.create(service);
  const checked = async (file, save) => {
    const part = await tenant.send('POST', '/moving-in/parts', file);
    const { id } = await tenant.post('/moving-in/checks', { parts: [part.id], save });
    return tenant.get(`/moving-in/checks/${id}`);
  };
  expect((await checked(sheet(homes(2)))).report).toMatchObject({ rows: 2, errorCount: 0 });
  expect((await checked(sheet([home(1), home(2, { Pakett: '' })]), true)).report.errorCount).toBe(1);
  expect((await checked('a;b', true)).refusal).toContain('start from the template');
  expect(await tenant.list('/customers')).toEqual([]);
  expect((await checked(sheet(homes(2)), true)).move).toMatchObject({ rows: 2, repeated: false });
  expect(await tenant.list('/customers')).toHaveLength(2);
});

/** Accepts a file with its event lost, and answers with a scope that has time for so many batches. */
async function stalled(tenant, file) {
  const table = new TenantTable(service.settings, tenant.id, 'contracts');
  const scope = await openScope({ settings: service.settings, table }, {});
  const mute = new TenantTable(service.settings, tenant.id, 'contracts');
  mute.commit = (writes) => table.commit(writes);
  const { id } = await acceptFile({ ...scope, table: mute }, Buffer.from(file));
  return { id, work: (batches) => runNow({ ...scope, hasTime: () => batches-- > 0 }, dataMigrationJob) };
}

test('a move that is cut short goes on at the next tick, and two workers save each row once', async () => {
  const tenant = await Tenant.create(service);
  const { id, work } = await stalled(tenant, sheet(homes(60)));
  await Promise.all([work(2), work(2)]);
  const { status, rowsDone } = await tenant.get(`/moving-in/${id}`);
  expect(status).toBe('saving');
  expect(rowsDone).toBeGreaterThan(0);
  expect(await tenant.list('/contracts')).toHaveLength(rowsDone);
  expect((await tenant.try('POST', '/moving-in', sheet([home(99)]))).status).toBe(409);

  await tenant.post('/clock', { now: '2025-09-03T09:05:00+03:00' });
  expect(await tenant.get(`/moving-in/${id}`)).toMatchObject({
    status: 'done',
    rowsDone: 60,
    skippedRows: 0,
  });
  expect(await tenant.list('/contracts')).toHaveLength(60);
});

test('a row that a clerk contradicts after the check is skipped whole, and goes in once that is undone', async () => {
  const tenant = await Tenant.create(service);
  const file = sheet(homes(3));
  const { id, work } = await stalled(tenant, file);
  await tenant.put(`/metering-points/${eicOf(2)}`, { ...POINT, fuseA: 16 });
  await work(5);
  expect(await tenant.get(`/moving-in/${id}`)).toMatchObject({
    status: 'done',
    skippedRows: 1,
    errors: [{ line: 3, column: 'J' }],
  });
  expect((await tenant.list('/customers')).map((customer) => customer.id)).toEqual(['c1', 'c3']);

  await tenant.put(`/metering-points/${eicOf(2)}`, POINT);
  expect(await moveIn(tenant, file)).toMatchObject({
    skippedRows: 0,
    counts: { contract: { new: 1, known: 2 } },
  });
});
