import { beforeAll, expect, test } from 'vitest';
import { publicPriceLists } from '../../domain/formats/public/prices.ts';
import { gridOf } from '../../domain/values/time/month-grid.ts';
import { priceData } from '../../functions/invoicing/general-service/items.ts';
import { put } from '../../functions/platform/table/collection.ts';
import { TenantTable } from '../../functions/platform/table/tenant-table.ts';
import { operatorPacks, shippedPack } from '../../tenants/shipped.ts';
import { Tenant } from '../support/api.ts';
import { ADDRESS, POINT, eicOf } from '../support/fixtures.ts';
import { hoursAfter, lasting } from '../support/outages.ts';
import { draft, listFrom } from '../support/packs.ts';
import { useService } from '../support/service.ts';

const service = useService();
const NOW = '2025-09-03T09:00:00+03:00';
let tenant;

const asAnyone = (path) => tenant.try('GET', `/public/${path}`, undefined, { token: '' });

beforeAll(async () => {
  tenant = await Tenant.create(service, { now: NOW });
});

test('anyone sees the outages by area, with nothing that singles out a household', async () => {
  const farm = { feeder: 'Tamme-talu', address: { ...ADDRESS, city: 'Üksiku' } };
  await Promise.all(
    [1, 2, 3, 4, 5, 6].map((number) =>
      tenant.send('PUT', `/metering-points/${eicOf(number)}`, {
        ...POINT,
        ...(number === 6 ? farm : { feeder: 'F1' }),
      }),
    ),
  );
  const [running, village] = [{ cause: 'fault', startedAt: hoursAfter(NOW, -1) }, { feeders: ['F1'] }];
  const work = lasting(hoursAfter(NOW, 100), 2, { cause: 'planned', ...village });
  const recorded = {
    wide: { ...running, feeders: ['F1', 'Tamme-talu'], note: 'Õun helistas' },
    farm: { ...running, feeders: ['Tamme-talu'] },
    debt: { ...running, ...village, cause: 'non-payment' },
    over: lasting(hoursAfter(NOW, -10), 2, village),
    work,
  };
  for (const [id, outage] of Object.entries(recorded)) await tenant.send('PUT', `/outages/${id}`, outage);
  await tenant.settle();

  const { body, headers } = await asAnyone('outages');
  const area = { places: [ADDRESS.city], feeders: ['F1'], substations: [] };
  expect(body).toEqual({
    isComplete: true,
    outages: [
      { ...area, state: 'running', isPlanned: false, startedAt: running.startedAt, points: 6, pointsOff: 6 },
      {
        ...area,
        state: 'upcoming',
        isPlanned: true,
        startedAt: work.startedAt,
        endsAt: work.endedAt,
        points: 5,
        pointsOff: 0,
      },
    ],
  });
  expect(headers.get('cache-control')).toBe('public, max-age=0, s-maxage=30');
});

test('anyone sees the prices with VAT, and none of a draft', async () => {
  const { body, headers } = await asAnyone('prices');
  expect(body.lists[0].packages[0].prices[0]).toEqual({
    name: { et: 'Elektri edastamine', en: 'Transmission', ru: 'Передача электроэнергии' },
    unit: 'c/kWh',
    price: '7.72',
    withVat: '9.57',
    isIllustrative: false,
  });
  expect(headers.get('cache-control')).toContain('s-maxage=60');
  await draft(tenant, { priceLists: [listFrom('2027-01-01', '99.99')] });
  expect((await asAnyone('prices')).body).toEqual(body);
});

test('a coming list is public from its day of publication, and an illustrative one is marked', () => {
  const coming = listFrom('2027-01-01', '9.00', { publishedOn: '2026-09-01', confidence: 'illustrative' });
  const pack = { ...shippedPack('elektrilevi'), priceLists: [listFrom('2026-01-01', '8.00'), coming] };
  expect(publicPriceLists(pack, '2026-08-31')).toMatchObject([
    { firstDay: '2026-01-01', lastDay: undefined },
  ]);
  const [now, later] = publicPriceLists(pack, '2026-09-01');
  expect([now.lastDay, later.packages[0].prices[0].isIllustrative]).toEqual(['2026-12-31', true]);
  expect(publicPriceLists(pack, '2027-01-01')).toHaveLength(1);
});

test.each(operatorPacks())('each price of a package of %s has a name and unit of its own', (name) => {
  const packages = publicPriceLists(shippedPack(name), '2026-06-01').flatMap((list) => list.packages);
  expect(packages).not.toEqual([]);
  for (const { prices } of packages)
    expect(new Set(prices.map((price) => price.name.et + price.unit)).size).toBe(prices.length);
});

test("the general-service data leaves out the volumes of under five points, which would be someone's own use", async () => {
  const stored = (month, points) => {
    const quarters = (value) => Array(gridOf(month).quarters).fill(value);
    return put(priceData.key(month), { month, points, volumes: quarters(2000), eurPerMwh: quarters('80') });
  };
  await new TenantTable(service.settings, tenant.id, 'invoicing').commit([
    stored('2025-06', 4),
    stored('2025-07', 5),
  ]);
  const firstRow = async (month) =>
    Buffer.from((await asAnyone(`general-service-prices/${month}?format=csv`)).body)
      .toString()
      .split(/\r?\n/)[1];
  expect([await firstRow('2025-06'), await firstRow('2025-07')]).toEqual([
    '2025-06-01T00:00:00+03:00;;80',
    '2025-07-01T00:00:00+03:00;0,5;80',
  ]);
  const { status, headers } = await asAnyone('general-service-prices/2025-08');
  expect([status, headers.get('cache-control')]).toEqual([404, 'no-store']);
});
