import { expect, test } from 'vitest';
import { placeholdersIn } from '../../domain/formats/delivery/template.ts';
import { LANGUAGES } from '../../domain/values/messages/languages.ts';
import { worded } from '../../domain/values/messages/words.ts';
import { KINDS, isUsable } from '../../functions/notifications/templates/catalogue.ts';
import { Tenant } from '../support/api.ts';
import { WARNING, tell } from '../support/delivery.ts';
import { mailOf } from '../support/mail.ts';
import { useService } from '../support/service.ts';

const service = useService();
const OWN = {
  subject: 'Teie arve {number}',
  paragraphs: ['Palume {toPay}\r\nhiljemalt {dueOn}.', '{notes}'],
};

test('every standard template has the same placeholders in each language, reads the same as ICU, and would pass as an override', () => {
  for (const [name, kind] of KINDS)
    for (const language of LANGUAGES) {
      const text = kind.standard[language];
      expect(new Set(placeholdersIn(text))).toEqual(new Set(placeholdersIn(kind.standard.et)));
      expect(isUsable(text, kind)).toBe(true);
      const params = Object.fromEntries(kind.placeholders.map((one) => [one, `{${one}}`]));
      const read = (part) => worded({ code: `notice.${name}.${part}`, params }, language);
      expect({ subject: read('subject'), paragraphs: read('body').split('\n\n') }).toEqual(text);
    }
});

test("an admin previews, overrides and resets the invoice's mail, for one tenant and language", async () => {
  const [tenant, other] = await Promise.all([Tenant.create(service), Tenant.create(service)]);
  const overridden = async (who) =>
    (await who.list('/templates')).filter(({ status }) => status !== 'standard');
  expect(await tenant.post('/templates/invoice/et/preview', { draft: OWN })).toEqual({
    subject: 'Näidisvõrk OÜ: Teie arve 000123',
    text: expect.stringMatching(/Palume 48,60\s€\nhiljemalt 04.05.2026/),
  });
  expect([await overridden(tenant), (await tenant.list('/templates')).length]).toEqual([
    [],
    LANGUAGES.length * KINDS.size,
  ]);

  await tenant.put('/templates/invoice/et', OWN);
  expect([await overridden(tenant), await overridden(other)]).toMatchObject([
    [{ kind: 'invoice', language: 'et' }],
    [],
  ]);
  await tenant.addHomes(1, '2025-07', '2025-08');
  await tenant.bill('2025-07');
  expect(await mailOf(tenant, 'invoice-000001')).toMatchObject({
    subject: 'Näidisvõrk OÜ: Teie arve 000001',
    text: expect.stringMatching(/hiljemalt 17.09.2025.\n\nNäidisvõrk/),
    attachments: [{ filename: 'arve-000001.pdf' }],
  });

  expect(await tenant.send('DELETE', '/templates/invoice/et')).toMatchObject({ status: 'standard' });
  await tenant.bill('2025-08');
  expect((await mailOf(tenant, 'invoice-000002')).subject).toBe('Näidisvõrk OÜ: arve 000002, august 2025');
});

test('a faulty override is refused with its field, and a clerk can make none', async () => {
  const tenant = await Tenant.create(service);
  const why = (fields, path = 'invoice/et') =>
    tenant.refusal('PUT', `/templates/${path}`, { ...OWN, ...fields });
  expect(await why({ subject: '{constructor}' })).toMatch(
    /^subject: "\{constructor\}" is none of .*\{number\}/,
  );
  expect(await why({ paragraphs: ['a', '{toPay'] })).toBe(
    'paragraphs.1: has a brace that belongs to no placeholder',
  );
  expect(await why({ subject: 'a\r\nBcc: x@example.com' })).toContain('subject: must be one line');
  expect(await why({ paragraphs: ['a\u202eb'] })).toContain('paragraphs.0: must have no control characters');
  expect(await why({ paragraphs: ['a'.repeat(2001)] })).toContain('paragraphs.0: ');
  expect(await why({}, 'constructor/et')).toBe('there is no template constructor');
  const { token } = await tenant.post('/api-keys', { role: 'clerk' });
  expect((await tenant.try('PUT', '/templates/invoice/et', OWN, { token })).status).toBe(403);
  expect((await tenant.get('/templates/invoice/et')).status).toBe('standard');
});

test('a disconnection notice keeps every placeholder, and its record keeps what it said', async () => {
  const tenant = await Tenant.create(service);
  await tenant.addHome(1);
  const path = '/templates/disconnection-notice/et';
  const { placeholders } = await tenant.get(path);
  const wording = (names) => ({ subject: 'Hoiatus', paragraphs: names.map((name) => `{${name}}`) });
  expect(placeholders).toEqual(expect.arrayContaining(['debt', 'earliestDay', 'rights']));
  for (const name of placeholders) {
    const why = await tenant.refusal('PUT', path, wording(placeholders.filter((one) => one !== name)));
    expect(why).toBe(`paragraphs: must have {${name}}, which the law asks for`);
  }
  await tenant.put(path, wording(placeholders));
  await tell(tenant, WARNING);
  await tenant.send('DELETE', path);
  expect(await tenant.get('/notifications/notice-w1')).toMatchObject({
    urgent: true,
    wording: { subject: 'Hoiatus', text: (await mailOf(tenant, 'notice-w1')).text },
  });
});
