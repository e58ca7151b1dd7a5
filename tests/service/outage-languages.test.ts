import { expect, test } from 'vitest';
import { pointOutages } from '../../functions/outages/items.ts';
import { recalculatePoints } from '../../functions/outages/reductions/recalculate.ts';
import { openScope } from '../../functions/platform/scope.ts';
import { put } from '../../functions/platform/table/collection.ts';
import { TenantTable } from '../../functions/platform/table/tenant-table.ts';
import { eicOf } from '../support/fixtures.ts';
import { useHub } from '../support/hub/feed.ts';
import { lasting } from '../support/outages.ts';

const { service, operator } = useHub();

const askIn = async (language, tenant, method, path, body) =>
  (await tenant.try(method, path, body, { headers: { 'accept-language': language } })).body;
const log = (...rows) => ['Nr;Põhjus;Algus;Lõpp;Fiider', ...rows].join('\n');

async function withFeeders(...feeders) {
  const { tenant } = await operator();
  for (const [index, feeder] of feeders.entries()) await tenant.addHome(index + 1, { point: { feeder } });
  return tenant;
}

test('a restoration after the end is explained by its times, and a program keeps its path', async () => {
  const tenant = await withFeeders('F1');
  const restorations = ['19:00', '21:00'].map((at) => ({ at: `2025-08-11T${at}:00+03:00`, feeders: ['F1'] }));
  const outage = lasting('2025-08-11T18:00:00+03:00', 2, { feeders: ['F1'], restorations });
  expect(await tenant.refusal('PUT', '/outages/o', outage)).toBe(
    'restorations.1.at: must not be after endedAt',
  );
  expect(await askIn('et', tenant, 'PUT', '/outages/o', outage)).toMatchObject({
    code: 'outage.restoredAfterEnd',
    errors: [
      {
        field: 'restorations.1.at',
        detail: expect.stringMatching(/^toide ei saanud taastuda 11\.08\.2025.*21:00, sest kogu .*20:00: /),
      },
    ],
  });
});

test("a log's faults stand on their own rows, whatever a feeder is called", async () => {
  const tenant = await withFeeders('F1', 'F2', 'after');
  await tenant.post('/outage-logs', log('1;rike;1.08.2025 10:00;1.08.2025 11:00;F1'));
  const faulty = log(
    '1;rike;1.08.2025 10:00;;after',
    '1;;;1.08.2025 12:00;F2',
    '2;rike;2.08.2025 10:00;2.08.2025 11:00;F1',
    '2;;;2.08.2025 12:00;F1 10 kV',
    '3;rike;3.08.2025 10:00;3.08.2025 11:00;F1',
    '3;;;3.10.2025 11:00;F2',
  );
  expect((await tenant.try('POST', '/outage-logs', faulty)).body.errors).toMatchObject([
    { line: 3, detail: 'restorations.0.at: must not be after endedAt' },
    { line: 5, detail: 'no metering point has the feeder F1 10 kV on 2025-08-02' },
    { line: 7, detail: expect.stringMatching(/^endedAt: is yet to come/) },
  ]);
  const { errors } = await askIn('ru', tenant, 'POST', '/outage-logs', faulty);
  expect(errors.map(({ detail }) => detail)).toEqual([
    expect.stringMatching(/^окончание перебоя уже записано как 01\.08\.2025.*11:00/),
    'у фидера F1 10 kV на 02.08.2025 нет ни одной точки учёта: проверьте название',
    expect.stringMatching(/^окончание: не может быть в будущем/),
  ]);
});

test("a log's warning is stored in no language", async () => {
  const tenant = await withFeeders('F1');
  const { id } = await tenant.post('/outage-logs', log('1;rike;1.08.2025 23:00;01:00;F1'));
  expect((await askIn('et', tenant, 'GET', `/outage-logs/${id}`)).warnings).toEqual([
    'rida 2: lõpul ei ole kuupäeva, seega loetakse see järgmisele päevale, 02.08.2025',
  ]);
});

test("a planned outage's alert names its warnings in each language, and its answer can be sent back", async () => {
  const tenant = await withFeeders('F1');
  await tenant.put(
    '/outages/o',
    lasting('2025-09-07T09:00:00+03:00', 2, { cause: 'planned', feeders: ['F1'] }),
  );
  const { text } = (await tenant.list('/alerts')).find(({ kind }) => kind === 'planned-outage');
  expect(text).toEqual({
    et: expect.stringMatching(/^Plaaniline katkestus o: sellest tuli teatada .* teatati 06\.09\.2025\.$/),
    en: expect.stringMatching(/^Planned outage o: its notice was due by .* given on 6\sSep\s2025\.$/),
    ru: expect.stringMatching(/^Плановый перебой o: о нём нужно было .* сообщили 06\.09\.2025\.$/),
  });
  const shown = await askIn('ru', tenant, 'GET', '/outages/o');
  expect(shown.codes.warnings).toMatchObject([{ code: 'plannedOutage.noticeLate' }]);
  expect(await askIn('ru', tenant, 'PUT', '/outages/o', shown)).toEqual(shown);
});

test('a billed reduction that was stored without Russian gains it, and is no news to anyone', async () => {
  const { tenant } = await operator();
  const [eic] = await tenant.addHomes(1);
  await tenant.put('/outages/o', lasting('2025-08-11T18:00:00+03:00', 14, { meteringPoints: [eic] }));
  await tenant.bill('2025-08');

  const table = new TenantTable(service.settings, tenant.id, 'outages');
  const key = pointOutages.key(eic);
  const stored = await table.find(key);
  const reductions = stored.reductions.map((owed) => ({ ...owed, act: { ...owed.act, ru: undefined } }));
  await table.commit([put(key, { ...stored, reductions })]);
  const scope = await openScope(
    { settings: service.settings, table },
    { getRemainingTimeInMillis: () => 60_000 },
  );
  expect(await recalculatePoints(scope, [{ eic }])).toMatchObject([{ events: [] }]);
  expect(await tenant.list('/reductions')).toMatchObject([
    { amount: '24.00', act: { ru: expect.any(String) } },
  ]);
});

test("our own reason for a message is in the reader's language", async () => {
  const { tenant, turnOn, tick } = await operator();
  await tenant.addHome(1);
  await turnOn({ place: undefined });
  await tick();
  const { items } = await askIn('et', tenant, 'GET', '/datahub/messages?state=refused');
  expect(items).toMatchObject([
    {
      meteringPointEic: eicOf(1),
      reason: {
        message: 'andmeladu vajab asula "Näidisküla" maakonda ja omavalitsust: lisage need andmelao seadetes',
        codes: { message: { code: 'datahub.placeUnknown' } },
      },
    },
  ]);
});
