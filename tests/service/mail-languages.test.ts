import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { getDocumentProxy } from 'unpdf';
import { expect, test } from 'vitest';
import { paymentCodeOf } from '../../domain/formats/delivery/payment-code.ts';
import { say } from '../../domain/values/messages/message.ts';
import { alertRaised, saying } from '../../events/notices.ts';
import { Tenant } from '../support/api.ts';
import { WARNING, announce, tell } from '../support/delivery.ts';
import { PERSON, hourlyCsv } from '../support/fixtures.ts';
import { invoiceOf } from '../support/invoices.ts';
import { mailOf } from '../support/mail.ts';
import { readPdf } from '../support/pdf.ts';
import { useService } from '../support/service.ts';
import { JSON_BODY } from '../support/sign-in.ts';

const service = useService();
const IRINA = { ...PERSON, name: 'Ирина Ёлкина', language: 'ru' };
const folderOf = (tenant) => join(service.settings.mail.folder, tenant.id);
const asking = (language) => ({ headers: { ...JSON_BODY, 'accept-language': language } });

async function withIrina(fields?) {
  const tenant = await Tenant.create(service);
  return [tenant, await tenant.addHome(1, { customer: { ...IRINA, ...fields } })];
}

test("an invoice's mail is in the standard Russian, though the tenant has its own Estonian", async () => {
  const [tenant, eic] = await withIrina();
  await tenant.put('/templates/invoice/et', { subject: 'Teie arve', paragraphs: ['{payment}'] });
  await tenant.post('/meter-data', hourlyCsv([eic], '2025-08', '0.5'));
  await tenant.bill('2025-08');
  const mail = await mailOf(tenant, 'invoice-000001');
  expect(mail).toMatchObject({
    subject: 'Näidisvõrk OÜ: счёт 000001, август 2025',
    to: { value: [{ name: IRINA.name }] },
    text: expect.stringMatching(
      /^Здравствуйте, Ирина.*за август 2025\..*К оплате: \d+,\d\d\s€\nСрок оплаты: 17.09.2025/s,
    ),
    attachments: [{ filename: 'счёт-000001.pdf' }],
  });
  expect(mail.headers.get('content-language')).toBe('ru');
  expect(readFileSync(join(folderOf(tenant), 'invoice-000001.eml'), 'utf8')).not.toMatch(/\P{ASCII}/u);
});

test('the payment code of a Russian invoice keeps to the letters that banks take', () => {
  expect(paymentCodeOf(invoiceOf({ language: 'ru' }))).toBe(paymentCodeOf(invoiceOf({ language: 'et' })));
});

test("a tenant's own Russian is used, and a value that has no Russian stands in Estonian", async () => {
  const [tenant] = await withIrina();
  const put = (paragraphs, options?) =>
    tenant.try('PUT', '/templates/terms-called-off/ru', { subject: 'отмена', paragraphs }, options);
  expect((await put(['{день}'], asking('ru'))).body.errors).toMatchObject([
    {
      field: 'paragraphs.0',
      code: 'template.unknownPlaceholder',
      detail: expect.stringContaining('нет поля'),
    },
  ]);
  await put(['С {firstDay} ничего не меняется.']);
  const values = { firstDay: { et: '04.05.2026', en: '4 May 2026' } };
  await tell(tenant, { id: 'n1', kind: 'terms-called-off', customerId: 'c1', values });
  expect((await mailOf(tenant, 'notice-n1')).text).toContain('С 04.05.2026 ничего не меняется.');
});

test('a paper letter is drawn in Russian, and staff are alerted to it in each language', async () => {
  const [tenant] = await withIrina({ email: undefined, delivery: 'paper' });
  await tell(tenant, WARNING);
  expect(await tenant.list('/alerts')).toMatchObject([
    {
      code: 'alert.urgentNoticeToPrint',
      text: {
        et: 'Katkestamise hoiatus kliendile c1 ootab trükkimist. Tehke trükipakk ja postitage see täna.',
        ru: expect.stringContaining('Предупреждение об отключении клиенту c1 ждёт печати'),
      },
    },
  ]);
  const { id } = await tenant.post('/print-batches', {});
  const bytes = await tenant.get(`/print-batches/${id}/files/1`);
  expect((await readPdf(bytes)).text).toMatch(
    /Ирина Ёлкина.*Предупреждение об отключении от сети.*в срок 48,60 €.*Департамент конкуренции.*Стр. 1 из 1/,
  );
  const { info } = await (await getDocumentProxy(new Uint8Array(bytes))).getMetadata();
  expect(info).toMatchObject({ Language: 'ru' });
});

test("why a notice did not go out is told in the reader's language", async () => {
  const [tenant] = await withIrina();
  await tell(tenant, { id: 'n1', kind: 'odd', customerId: 'c1', values: {} });
  expect((await tenant.try('GET', '/notifications/notice-n1', undefined, asking('et'))).body).toMatchObject({
    lastError: 'teate liigil "odd" ei ole malli',
    codes: { lastError: { code: 'notice.noTemplate' } },
  });
});

test('a sign-in link comes in Russian, and once it is used she is told how to get another', async () => {
  const [tenant] = await withIrina();
  const visit = (path, body, language = 'ru') =>
    tenant.try('POST', path, body, { token: '', ...asking(language) });
  await visit('/session/links', { email: IRINA.email, language: 'ru' });
  await tenant.settle();
  const name = readdirSync(folderOf(tenant)).find((one) => one.startsWith('sign-in-'));
  const { subject, text, headers } = await mailOf(tenant, name.replace('.eml', ''));
  expect([subject, headers.get('content-language')]).toEqual(['Näidisvõrk OÜ: ссылка для входа', 'ru']);
  expect(text).toMatch(/language=ru#.*действует 15 минут\./s);

  const link = { linkToken: /#(\S+)/.exec(text)[1] };
  expect((await visit('/session', link)).status).toBe(200);
  expect((await visit('/session', link)).body).toMatchObject({
    code: 'signIn.linkUsedOrExpired',
    detail: expect.stringContaining('запросите новую, указав свой адрес'),
  });
  expect((await visit('/session', link, 'et')).body.detail).toContain('tellige uus');
});

test("an erased customer's name leaves an alert's parameters as well as its words", async () => {
  const tenant = await Tenant.create(service);
  await tenant.put('/customers/c1', IRINA);
  const said = say('alert.customerGaveNotice', { name: IRINA.name, address: 'Uus 1', lastDay: '2025-09-30' });
  await announce(
    tenant,
    alertRaised.of({ id: 'a1', kind: 'customer-notice', path: '/customers/c1', ...saying(said) }),
  );
  await tenant.post('/customers/c1/erasure');
  const alerts = await tenant.list('/alerts?status=all');
  expect(alerts).toMatchObject([{ code: 'alert.customerErased' }]);
  expect(JSON.stringify(alerts)).not.toContain(IRINA.name);
});
