import { readFileSync } from 'node:fs';
import { simpleParser } from 'mailparser';
import { readSheet } from 'read-excel-file/node';
import { afterAll, beforeAll, expect } from 'vitest';
import { removeFiles } from '../../functions/platform/files.ts';
import { TENANT_PATH } from '../../functions/platform/http/route.ts';
import { TenantTable } from '../../functions/platform/table/tenant-table.ts';
import { FUNCTIONS, ROUTES } from '../../infra/topology.ts';
import { PLATFORM_TOKEN, Tenant, request } from '../support/api.ts';
import { moveIn } from '../support/data-migration.ts';
import { COMPANY, PERSON, POINT, eicOf, hourlyCsv } from '../support/fixtures.ts';
import { PLACE } from '../support/hub/feed.ts';
import { startHub } from '../support/hub/server.ts';
import { functionsIn } from '../support/iam/template.ts';
import { draft, listFrom } from '../support/packs.ts';
import { readPdf } from '../support/pdf.ts';
import { addSeller } from '../support/sellers.ts';
import { start } from '../support/service.ts';
import { JSON_BODY } from '../support/sign-in.ts';
import { story } from '../support/story.ts';
import { upload } from '../support/uploads.ts';
import { workbook } from '../support/workbook.ts';
import { startFunction } from './lambda.ts';
import { startStandIn } from './stand-in.ts';

// The local service, with each handler replaced by the bundle that `npm run synth` has made for it.
const functions = functionsIn(JSON.parse(readFileSync('cdk.out/Jaotus.template.json', 'utf8')));
const [standIn, hub] = [await startStandIn(functions), await startHub()];
const overrides = {
  JAOTUS_PRICE_API_URL: standIn.url,
  JAOTUS_DATAHUB_URL: hub.addresses.url,
  JAOTUS_DATAHUB_TOKEN_URL: hub.addresses.tokenUrl,
};
const running = new Map();
const logs = [];
for (const { module, lambda } of FUNCTIONS) {
  const log = (line) => logs.push({ module, line });
  lambda.createHandler =
    ({ local: { endpoints } }) =>
    (event, context) => {
      const around = { endpoints, standIn: standIn.url, overrides, log };
      if (!running.has(module)) running.set(module, startFunction(module, functions[module], around));
      return running.get(module).invoke(event, context);
    };
}

let service, live, sandbox;
beforeAll(async () => {
  service = await start({ dynamoDb: undefined });
  live = await Tenant.create(service, { now: null, company: COMPANY });
  sandbox = await Tenant.create(service);
});
afterAll(async () => {
  await service?.stop();
  await Promise.all([standIn, hub, ...running.values()].map((part) => part.stop()));
});

const mails = () => Promise.all(standIn.seen.mails.map((raw) => simpleParser(raw)));

const step = story('every bundle does its work');

step('a workbook and an upload become invoices: one is mailed through SES, one printed', async () => {
  await live.addHome(1);
  await live.put('/customers/c2', { ...PERSON, delivery: 'paper' });
  await live.put(`/metering-points/${eicOf(2)}`, POINT);
  const headings = ['Customer number', 'EIC', 'Package', 'Contract start'];
  await moveIn(live, workbook([headings, ['c2', eicOf(2), 'vork-1', new Date('2025-01-01')]]));
  await upload(live, hourlyCsv([eicOf(1), eicOf(2)], '2025-08', '0.5'));
  expect(await live.bill('2025-08')).toHaveLength(2);
  const [mail] = await mails();
  expect((await readPdf(mail.attachments[0].content)).text).toContain('Šarlote Õun');
  expect((await readPdf(await live.get('/invoices/000001/pdf?language=en'))).text).toContain('Invoice');

  const { id } = await live.post('/print-batches', {});
  const { files } = await live.get(`/print-batches/${id}`);
  expect((await readPdf(await live.get(files[0].path))).text).toContain('000002');
});

step('e-invoices and workbooks are written, and a workbook of prices is read', async () => {
  for (const format of ['ubl', 'e-invoice'])
    expect(Buffer.from(await live.get(`/invoices/000001/${format}`)).toString()).toContain('Šarlote Õun');
  const cellsOf = async (path) => (await readSheet(Buffer.from(await live.get(path)))).flat();
  expect(await cellsOf('/regulator/sales?format=xlsx&year=2025')).toContain(744);
  expect(await cellsOf('/ledger/ageing?format=xlsx')).toContain('Šarlote Õun');
  const prices = workbook([
    ['Timestamp (UTC)', 'NPS Estonia'],
    [Date.parse('2025-08-01T00:00Z') / 1000, 40],
  ]);
  expect((await live.try('POST', '/spot-prices', prices)).status).toBeLessThan(300);
});

step("a customer's data is exported, with a PDF that has to be drawn again", async () => {
  const { settings } = service;
  await removeFiles({ settings, table: new TenantTable(settings, live.id, 'invoicing') }, 'invoices/');
  await live.post('/customers/c1/export');
  expect(await live.get('/customers/c1/export')).toMatchObject({ status: 'ready', files: [{}] });
});

step("a sign-in link is mailed, and starts with the stack's own address", async () => {
  await live.try('POST', '/session/links', { email: PERSON.email }, { token: '', headers: JSON_BODY });
  await live.settle();
  expect((await mails()).at(-1).text).toContain(`https://jaotus.invalid/t/${live.id}/`);
});

step('a seller hears of its point, and a draft of a pack is tried on the customer', async () => {
  const [eic] = await sandbox.addHomes(1);
  const seller = await addSeller(sandbox, 900);
  await seller.supplies('s1', eic, '2025-01-01');
  expect(await seller.list(`${seller.path}/events`)).not.toEqual([]);
  const { version } = await draft(sandbox, { priceLists: [listFrom('2026-09-01', '10')] });
  const { id } = await sandbox.post('/what-ifs', { packVersion: version });
  expect(await sandbox.list(`/what-ifs/${id}/customers`)).toHaveLength(1);
});

step("the Datahub's credentials go from one function to another through Secrets Manager", async () => {
  const area = hub.addOperator();
  await live.put('/datahub', { eic: area.eic, place: PLACE, credentials: area.credentials });
  expect(area.tokensGiven).toBeGreaterThan(0);
});

step('a tick fetches exchange prices, and writes the metrics that the alarms read', async () => {
  const tenant = await Tenant.create(service, { pack: 'vkg' });
  await tenant.post('/clock', { now: '2025-09-03T10:00:00+03:00' });
  expect(standIn.seen.priceRequests).toBeGreaterThan(0);
  const { _aws: directive } = JSON.parse(logs.find(({ line }) => line.includes('StalledRuns')).line);
  expect(directive.CloudWatchMetrics[0].Namespace).toBe('Jaotus');
});

step('every GET that needs no id is answered', async () => {
  const paths = ROUTES.filter(({ method }) => method === 'GET')
    .map(({ path }) => path.replace(TENANT_PATH, `/v1/tenants/${live.id}`))
    .filter((path) => !path.includes('{') && !/oidc|callback/.test(path));
  const failed = [];
  for (const path of paths) {
    const { status } = await request(
      service.url + path,
      'GET',
      path.includes(live.id) ? live.token : PLATFORM_TOKEN,
    );
    if (status >= 500) failed.push(path);
  }
  expect([paths.length > 30, failed]).toEqual([true, []]);
  expect((await request(`${service.url}/openapi.json`, 'GET')).body.openapi).toBe('3.1.0');
  expect((await request(`${service.url}/v1/tenants`, 'GET', PLATFORM_TOKEN)).body.packs).not.toEqual([]);
});

step('every bundle has been called, has logged no error, and was denied nothing', async () => {
  await live.settle();
  expect(FUNCTIONS.map(({ module }) => module).filter((module) => !running.has(module))).toEqual([]);
  expect(logs.filter(({ line }) => /ERROR|Error/.test(line))).toEqual([]);
  expect(standIn.seen.denied).toEqual([]);
  expect(standIn.seen.actions).toEqual(
    new Set(['AssumeRole', 'CreateSecret', 'GetSecretValue', 'PutSecretValue', 'SendEmail']),
  );
});
