import { expect, test } from 'vitest';
import { LANGUAGES } from '../../domain/values/messages/languages.ts';
import { Tenant } from '../support/api.ts';
import { lines } from '../support/meter-files.ts';
import { useService } from '../support/service.ts';
import { sendParts } from '../support/uploads.ts';
import { cellsOf, sheets } from '../support/workbook.ts';

const service = useService();

async function home(point) {
  const tenant = await Tenant.create(service);
  const ask = async (language, method, path, body) =>
    (await tenant.try(method, path, body, { headers: { 'accept-language': language } })).body;
  return { tenant, ask, eic: await tenant.addHome(1, { point }) };
}

const NEGATIVE = lines('Algus;Tarbimine;Tootmine', '15.05.2025 09:00;1;0', '15.05.2025 10:00;-0.4;0');

test('a bad cell is told by its row and column, and to a program as ever', async () => {
  const { tenant, ask, eic } = await home();
  const path = `/meter-data?meteringPoint=${eic}`;
  expect(await ask('et', 'POST', path, NEGATIVE)).toMatchObject({
    code: 'meterFile.negativeValue',
    detail: expect.stringMatching(/^rida 3: veerg "Tarbimine": "-0.4" on negatiivne: parandage/),
    errors: [{ line: 3, label: 'veerg "Tarbimine"' }],
  });
  const { detail, errors } = (await tenant.try('POST', path, NEGATIVE)).body;
  expect([detail, errors[0].label]).toEqual(['line 3: "-0.4" is negative', undefined]);

  const prices = lines('Ajatempel (UTC);NPS Eesti', '1704060000;x');
  expect((await ask('ru', 'POST', '/spot-prices', prices)).detail).toMatch(
    /^строка 2: столбец "NPS Eesti": "x" — не число/,
  );
});

test('a column is not guessed where two have the same text', async () => {
  const { ask, eic } = await home();
  const file = lines('Algus;Tarbimine;Kvaliteet', '15.05.2025 09:00;7;7');
  const [fault] = (await ask('et', 'POST', `/meter-data?meteringPoint=${eic}`, file)).errors;
  expect([fault.code, fault.label]).toEqual(['meterFile.unknownQuality', undefined]);
});

test('a row that another one contradicts is named with its sheet', async () => {
  const { ask, eic } = await home();
  const sheet = (value) => cellsOf('Algus;Kogus', `15.05.2025 09:00;${value}`, '15.05.2025 10:00;1');
  const file = sheets({ Mai: sheet(1), Uus: sheet(2) });
  expect((await ask('et', 'POST', `/meter-data?meteringPoint=${eic}`, file)).detail).toMatch(
    /^lehe "Uus" rida 2: .* on real 2 \(leht "Mai"\) teistsugune kogus/,
  );
});

test("an upload's faults and an import's warnings are worded for whoever reads them later", async () => {
  const { tenant, ask, eic } = await home();
  const path = await sendParts(tenant, NEGATIVE, { meteringPoint: eic });
  await tenant.post(`${path}/completion`, {});
  expect((await ask('ru', 'GET', path)).errors).toMatchObject([
    { line: 3, label: 'столбец "Tarbimine"', detail: expect.stringContaining('отрицательное') },
  ]);

  const file = lines('Algus;Kogus;Temperatuur', '15.05.2025 09:00;1;12', '15.05.2025 10:00;1;13');
  const { id, warnings } = await tenant.post(`/meter-data?meteringPoint=${eic}`, file);
  expect(warnings).toEqual(['the column "Temperatuur" is not known, and is not read']);
  expect((await ask('et', 'GET', `/meter-data/${id}`)).warnings).toEqual([
    'veerg "Temperatuur" on tundmatu ja seda ei loeta',
  ]);
});

test('a meter change that contradicts a reading is refused at the meter that does', async () => {
  const { tenant, ask, eic } = await home({ metering: 'register' });
  const point = `/metering-points/${eic}`;
  await tenant.post(`${point}/readings`, { day: '2025-07-31', values: { total: '500' } });
  await tenant.post(`${point}/readings`, { day: '2025-08-31', values: { total: '600' } });
  const change = (old, fresh) => ({
    day: '2025-08-15',
    oldFinal: { total: old },
    newInitial: { total: fresh },
  });
  const refused = (body) => ask('et', 'POST', `${point}/meter-changes`, body);
  expect((await refused(change('400', '0'))).errors).toMatchObject([
    { field: 'oldFinal.total', detail: expect.stringContaining('31.07.2025 on see 500') },
  ]);
  expect((await refused(change('550', '700'))).errors).toMatchObject([{ field: 'newInitial.total' }]);
  expect((await tenant.try('POST', `${point}/meter-changes`, change('400', '0'))).body.detail).toMatch(
    /^values\.total: the register goes backwards/,
  );
});

test('what a column may hold is named in every language', async () => {
  const { tenant } = await home();
  for (const kind of ['meter-data', 'spot-prices', 'bank-statement', 'outage-log', 'moving-in']) {
    const { roles } = await tenant.get(`/file-layouts/roles?kind=${kind}`);
    for (const language of LANGUAGES)
      expect(new Set(roles.flatMap(({ name }) => name[language] ?? [])).size).toBe(roles.length);
  }
});
