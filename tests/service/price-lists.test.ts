import { beforeEach, expect, test } from 'vitest';
import { Tenant } from '../support/api.ts';
import { amending, listFrom, putInForce } from '../support/packs.ts';
import { useService } from '../support/service.ts';

const service = useService();
let tenant;

const FEE = {
  stateFees: { 'renewable-fee': { rates: [{ from: '2027-01-01', value: '1', confidence: 'published' }] } },
};

const change = (version, body) => tenant.send('POST', `/pack-versions/${version}/price-lists`, body);
const read = (version) => tenant.get(`/pack-versions/${version}/price-lists`);
const daysOf = async ({ version }) =>
  (await read(version)).priceLists.map(({ from }) => from).filter((day) => day > '2025-08-01');

beforeEach(async () => {
  tenant = await Tenant.create(service);
});

test("a list sent as JSON makes a draft that keeps the tenant's other sources and each price as it was written", async () => {
  const { version } = await putInForce(tenant, { name: 'Oma nimi' }, 'A new name');
  const priceList = listFrom('2027-01-01', '8.10', { source: "a: 'b' # c" });
  const draft = await change(version, { priceList });
  expect(draft).toMatchObject({
    status: 'draft',
    obstacles: [],
    changes: [{ part: 'priceLists', from: '2027-01-01', kind: 'added' }],
  });
  expect((await read(draft.version)).priceLists.at(-1)).toEqual(priceList);
  const { files } = await tenant.get(`/pack-versions/${draft.version}/files`);
  expect(Object.keys(files)).toEqual(['pack.yaml', 'changes.yaml', 'zz-price-lists.yaml']);
});

test('the earliest day that is offered is the first that the notice periods allow', async () => {
  expect((await read(1)).earliestFrom).toBe('2025-12-02');
  const obstaclesFrom = async (day) =>
    (await change(1, { priceList: listFrom(day, '8.10') })).obstacles.length;
  expect([await obstaclesFrom('2025-12-01'), await obstaclesFrom('2025-12-02')]).toEqual([1, 0]);
});

test('lists add up, move to another day and are withdrawn, whichever file they came from', async () => {
  const shipped = await daysOf({ version: 1 });
  const files = { 'own.yaml': amending({ priceLists: [listFrom('2027-01-01', '8')] }) };
  const uploaded = await tenant.send('POST', '/pack-versions', { basedOn: 1, files });
  const added = await change(uploaded.version, { priceList: listFrom('2028-01-01', '9') });
  const moved = await change(added.version, {
    priceList: listFrom('2028-02-01', '9'),
    withdraw: '2028-01-01',
  });
  expect(await daysOf(moved)).toEqual([...shipped, '2027-01-01', '2028-02-01']);
  expect(await daysOf(await change(moved.version, { withdraw: '2027-01-01' }))).toEqual([
    ...shipped,
    '2028-02-01',
  ]);
});

test('a wrong list is refused with its cause, as is one that a later file would undo', async () => {
  const refusal = (body, version = 1) =>
    tenant.refusal('POST', `/pack-versions/${version}/price-lists`, body);
  expect(await refusal({})).toContain('priceList: is required');
  expect(await refusal({ withdraw: '2030-01-01' })).toContain('no list starts on 2030-01-01');
  expect(await refusal({ priceList: listFrom('2027-01-01', 'kaheksa') })).toContain(
    'priceList.packages.vork-1.transmission',
  );
  expect(await refusal({ priceList: listFrom('2027-01-01', '8', { packages: {} }) })).toContain(
    'vork-1 of the list before is gone',
  );
  const files = { 'üle.yaml': amending({ priceLists: [listFrom('2027-01-01', '8')] }) };
  const { version } = await tenant.send('POST', '/pack-versions', { basedOn: 1, files });
  expect(await refusal({ priceList: listFrom('2027-01-01', '9') }, version)).toContain('change it there');
});

test('a wrong price stands at its package, which a person knows by name and a program by id', async () => {
  const refusal = async (headers) => {
    const body = { priceList: listFrom('2027-01-01', '-8') };
    return (await tenant.try('POST', '/pack-versions/1/price-lists', body, { headers })).body;
  };
  const field = 'priceList.packages.vork-1.transmission';
  const forPrograms = await refusal();
  expect(forPrograms.detail).toBe(`${field}: Invalid input`);
  expect(forPrograms.errors[0]).not.toHaveProperty('label');
  expect((await refusal({ 'accept-language': 'et' })).detail).toBe(
    'pakett "Võrk 1" › edastamine: sisestage üks hind või iga ajatsooni hind arvuna, mis ei ole negatiivne',
  );
  expect((await refusal({ 'accept-language': 'ru' })).errors).toMatchObject([
    { field, label: 'пакет "Võrk 1" › передача' },
  ]);
});

test("what only the whole pack shows of a list is told by the packages' names, and not by a file's lines", async () => {
  const priceList = listFrom('2027-01-01', '8');
  delete priceList.packages['vork-2'];
  const headers = { 'accept-language': 'et' };
  const { body } = await tenant.try('POST', '/pack-versions/1/price-lists', { priceList }, { headers });
  expect(body.code).toBe('priceList.packageGone');
  expect(body.detail).toMatch(/^hinnakiri alates 01.01.2027: eelmise hinnakirja pakett "Võrk 2" on puudu/);
});

test('a draft cannot take back a state fee that was entered since, with a reason either', async () => {
  const priceList = listFrom('2027-01-01', '8.10');
  const early = await change(1, { priceList });
  await putInForce(tenant, FEE);
  const activate = ({ version }) =>
    tenant.try('POST', `/pack-versions/${version}/activation`, { reason: 'New prices' });
  // From a form that was left open, and from the overtaken draft itself.
  for (const stale of [early, await change(1, { priceList }), await change(early.version, { priceList })]) {
    const { status, body } = await activate(stale);
    expect([status, body.code]).toEqual([422, 'packVersion.undoesLaterChanges']);
  }
  const { obstacles, ownChanges } = await tenant.get(`/pack-versions/${early.version}`);
  expect(obstacles[0].detail).toContain('2027-01-01');
  expect(ownChanges).toMatchObject([{ part: 'priceLists', from: '2027-01-01', kind: 'added' }]);

  const again = await change((await tenant.get('')).packVersion, { priceList });
  expect((await activate(again)).body.changes).toMatchObject([{ part: 'priceLists' }]);
  expect((await tenant.send('POST', '/pack-versions', { basedOn: 1 })).obstacles).toEqual([]);
});
