import { expect, test } from 'vitest';
import { Tenant } from '../support/api.ts';
import { eicOf } from '../support/fixtures.ts';
import { useService } from '../support/service.ts';

const service = useService();
const EIC = eicOf(1);
const HEADINGS = ['Zeit', 'Menge', 'Ort'];
const COLUMNS = ['start', 'import:Wh', 'ignored'];
const file = (day) =>
  ['Bericht', HEADINGS.join(';'), `${day}.05.2025 09:00;1200;Kose`, `${day}.05.2025 10:00;35;Kose`].join(
    '\n',
  );
const post = `/meter-data?meteringPoint=${EIC}`;

async function open() {
  const tenant = await Tenant.create(service);
  await tenant.addHome(1);
  return tenant;
}
const usageOf = (tenant, day) =>
  tenant.get(`/metering-points/${EIC}/usage?firstDay=2025-05-${day}&lastDay=2025-05-${day}`);

test('a file whose headings are not known is shown, read by a choice, and then read by memory until that is forgotten', async () => {
  const tenant = await open();
  expect((await tenant.try('POST', post, file(15))).status).toBe(422);
  expect(await tenant.post('/file-layouts/dry-run?kind=meter-data', file(15))).toEqual({
    columns: [
      { heading: 'Zeit', example: '15.05.2025 09:00' },
      { heading: 'Menge', example: '1200' },
      { heading: 'Ort', example: 'Kose' },
    ],
  });
  const { roles } = await tenant.get('/file-layouts/roles?kind=meter-data');
  expect(roles.map(({ role }) => role)).toEqual(expect.arrayContaining(COLUMNS));

  const taken = await tenant.post(`${post}&columns=${COLUMNS.join()}`, file(15));
  expect(taken.understood).toEqual({
    columns: HEADINGS.map((heading, index) => ({ heading, role: COLUMNS[index] })),
    chosen: 'given',
    units: ['Wh'],
    directions: ['import'],
    zones: ['Europe/Tallinn'],
    timesAre: 'start',
    first: '2025-05-15T09:00:00+03:00',
    last: '2025-05-15T11:00:00+03:00',
    totals: [{ of: 'import', value: '1.235', unit: 'kWh' }],
  });
  expect(await tenant.list('/file-layouts')).toEqual([]);

  const { id } = await tenant.post('/file-layouts', {
    kind: 'meter-data',
    headings: HEADINGS,
    columns: COLUMNS,
  });
  expect(await tenant.post(post, file(16))).toMatchObject({ understood: { chosen: 'remembered' } });
  expect(await usageOf(tenant, 16)).toMatchObject({ importKwh: '1.235' });
  expect((await (await open()).try('POST', post, file(16))).status).toBe(422);
  await tenant.send('DELETE', `/file-layouts/${id}`);
  expect((await tenant.try('POST', post, file(17))).status).toBe(422);
});

test('a wrong choice is put right by sending the file with another', async () => {
  const tenant = await open();
  await tenant.post(`${post}&columns=start,import,ignored`, file(15));
  expect(await tenant.post(`${post}&columns=${COLUMNS.join()}`, file(15))).toMatchObject({ repeated: false });
  expect(await usageOf(tenant, 15)).toMatchObject({ importKwh: '1.235' });
  for (const columns of [['start', 'import', 'ignored'], COLUMNS])
    await tenant.post('/file-layouts', { kind: 'meter-data', headings: HEADINGS, columns });
  expect(await tenant.list('/file-layouts')).toMatchObject([{ columns: COLUMNS }]);
});

test.each([
  [{ headings: HEADINGS, columns: ['start', 'use', 'ignored'] }, '"use" is none of'],
  [{ headings: HEADINGS, columns: ['start'] }, 'must name every heading'],
  [{ headings: ['', ''], columns: ['start', 'import'] }, 'nothing else tells one layout from another'],
])('a layout that could not be used is not remembered (%#)', async (layout, cause) => {
  const { body } = await (
    await Tenant.create(service)
  ).try('POST', '/file-layouts', { kind: 'meter-data', ...layout });
  expect(body.detail).toContain(cause);
});

test('bad rows and unknown points are refused together', async () => {
  const rows = [
    `${EIC},2025-05-01T00:00Z,60,-1`,
    `${eicOf(2)},2025-05-01T00:00Z,60,1`,
    `${eicOf(3)},2025-05-01T00:00Z,60,1`,
  ];
  const { body } = await (
    await open()
  ).try('POST', '/meter-data', ['eic,start,minutes,import_kwh', ...rows].join('\n'));
  expect(body.errors.map(({ line }) => line)).toEqual([2, 3, 4]);
});
