import { beforeAll, expect, test } from 'vitest';
import { accountIdOf } from '../../domain/accounts/ledger/entry.ts';
import { allAt, readXml, textAt } from '../../domain/formats/xml/read-xml.ts';
import { amountText, sum } from '../../domain/values/money.ts';
import { invoiceKey, invoiceNumbers } from '../../functions/invoicing/items.ts';
import { put } from '../../functions/platform/table/collection.ts';
import { TenantTable } from '../../functions/platform/table/tenant-table.ts';
import { Tenant } from '../support/api.ts';
import { hourlyCsv } from '../support/fixtures.ts';
import { readPdf } from '../support/pdf.ts';
import { addSeller } from '../support/sellers.ts';
import { useService } from '../support/service.ts';

const service = useService();
let tenant, old, next;

const totalOf = (items, field = 'total') => amountText(sum(items.map((item) => item[field])));
const summaryOf = (seller, month) => seller.get(`${seller.path}/joint-invoices/${month}`);
const fileAt = async (seller, path) =>
  readXml(Buffer.from(await seller.get(`${seller.path}/joint-invoices/${path}`)).toString());
const numbersIn = (file) =>
  allAt(file, 'Invoice').map((one) => textAt(one, 'InvoiceInformation/InvoiceNumber'));

/** Home 1 switches on 21 August, and its August is corrected after it was billed. Home 2 stays. */
beforeAll(async () => {
  tenant = await Tenant.create(service, { now: '2025-10-03T09:00:00+03:00' });
  [old, next] = await Promise.all(
    [50, 51].map((number) => addSeller(tenant, number, { jointInvoice: true })),
  );
  const [switching, staying] = await tenant.addHomes(2, '2025-08', '2025-09');
  await old.supplies('a', switching, '2025-01-01', '2025-08-20');
  await next.supplies('b', switching, '2025-08-21');
  await old.supplies('c', staying, '2025-01-01');
  await tenant.bill('2025-08');
  await tenant.post('/meter-data', hourlyCsv(switching, '2025-08', '0.25'));
  await tenant.bill('2025-09');
});

test('a switch and a later correction land on the seller whose days they are', async () => {
  const carried = async (seller) =>
    (await seller.list('/invoices'))
      .filter(({ customerId }) => customerId === 'c1')
      .flatMap(({ lines }) =>
        lines
          .filter(({ code }) => code === 'transmission')
          .map(({ month, quantity }) => `${month} ${quantity}`),
      );
  expect(await carried(old)).toEqual(['2025-08 240.000', '2025-08 -120.000']);
  expect(await carried(next)).toEqual(['2025-08 132.000', '2025-09 360.000', '2025-08 -66.000']);
});

test('a list by customer and by seller at once has only the invoices that fit both', async () => {
  const listed = async ({ eic }, customerId) =>
    (await tenant.list(`/invoices?customerId=${customerId}&sellerEic=${eic}`)).map(({ month, payer }) => [
      month,
      payer.id,
    ]);
  expect(await listed(old, 'c1')).toEqual([
    ['2025-08', old.eic],
    ['2025-09', old.eic],
  ]);
  expect(await listed(next, 'c2')).toEqual([]);
});

test("a month's summary agrees with its invoices and its file, and the months with the account", async () => {
  const invoices = await old.list('/invoices?month=2025-09');
  const [august, september] = [await summaryOf(old, '2025-08'), await summaryOf(old, '2025-09')];
  const sums = Object.fromEntries(
    ['net', 'vat', 'total', 'outstanding'].map((field) => [field, totalOf(invoices, field)]),
  );
  expect(september).toMatchObject({ invoices: 1, creditNotes: 1, files: 1, ...sums });
  expect(amountText(sum(Object.values(september.netByCode)))).toBe(september.net);
  const { balance } = await old.get(`${old.path}/account`);
  expect([totalOf([august, september]), totalOf([august, september], 'outstanding')]).toEqual([
    balance,
    balance,
  ]);
  const file = await fileAt(old, '2025-09/e-invoices');
  expect(numbersIn(file)).toEqual(invoices.map(({ number }) => number));
  expect(allAt(file, 'Invoice').map((one) => textAt(one, 'InvoiceSumGroup/TotalSum'))).toEqual(
    invoices.map(({ total }) => total),
  );
});

test('the statement, its PDF and its file ask for one sum, and credit comes off the next month', async () => {
  const askedBy = async (seller, month) => {
    const file = await fileAt(seller, `${month}/e-invoices`);
    const each = allAt(file, 'Invoice').map((one) => textAt(one, 'PaymentInfo/PaymentTotalSum'));
    expect(amountText(sum(each))).toBe(textAt(file, 'Footer/TotalAmount'));
    return amountText(sum(each));
  };
  const september = await summaryOf(old, '2025-09');
  expect(september).toMatchObject({
    toPay: september.total,
    earlierDebt: (await summaryOf(old, '2025-08')).total,
  });
  expect(await askedBy(old, '2025-09')).toBe(september.toPay);
  const { text } = await readPdf(await old.get(`${old.path}/joint-invoices/2025-09/pdf?language=en`));
  expect(text).toMatch(new RegExp(`To pay €?${september.toPay}.*${september.referenceNumber}`));

  const own = await Tenant.create(service, { now: '2025-11-03T09:00:00Z' });
  const seller = await addSeller(own, 50, { jointInvoice: true });
  const eics = await own.addHomes(2, '2025-08', '2025-10');
  for (const [at, eic] of eics.entries()) await seller.supplies(`s${at}`, eic, '2025-01-01');
  await own.post('/meter-data', hourlyCsv(eics[0], '2025-08', '1.7'));
  await own.bill('2025-08');
  const august = await summaryOf(seller, '2025-08');
  await own.put('/payments/p', { sellerEic: seller.eic, amount: august.toPay, receivedOn: '2025-11-03' });
  await own.post('/meter-data', hourlyCsv(eics[0], '2025-08', '0.1'));
  await own.bill('2025-09');
  await own.bill('2025-10');
  const [negative, after] = [await summaryOf(seller, '2025-09'), await summaryOf(seller, '2025-10')];
  expect(negative).toMatchObject({ invoices: 1, toPay: '0.00', total: `-${negative.credit}` });
  expect(await askedBy(seller, '2025-09')).toBe('0.00');
  const { balance } = await seller.get(`${seller.path}/account`);
  expect(after).toMatchObject({ prepaid: negative.credit, toPay: balance });
  expect(await askedBy(seller, '2025-10')).toBe(balance);
  expect((await summaryOf(seller, '2025-08')).toPay).toBe(august.toPay);
});

test('a month with nothing in it has no file', async () => {
  expect(await summaryOf(old, '2025-07')).toMatchObject({ invoices: 0, files: 0, total: '0.00' });
  expect(await old.refusal('GET', `${old.path}/joint-invoices/2025-07/e-invoices`)).toContain('no part 1');
});

test('a large month comes in parts, and a part over 4 MB from the file store', async () => {
  const large = await Tenant.create(service);
  const seller = await addSeller(large, 50, { jointInvoice: true });
  await seller.supplies('a', (await large.addHomes(1))[0], '2025-01-01');
  await large.bill('2025-08');
  const table = new TenantTable(service.settings, large.id, 'invoicing');
  const { invoice, inputs } = await table.find(
    invoiceKey((await seller.list('/invoices?month=2025-08'))[0].number),
  );
  const numbers = Array.from({ length: 501 }, (_, index) => String(900_000 + index));
  const list = invoiceNumbers.of(accountIdOf(invoice.payer));
  await table.putUnseen(
    numbers.flatMap((number) => [
      put(invoiceKey(number), { invoice: { ...invoice, number }, inputs }),
      put(list.key('2025-06', number), number),
    ]),
  );
  const url = `${service.url}/v1/tenants/${large.id}${seller.path}/joint-invoices/2025-06/e-invoices`;
  const answer = await fetch(url, {
    headers: { authorization: `Bearer ${seller.token}` },
    redirect: 'manual',
  });
  expect(answer.status).toBe(303);
  const text = await (await fetch(answer.headers.get('location'))).text();
  expect(text.match(/(?<=<InvoiceNumber>)\d+/g)).toEqual(numbers.slice(0, 500));
  expect(numbersIn(await fileAt(seller, '2025-06/e-invoices?part=2'))).toEqual(['900500']);
});
