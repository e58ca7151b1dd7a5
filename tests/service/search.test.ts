import { DeleteItemCommand } from '@aws-sdk/client-dynamodb';
import { beforeAll, expect, test } from 'vitest';
import { platformDynamoOf } from '../../functions/platform/table/client.ts';
import { Tenant } from '../support/api.ts';
import { home, homes, moveIn, sheet } from '../support/data-migration.ts';
import { PERSON, POINT, eicOf } from '../support/fixtures.ts';
import { useService } from '../support/service.ts';
import { askForLinks, sessionOf } from '../support/sign-in.ts';
import { forgetMigrations, wholeTable } from '../support/table.ts';

const service = useService();
let tenant;

const at = (street) => ({ address: { street, city: 'Rannaküla', postcode: '00000' } });
const MARI = { ...PERSON, name: 'Mari-Liis Käär', email: 'Post.Kast@example.com', ...at('Jõe tee 12-3') };

const search = (q, more = '', on = tenant) => on.get(`/search?q=${encodeURIComponent(q)}${more}`);
const found = async (...args) => (await search(...args)).items.map(({ id }) => id);
const cardsOf = async ({ id }) =>
  (await wholeTable(service)).filter(({ pk }) => pk.S.startsWith(`${id}#contracts#search`));

beforeAll(async () => {
  tenant = await Tenant.create(service);
  await tenant.addHome(1, { customer: { ...MARI, referenceNumber: '10016' }, point: at('Jõe tee 12-3') });
  await tenant.addHome(20_345, {
    customer: { name: 'Иван Петров', ...at('Jõe tee 1') },
    point: at('Sadama 4'),
  });
  await tenant.put('/customers/Firma-7', {
    ...PERSON,
    kind: 'company',
    name: 'Saeveski OÜ',
    code: '19999992',
  });
});

test.each([
  ['kaar MARI', ['c1']],
  ['liis', ['c1']],
  ['Mari-Li', ['c1']],
  ['пет', ['c20345']],
  ['199999', ['Firma-7']],
  ['oü saev', ['Firma-7']],
  ['post.kast@example.com', ['c1']],
  ['10016', ['c1']],
  ['C203', ['c20345']],
  ['firma-7', ['Firma-7']],
  ['Jõe tee 12-3, Rannaküla', ['c1', eicOf(1)]],
  ['joe 1', ['c20345', 'c1', eicOf(1)]],
  [eicOf(1).toLowerCase(), [eicOf(1)]],
  [eicOf(20_345).slice(-5), [eicOf(20_345)]],
  [eicOf(20_345).slice(-6, -1), [eicOf(20_345)]],
  ['mari sadama', []],
  ['# ~ %', []],
])('a search for %s finds %j', async (q, ids) => {
  expect(await found(q)).toEqual(ids);
});

test('a point is shown with its customer, and a search can be narrowed to one kind or cut short', async () => {
  expect((await search('joe', '&kind=point')).items).toMatchObject([{ customerName: MARI.name }]);
  expect(await search('joe', '&limit=2')).toMatchObject({ items: { length: 2 }, isCut: true });
  expect(await tenant.refusal('GET', '/search?q=a+b+c+d+e+f+g+h+i')).toContain('8 words at most');
});

test('a changed record is found by its new words only, and by a reference number that it had', async () => {
  const own = await Tenant.create(service);
  await own.addHome(3, { customer: { name: 'Anu Vana', referenceNumber: '1232' }, point: at('Endine 1') });
  await own.put('/customers/c3', { ...PERSON, name: 'Anu Uus', referenceNumber: '123453' });
  await own.put(`/metering-points/${eicOf(3)}`, { ...POINT, ...at('Praegune 1') });
  const queries = ['vana', 'anu vana', 'endine', 'anu uus', '1232', 'praegune'];
  expect(await Promise.all(queries.map((q) => found(q, '', own)))).toEqual([
    [],
    [],
    [],
    ['c3'],
    ['c3'],
    [eicOf(3)],
  ]);
});

test('chosen customers, points and buildings are read by one request', async () => {
  await tenant.put('/buildings/b1', { fuseA: 100, sharing: 'equal' });
  expect(await tenant.list('/buildings?ids=b0,b1')).toMatchObject([{ id: 'b1' }]);
  expect(await tenant.list('/customers?ids=c1,nobody')).toMatchObject([{ name: MARI.name }]);
  expect(await tenant.list(`/metering-points?eics=${eicOf(1)},${eicOf(9)}`)).toMatchObject([
    { eic: eicOf(1) },
  ]);
});

test('a paper customer moves in without a mail address', async () => {
  const own = await Tenant.create(service);
  await moveIn(own, sheet([home(4, { 'E-post': '', 'Arve saatmisviis': 'paber' })]));
  expect(await own.get('/customers/c4')).toMatchObject({ delivery: 'paper' });
  expect(await own.refusal('POST', '/moving-in', sheet([home(5, { 'E-post': '' })]))).toContain('E-post');
});

test('a home takes six cards, and records that were stored without them are filed before a search', async () => {
  const old = await Tenant.create(service);
  await moveIn(old, sheet(homes(25)));
  const cards = await cardsOf(old);
  expect(cards).toHaveLength(25 * 6);
  const TableName = service.settings.tableName;
  await forgetMigrations(old);
  for (const { pk, sk } of cards)
    await platformDynamoOf(service.settings).send(new DeleteItemCommand({ TableName, Key: { pk, sk } }));
  expect(await found('proovi', '&limit=100', old)).toHaveLength(50);
});

test("a sign-in link goes to a customer's present address in any case, and to no address that is only like it", async () => {
  const own = await Tenant.create(service);
  await own.put('/customers/c1', MARI);
  await own.put('/customers/c6', { ...PERSON, email: 'endine@example.com' });
  await own.put('/customers/c6', { ...PERSON, email: 'postkast@example.com' });
  expect(await askForLinks(own, 'endine@example.com')).toEqual([]);
  const links = await askForLinks(own, 'post.kast@EXAMPLE.com');
  expect(links).toHaveLength(1);
  const asCustomer = await sessionOf(own, links[0]);
  expect((await asCustomer('GET', '/session')).body.user).toMatchObject({
    role: 'customer',
    customerId: 'c1',
  });
  expect((await asCustomer('GET', '/search?q=mari')).status).toBe(403);
});
