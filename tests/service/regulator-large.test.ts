import { expect, onTestFinished, test, vi } from 'vitest';
import { clockTicked } from '../../events/tenancy.ts';
import { pointOutages } from '../../functions/outages/items.ts';
import { envelopeOf } from '../../functions/platform/outbox.ts';
import { put } from '../../functions/platform/table/collection.ts';
import { TenantTable } from '../../functions/platform/table/tenant-table.ts';
import builder from '../../functions/regulator/builder.ts';
import { Tenant } from '../support/api.ts';
import { eicOf } from '../support/fixtures.ts';
import { askWithNoTime } from '../support/reports.ts';
import { useService } from '../support/service.ts';

const service = useService();
const NOW = '2025-09-03T09:00:00+03:00';

/** As the calculator leaves them: points with no contract, each with ten broken limits. */
function storeBreaches(tenant, points) {
  const [startedAt, endedAt] = ['2025-08-01T00:00:00+03:00', '2025-08-01T13:00:00+03:00'];
  const breach = { cause: 'fault', startedAt, endedAt, countedFrom: startedAt, limitHours: 12 };
  const items = Array.from({ length: points }, (_, index) => eicOf(index)).map((eic) => {
    const unpaid = Array.from({ length: 10 }, (_, id) => ({
      reason: 'single',
      act: { et: 'Määrus', en: 'Regulation' },
      month: '2025-08',
      meteringPointEic: eic,
      breach: { ...breach, outageIds: [`o${id}`] },
    }));
    return put(pointOutages.key(eic), { eic, entries: [], reductions: [], unpaid, calculatedAt: 0 });
  });
  return new TenantTable(service.settings, tenant.id, 'outages').putUnseen(items);
}

test('a large report is built over several ticks, with each row once, and the same GET then leads to its file', async () => {
  const tenant = await Tenant.create(service);
  await storeBreaches(tenant, 1001);
  const ask = () => tenant.try('GET', '/regulator/breaches?year=2025');
  const record = {
    messageId: '1',
    eventSource: 'aws:sqs',
    body: JSON.stringify({ detail: envelopeOf(tenant.id, clockTicked.of({})) }),
  };
  const answers = [await ask()];
  // A tick has time for one of the two pages of points, and the third reads the invoices.
  const page = vi.spyOn(TenantTable.prototype, 'page');
  onTestFinished(() => page.mockRestore());
  const hasRead = () => page.mock.calls.some(([collection]) => collection === pointOutages);
  const invocation = { getRemainingTimeInMillis: () => (hasRead() ? 60_000 : 600_000) };
  for (let tick = 0; tick < 3; tick++) {
    page.mockClear();
    await builder.createHandler(service.settings)({ Records: [record] }, invocation);
    answers.push(await ask());
  }
  expect(answers.map(({ status }) => status)).toEqual([202, 202, 202, 200]);
  expect(answers[0].headers.get('retry-after')).toBe('60');
  const { items } = JSON.parse(Buffer.from(answers[3].body).toString());
  expect([items.length, new Set(items.map(({ point, outages }) => point + outages)).size]).toEqual([
    10_010, 10_010,
  ]);
  expect((await tenant.list('/report-reads')).map(({ outcome }) => outcome)).toEqual([
    'linked',
    'waiting',
    'waiting',
    'waiting',
  ]);
});

test('a slow report is built at the next tick as it would have been answered, and is read anew after half an hour', async () => {
  const tenant = await Tenant.create(service, { now: NOW });
  await tenant.addHomes(1);
  await tenant.bill('2025-08');
  const ask = () => tenant.get('/regulator/sales?format=csv');
  const answered = await ask();
  expect((await askWithNoTime(tenant, 'sales', { format: 'csv' })).statusCode).toBe(202);
  await tenant.post('/clock', { now: NOW });
  expect(await ask()).toEqual(answered);

  const figures = await tenant.get('/regulator/sales');
  await askWithNoTime(tenant, 'sales', {});
  await tenant.post('/clock', { now: NOW });
  // Small JSON comes in the answer itself, and so with its own media type.
  expect(await tenant.get('/regulator/sales')).toEqual(figures);

  vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + 31 * 60_000 });
  onTestFinished(() => void vi.useRealTimers());
  expect(await ask()).toEqual(answered);
  expect((await tenant.list('/report-reads')).map(({ outcome }) => outcome)).toEqual([
    'answered',
    'answered',
    'waiting',
    'answered',
    'linked',
    'waiting',
    'answered',
  ]);
});

test('no more than 20 reports wait to be built', async () => {
  const tenant = await Tenant.create(service);
  const statuses = [];
  for (let year = 2000; year <= 2020; year++)
    statuses.push((await askWithNoTime(tenant, 'outages', { year: String(year) })).statusCode);
  expect(statuses).toEqual([...Array(20).fill(202), 429]);
});
