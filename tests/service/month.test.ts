import { expect, test } from 'vitest';
import { sum } from '../../domain/values/money.ts';
import { Tenant } from '../support/api.ts';
import { camt053 } from '../support/bank.ts';
import { eicOf, hourlyCsv } from '../support/fixtures.ts';
import { useService } from '../support/service.ts';

const service = useService();

test("unusual drafts lead the whole run's list, and a statement is tried before it pays", async () => {
  const tenant = await Tenant.create(service);
  const eics = await tenant.addHomes(12);
  expect(await tenant.get('/billing-runs/2025-09/standing')).toMatchObject({
    cannotDraft: expect.stringContaining('has not ended'),
  });
  const august = await tenant.bill('2025-08');
  await tenant.post('/clock', { now: '2025-10-03T09:00:00Z' });
  await tenant.post('/meter-data', hourlyCsv(eics.slice(0, 7), '2025-09', '0.5'));
  for (const [number, kwh] of [
    [9, '2'],
    [10, '3'],
    [11, '0.1'],
    [12, '0.5'],
  ])
    await tenant.post('/meter-data', hourlyCsv(eicOf(number), '2025-09', kwh));
  await tenant.post('/meter-data', hourlyCsv(eicOf(2), '2025-08', '0.51'));
  // The second pass replaces the first.
  await tenant.post('/billing-runs', { month: '2025-09' });
  await tenant.post('/billing-runs', { month: '2025-09' });

  const all = await tenant.list('/billing-runs/2025-09/drafts');
  const odd = await tenant.list('/billing-runs/2025-09/drafts?needsPerson=true');
  expect(odd.map(({ customerId, oddities }) => `${customerId} ${oddities}`)).toEqual([
    'c10 higher',
    'c9 higher',
    'c11 lower',
    'c2 corrected',
    'c8 estimated',
  ]);
  expect(all).toHaveLength(12);
  expect(all.slice(0, 5)).toEqual(odd);
  expect(odd[0].previousTotal).toBe(august[0].total);
  const { next } = await tenant.get('/billing-runs/2025-09/drafts?limit=3');
  expect(await tenant.list(`/billing-runs/2025-09/drafts?cursor=${next}`)).toEqual(all.slice(3));
  expect(await tenant.get('/billing-runs/2025-09/standing')).toMatchObject({
    run: { drafts: 12 },
    pass: { unusual: 5, total: sum(all.map(({ total }) => total)).toFixed(2) },
  });

  const [{ total, referenceNumber, number }] = august;
  const date = '<Dt>2025-10-01</Dt>';
  const file = camt053([
    { id: 'a', amount: total, reference: referenceNumber, date },
    { id: 'b', date },
  ]);
  const outlooks = async () =>
    (await tenant.post('/bank-statements/dry-run', file)).first.map(({ outlook }) => outlook);
  expect(await outlooks()).toEqual(['matched', 'unmatched']);
  expect(await tenant.list('/payments')).toEqual([]);
  await tenant.post('/bank-statements?fileName=oktoober.xml', file);
  expect(await outlooks()).toEqual(['known', 'known']);
  const { items, sums } = await tenant.get('/billing-runs/2025-08/unpaid');
  expect(items.map((one) => one.number)).toEqual(
    august.map((one) => one.number).filter((one) => one !== number),
  );
  expect(sum([sums.outstanding, total]).toFixed(2)).toBe(sums.total);
  expect((await tenant.list('/recent-files'))[0]).toMatchObject({
    kind: 'bank-statement',
    fileName: 'oktoober.xml',
    rows: 2,
  });
});

test('a dry run of meter data or prices says what the file holds, and stores nothing', async () => {
  const tenant = await Tenant.create(service, { pack: 'vkg', now: '2026-03-03T09:00:00+02:00' });
  const eic = await tenant.addHome(1, { contract: { package: 'single' } });
  const meters = await tenant.post('/meter-data?dryRun=true', hourlyCsv(eic, '2026-02', '1'));
  expect(meters).toMatchObject({ rows: 672, repeated: false, points: [{ eic, importKwh: '672.000' }] });
  const prices = [
    'Ajatempel (UTC);NPS Eesti',
    ...[0, 900].map((seconds) => `${Date.UTC(2026, 1, 2) / 1000 + seconds};50`),
  ].join('\n');
  expect((await tenant.post('/spot-prices?dryRun=true', prices)).months).toMatchObject([
    { month: '2026-02', added: 2 },
  ]);
  expect([await tenant.list('/meter-data'), await tenant.list('/recent-files')]).toEqual([[], []]);
  expect((await tenant.get('/billing-runs/2026-02/standing')).generalService).toEqual({
    missingQuarters: 2688,
    status: 'unpublished',
  });
});

test("a page on this machine may send an upload's part to the local bucket, and do nothing else there", async () => {
  const tenant = await Tenant.create(service);
  const [{ url }] = (await tenant.send('POST', '/meter-data/uploads', { sizeBytes: 3 })).parts;
  const isLetIn = async (to, method, origin) =>
    (await fetch(to, { method, headers: { origin }, body: method === 'PUT' ? 'abc' : undefined })).ok;
  expect(await isLetIn(url, 'PUT', service.url)).toBe(true);
  expect(await isLetIn(url, 'PUT', 'https://example.com')).toBe(false);
  expect(await isLetIn(url, 'GET', service.url)).toBe(false);
  expect(await isLetIn(url.replace('/uploads/', '/meter-files/'), 'PUT', service.url)).toBe(false);
});
