import { expect, test } from 'vitest';
import { PLATFORM_TOKEN, Tenant, request } from '../support/api.ts';
import { IBAN, summary } from '../support/fixtures.ts';
import { amending, draft, listFrom, putInForce } from '../support/packs.ts';
import { useService } from '../support/service.ts';

const service = useService();
const rate = (value, from = '2027-01-01') => ({ rates: [{ from, value, confidence: 'published' }] });
const putAgain = (tenant, fields) =>
  tenant.try(
    'PUT',
    '',
    { pack: 'elektrilevi', iban: IBAN, sandboxNow: '2025-01-01T00:00:00Z', ...fields },
    { token: PLATFORM_TOKEN },
  );

test("a new year's rates are one small file, a draft until put in force, and outlast the tenant's PUT", async () => {
  const tenant = await Tenant.create(service, { now: '2027-02-03T09:00:00+02:00' });
  await tenant.addHomes(1, '2027-01');
  const rates = { stateFees: { 'renewable-fee': rate('1'), 'supply-security-fee': rate('0.5') } };
  expect(await draft(tenant, rates, 'rates-2027.yaml')).toMatchObject({
    version: 2,
    status: 'draft',
    obstacles: [],
    changes: [
      { part: 'stateFees.renewable-fee.rates', from: '2027-01-01', kind: 'added', isCorrection: false },
      {},
    ],
  });
  await expect(tenant.bill('2027-01')).rejects.toThrow('renewable-fee');

  await tenant.post('/pack-versions/2/activation');
  expect((await tenant.post('/pack-versions/2/activation')).status).toBe('in-force');
  expect((await putAgain(tenant)).body.packVersion).toBe(2);
  const [invoice] = await tenant.bill('2027-01');
  expect(summary(invoice.lines)).toMatchObject({
    'renewable-fee': '372.000 3.72',
    'supply-security-fee': '372.000 1.86',
  });

  expect(await tenant.list('/pack-versions')).toMatchObject([
    { version: 1, origin: 'shipped', status: 'replaced' },
    { version: 2, origin: 'uploaded', status: 'in-force' },
  ]);
  expect(await tenant.get('/pack-versions/2/files')).toMatchObject({
    files: { 'pack.yaml': 'extends: elektrilevi\n', 'rates-2027.yaml': amending(rates) },
    inherited: { 'estonia/rates.yaml': expect.stringContaining('renewable-fee') },
  });
  expect((await tenant.get('/pack-versions/2/sections')).stateFees['renewable-fee'].rates.at(-1).value).toBe(
    '1',
  );
  expect((await tenant.try('POST', '/pack-versions/1/activation')).body.detail).toContain('basedOn: 1');
});

test('past prices are corrected only with a reason, and the next invoice carries the difference', async () => {
  const tenant = await Tenant.create(service);
  await tenant.addHomes(1, '2025-08');
  await tenant.bill('2025-08');
  const correction = {
    priceLists: [listFrom('2025-08-01', '7.62', { retires: { 'vork-2-kuutasuga': 'vork-2' } })],
  };
  await expect(putInForce(tenant, correction)).rejects.toThrow(
    'reason: is required, as this corrects what already holds: priceLists from 2025-08-01',
  );
  expect((await putInForce(tenant, correction, 'A typing error')).reason).toBe('A typing error');
  await tenant.post('/clock', { now: '2025-10-03T09:00:00+03:00' });
  const [invoice] = await tenant.bill('2025-09');
  const corrections = invoice.lines.filter(({ month }) => month === '2025-08');
  // 372 kWh at 7.62 are 28.35 €, and were 28.72 € at 7.72.
  expect(corrections.reduce((cents, { amount }) => cents + Math.round(amount * 100), 0)).toBe(-37);
});

test('a version that would leave a contract without a price cannot be put in force', async () => {
  const tenant = await Tenant.create(service);
  const list = listFrom('2025-08-20', '7.72', { retires: { 'vork-4': 'vork-2' } });
  delete list.packages['vork-4'];
  const { version, obstacles } = await draft(tenant, { priceLists: [list] });
  expect(obstacles).toMatchObject([
    {
      field: expect.stringMatching(/^changes.yaml:3 priceLists/),
      detail: expect.stringContaining('lacks vork-4'),
    },
  ]);
  expect((await tenant.try('POST', `/pack-versions/${version}/activation`, { reason: 'Why' })).status).toBe(
    422,
  );
  const later = await draft(tenant, { priceLists: [{ from: '2023-01-01', remove: true }] });
  expect(later.obstacles[0].detail).toContain('leaves the days from 2023-01-01 without prices');
  expect((await tenant.get('')).packVersion).toBe(1);
});

test('a faulty upload names each file and line, and stores nothing', async () => {
  const tenant = await Tenant.create(service);
  const upload = (body) => tenant.try('POST', '/pack-versions', body);
  expect(
    (await upload({ basedOn: 1, files: { 'a.yaml': '\nnmae: X', 'b.yaml': 'name: 1' } })).body.errors,
  ).toMatchObject([
    { field: 'b.yaml:1 name', detail: 'must be text; put it in quotes' },
    { field: 'a.yaml:2 nmae', detail: 'is not a known field' },
  ]);
  expect((await upload({ files: { 'a/b.yaml': '' } })).body.detail).toContain('without a folder');
  expect((await upload({ basedOn: 7 })).body.detail).toBe('basedOn: there is no version 7 of the pack');
  expect((await upload({ basedOn: 1, files: { 'pack.yaml': null } })).body.detail).toContain(
    'at least one file',
  );
  expect((await upload({ files: { 'a.yaml': '#'.repeat(300_000) } })).status).toBe(413);
  expect((await tenant.try('GET', '/pack-versions/2')).status).toBe(404);
});

test('uploads at the same moment each get a number of their own', async () => {
  const tenant = await Tenant.create(service);
  const drafts = await Promise.all(
    [1, 2, 3].map(() => tenant.send('POST', '/pack-versions', { basedOn: 1 })),
  );
  expect(new Set(drafts.map(({ version }) => version))).toEqual(new Set([2, 3, 4]));
});

test('a tenant is made on a pack of its own, and its PUT can be repeated but cannot swap the pack', async () => {
  const own = { pack: 'own', packFiles: { 'pack.yaml': 'extends: elektrilevi\nname: Own' } };
  const tenant = await Tenant.create(service, own);
  expect((await tenant.get('/pack-versions/1/sections')).name).toBe('Own');
  expect((await putAgain(tenant, own)).body.packVersion).toBe(1);
  expect((await putAgain(tenant, { pack: 'own' })).body.packVersion).toBe(1);
  expect(
    (await putAgain(tenant, { ...own, packFiles: { 'pack.yaml': 'extends: elektrilevi' } })).status,
  ).toBe(409);
  await expect(
    Tenant.create(service, { ...own, packFiles: { 'pack.yaml': 'extends: estonia' } }),
  ).rejects.toThrow('pack.yaml:1 priceLists: is required');
});

test("the packs' JSON Schema is served without a token", async () => {
  const { status, body } = await request(`${service.url}/pack.schema.json`, 'GET');
  expect([status, body.required, body.properties.extends.type]).toEqual([200, undefined, 'string']);
});

test("a draft's findings and changes name its parts as a clerk knows them, and a file's faults their lines", async () => {
  const tenant = await Tenant.create(service, { now: '2026-11-03T09:00:00+02:00' });
  const ask = async (language, method, path, body?) =>
    (await tenant.try(method, `/pack-versions${path}`, body, { headers: { 'accept-language': language } }))
      .body;
  const { version } = await draft(tenant, {
    stateFees: { 'renewable-fee': rate('1', '2026-06-01') },
    priceLists: [listFrom('2026-12-01', '9')],
  });
  const { changes, obstacles, warnings } = await ask('et', 'GET', `/${version}`);
  expect(changes.map(({ detail }) => detail)).toEqual([
    'riiklik tasu › Taastuvenergia tasu alates 01.06.2026: uus',
    'hinnakiri alates 01.12.2026: uus',
  ]);
  expect(obstacles).toMatchObject([
    {
      code: 'packVersion.tooSoonAfterPublishing',
      label: expect.stringContaining('hinnakiri alates 01.12.2026'),
      detail: expect.stringContaining('kõige varem 01.02.2027'),
    },
  ]);
  expect(warnings).toContainEqual(
    expect.objectContaining({
      code: 'pack.rateRunsOut',
      label: expect.stringContaining('Varustuskindluse tasu'),
    }),
  );
  expect((await ask('ru', 'POST', `/${version}/activation`, {})).errors).toMatchObject([
    { label: expect.stringContaining('прейскурант с 01.12.2026') },
    {
      field: 'reason',
      detail: expect.stringMatching(/^укажите причину.*возобновляемую энергию с 01.06.2026$/),
    },
  ]);
  expect((await ask('et', 'POST', '', { basedOn: 1, files: { 'a.yaml': '\nname: 5' } })).detail).toBe(
    'a.yaml:2 name: siin peab olema tekst: pange see jutumärkidesse',
  );
});
