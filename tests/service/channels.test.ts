import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { getDocumentProxy } from 'unpdf';
import { expect, onTestFinished, test, vi } from 'vitest';
import { printBatchRequested } from '../../events/delivery.ts';
import { invoiceIssued } from '../../events/invoicing.ts';
import { WINDOW } from '../../functions/documents/window.ts';
import { invoiceKey } from '../../functions/invoicing/items.ts';
import { eInvoicePortOf } from '../../functions/notifications/e-invoice-port.ts';
import { FILE_LIMITS, printFile } from '../../functions/notifications/paper/print-file.ts';
import { getFile } from '../../functions/platform/files.ts';
import { put } from '../../functions/platform/table/collection.ts';
import { WriteConflict } from '../../functions/platform/table/retry.ts';
import { TenantTable } from '../../functions/platform/table/tenant-table.ts';
import { Tenant } from '../support/api.ts';
import { WARNING, announce, tell, tickAfter } from '../support/delivery.ts';
import { COMPANY, PERSON, SELLER } from '../support/fixtures.ts';
import { invoiceOf } from '../support/invoices.ts';
import { readPdf } from '../support/pdf.ts';
import { useService } from '../support/service.ts';

let isRequestLost = false;
const service = useService(async () => ({
  courier: async (send, { type }) => (isRequestLost && type === printBatchRequested.type) || send(),
}));
const NO_MAIL = { ...PERSON, email: undefined };
const ON_PAPER = { ...NO_MAIL, delivery: 'paper' };
const BATCH = { id: '1', files: [], madeAt: '2025-09-03T09:00:00+03:00', duplex: false };
const outFolder = (tenant) => join(dirname(service.settings.mail.folder), 'e-invoices', tenant.id);

/** For each page, the text that an envelope's window shows, or null if it is blank. */
async function windowsOf(bytes) {
  const pdf = await getDocumentProxy(new Uint8Array(bytes));
  const shows = ({ transform: [, , , , x, y] }) =>
    x < WINDOW.right && 842 - y > WINDOW.top && 842 - y < WINDOW.bottom;
  const windows = [];
  for (let page = 1; page <= pdf.numPages; page++) {
    const { items } = await (await pdf.getPage(page)).getTextContent();
    const texts = items.filter((item) => item.str.trim() && shows(item)).map(({ str }) => str);
    windows.push(items.length > 0 ? texts.join('|') : null);
  }
  return windows;
}

async function billed(customers, fields) {
  const tenant = await Tenant.create(service, fields);
  await tenant.addHomes(customers.length);
  for (const [index, customer] of customers.entries()) await tenant.put(`/customers/c${index + 1}`, customer);
  await tenant.bill('2025-08');
  return tenant;
}

test('only a customer who takes mail needs an address for it', async () => {
  const tenant = await Tenant.create(service);
  expect(await tenant.refusal('PUT', '/customers/c1', NO_MAIL)).toBe('email: is required');
  expect(await tenant.refusal('PUT', '/customers/c1', { ...NO_MAIL, delivery: 'fax' })).toMatch(
    /^delivery: must be one of/,
  );
  expect(await tenant.put('/customers/c1', ON_PAPER)).toMatchObject({ delivery: 'paper' });
});

test('a print batch has each paper on a fresh sheet, addressed as the customer is now, and records it as sent', async () => {
  const tenant = await billed([ON_PAPER, PERSON, { ...PERSON, delivery: 'paper' }, ON_PAPER]);
  await tell(tenant, WARNING, { ...WARNING, id: 'w3', customerId: 'c3' });
  expect(await tenant.list('/alerts')).toMatchObject([
    { kind: 'disconnection-notice-to-print', urgent: true },
  ]);
  await tenant.put('/customers/c3', {
    ...ON_PAPER,
    address: { street: 'Uus 1', city: 'Tapa', postcode: '45106' },
  });
  await tenant.put('/customers/c4', PERSON);

  const commits = vi.spyOn(TenantTable.prototype, 'commit');
  onTestFinished(() => commits.mockRestore());
  const { id } = await tenant.post('/print-batches', {});
  const events = commits.mock.calls.flatMap(([, published = []]) => published);
  expect(events.filter(({ type }) => type === 'notice.sent')).toMatchObject([
    { data: { id: 'w1', customerId: 'c1', sentOn: '2025-09-03', receivedOn: '2025-09-08' } },
  ]);
  const batch = await tenant.get(`/print-batches/${id}`);
  expect(batch).toMatchObject({ status: 'done', documents: 3, files: [{ pages: 6 }] });
  const pdf = await tenant.get(batch.files[0].path);
  const home = expect.stringMatching(/^Näidisvõrk OÜ, [^|]+\|Šarlote Õun\|Proovi tee 2\|00000 Näidisküla$/);
  const windows = await windowsOf(pdf);
  expect([windows[0], windows[2], windows[4], windows[5]]).toEqual([
    home,
    expect.stringMatching(/Uus 1\|45106 Tapa$/),
    home,
    null,
  ]);
  expect((await readPdf(pdf)).text).toMatch(/Arve 000001.*Arve 000003.*Hoiatus võrguühenduse.*Teie õigused/);
  expect(await tenant.get(batch.files[0].path)).toEqual(pdf);
  expect(await tenant.refusal('GET', `/print-batches/${id}/files/2`)).toContain('there is no file 2');

  await tenant.post('/clock', { now: '2025-09-03T10:00:00+03:00' });
  const posted = {
    status: 'sent',
    channel: 'paper',
    printBatchId: id,
    sentAt: BATCH.madeAt,
    receivedOn: '2025-09-08',
  };
  const mailed = { status: 'withheld', channel: 'mail' };
  const records = (await tenant.list('/notifications')).filter(({ customerId }) => customerId);
  expect(records).toMatchObject([
    posted,
    mailed,
    { ...posted, to: 'Uus 1, 45106 Tapa' },
    mailed,
    posted,
    mailed,
  ]);
  expect(await tenant.refusal('POST', '/print-batches', {})).toBe(
    'no invoice or letter is waiting to be printed',
  );
});

test('a batch that is stopped at every third write goes on, in several files, with each letter once', async () => {
  const tenant = await Tenant.create(service);
  await tenant.put('/customers/c1', ON_PAPER);
  const days = Array.from({ length: 40 }, (_, index) => `day-${index + 10}`);
  await tell(
    tenant,
    ...days.map((id) => ({ id, kind: 'terms-called-off', customerId: 'c1', values: { firstDay: id } })),
  );
  const commit = Reflect.get(TenantTable.prototype, 'commit');
  let count = 0;
  const spy = vi.spyOn(TenantTable.prototype, 'commit').mockImplementation(function (...args) {
    const isStopped = this.owner === 'notifications' && args[0].length > 0 && ++count % 3 === 0;
    return isStopped ? Promise.reject(new WriteConflict()) : commit.apply(this, args);
  });
  const { documents } = FILE_LIMITS;
  FILE_LIMITS.documents = 35;
  isRequestLost = true;
  onTestFinished(() => {
    isRequestLost = false;
    FILE_LIMITS.documents = documents;
    spy.mockRestore();
  });

  await tenant.post('/print-batches', { duplex: false });
  expect(await tenant.refusal('POST', '/print-batches', {})).toBe('print batch 00001 is still being made');
  for (const hour of [10, 11, 12, 13, 14])
    await tenant.post('/clock', { now: `2025-09-03T${hour}:00:00+03:00` });
  const [{ status, files }] = await tenant.list('/print-batches');
  expect([status, files.map(({ pages }) => pages)]).toEqual(['done', [35, 5]]);
  const texts = await Promise.all(
    files.map(async ({ path }) => (await readPdf(await tenant.get(path))).text),
  );
  expect(texts.join('').match(/day-\d+/g)).toEqual(days);
  expect(await tenant.list('/notifications?status=sent')).toHaveLength(40);
});

test('a file ends early at its limit of pages or bytes, and a long letter loses no word', async () => {
  const papers = Array.from({ length: 8 }, () => ({ to: PERSON, invoice: invoiceOf() }));
  expect((await printFile(papers, BATCH, { ...FILE_LIMITS, pages: 3 })).documents).toBe(3);
  const bytes = (await printFile(papers, BATCH)).bytes.length - 1;
  expect((await printFile(papers, BATCH, { ...FILE_LIMITS, bytes })).bytes.length).toBeLessThan(bytes);

  const letter = { operator: COMPANY, subject: 'pikk', text: 'sõna '.repeat(2000) };
  const { text, pages } = await readPdf(
    (await printFile([{ to: { ...PERSON, language: 'et' }, letter }], BATCH)).bytes,
  );
  expect([text.match(/sõna/g).length, pages > 2]).toEqual([2000, true]);
});

const E_INVOICED = [
  { ...NO_MAIL, delivery: 'e-invoice' },
  { ...NO_MAIL, delivery: 'ubl' },
];

test('a sandbox hands over no e-invoice, and a joint invoice goes to no customer', async () => {
  const tenant = await billed(E_INVOICED);
  const invoice = invoiceOf({ payer: { kind: 'seller', id: 's1' }, seller: SELLER });
  await new TenantTable(service.settings, tenant.id, 'invoicing').commit([
    put(invoiceKey(invoice.number), {
      invoice,
      inputs: { packVersion: 1, contracts: [], points: [], imports: [] },
    }),
  ]);
  await announce(tenant, invoiceIssued.of({ number: invoice.number }));
  expect(await tenant.list('/notifications')).toMatchObject([
    { status: 'withheld', channel: 'e-invoice' },
    { status: 'withheld', channel: 'ubl' },
  ]);
  expect(existsSync(outFolder(tenant))).toBe(false);
});

test('e-invoices go to the folder, and are tried again while it cannot be written', async () => {
  const tenant = await Tenant.create(service, { now: null, company: COMPANY });
  await tenant.addHomes(2);
  for (const [index, customer] of E_INVOICED.entries())
    await tenant.put(`/customers/c${index + 1}`, customer);
  mkdirSync(outFolder(tenant), { recursive: true });
  writeFileSync(join(outFolder(tenant), 'ubl'), 'a file in the way');
  await tenant.bill('2025-08');
  expect(await tenant.list('/notifications')).toMatchObject([
    { status: 'sent', to: PERSON.code },
    { status: 'due' },
  ]);

  rmSync(join(outFolder(tenant), 'ubl'));
  await tickAfter(tenant, 6);
  expect(await tenant.get('/notifications/invoice-000002')).toMatchObject({ status: 'sent', attempts: 2 });
  for (const [format, number] of [
    ['e-invoice', '000001'],
    ['ubl', '000002'],
  ]) {
    const handedOver = readFileSync(join(outFolder(tenant), format, `${number}.xml`));
    expect(new Uint8Array(handedOver)).toEqual(await tenant.get(`/invoices/${number}/${format}`));
  }
});

test('where there is no folder, as on AWS, the port is a prefix in the bucket', async () => {
  const settings = { ...service.settings, mail: { kind: 'ses' } };
  const scope = { settings, table: new TenantTable(settings, 'cloud', 'notifications') };
  const xml = new TextEncoder().encode('<Invoice/>');
  await eInvoicePortOf(scope).handOver({ number: '000001', format: 'ubl', buyerCode: PERSON.code, xml });
  expect(await getFile(scope, 'notifications', 'e-invoices/ubl/000001.xml')).toEqual(xml);
});
