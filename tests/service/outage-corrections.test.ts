import { expect, test } from 'vitest';
import { Tenant } from '../support/api.ts';
import { ADDRESS, POINT, eicOf } from '../support/fixtures.ts';
import { lasting, owedAt } from '../support/outages.ts';
import { useService } from '../support/service.ts';

const service = useService();
const START = '2025-08-11T06:00:00+03:00';
const log = (...rows) => ['Nr;Põhjus;Algus;Lõpp;Fiider;Märkus', ...rows].join('\n');
const idsOf = async (tenant) => (await tenant.list('/outages')).map(({ id }) => id);

async function textsOf(tenant, kind) {
  const all = await tenant.list('/notifications?customerId=c1');
  return all.filter((one) => one.kind === kind).map(({ wording }) => wording.text);
}

async function open() {
  const tenant = await Tenant.create(service);
  await Promise.all([1, 2].map((number) => tenant.addHome(number, { point: { feeder: `F${number}` } })));
  return tenant;
}

test('an outage that comes again in a log is recorded once, as a person decides, and counts once', async () => {
  const tenant = await open();
  await tenant.put('/outages/hand', lasting(START, 10, { feeders: ['F1'] }));
  const storm = log('1;vääramatu jõud;11.08.2025 06:10;11.08.2025 17:00;F1');
  expect(await tenant.post('/outage-logs', storm)).toMatchObject({
    outages: [{ action: 'skipped', sameAs: 'hand' }],
    warnings: [expect.stringContaining('recorded already as hand')],
  });
  const wider = log('1;rike;11.08.2025 06:00;11.08.2025 16:00;F1, F2');
  expect(await tenant.refusal('POST', '/outage-logs', wider)).toContain('with fewer points');
  await tenant.post('/outage-logs?decisions=1:replace', wider);
  expect(await tenant.list('/outages')).toMatchObject([{ id: 'hand', feeders: ['F1', 'F2'] }]);

  await tenant.post('/outage-logs?decisions=1:separate', storm);
  expect(await idsOf(tenant)).toEqual(['1', 'hand']);
  expect((await tenant.get('/outages/hand/standing')).twins).toEqual(['1']);
  expect((await tenant.get('/regulator/reliability?year=2025')).total).toMatchObject({
    interruptions: 2,
    minutes: '1260.00',
  });
});

test('an old log keeps a correction, shows both values, and brings its other news', async () => {
  const tenant = await open();
  const row = '1;rike;11.08.2025 06:00;11.08.2025 08:00;F1';
  await tenant.post('/outage-logs', log(row));
  await tenant.put('/outages/1', lasting(START, 14, { feeders: ['F1'], meteringPoints: [] }));
  const saved = log(`${row};Puu`);
  expect((await tenant.post('/outage-logs?dryRun=true', saved)).outages[0].changes).toEqual([
    {
      field: 'endedAt',
      recorded: ['2025-08-11T20:00:00+03:00'],
      logged: ['2025-08-11T08:00:00+03:00'],
      isHeld: true,
    },
    { field: 'note', recorded: [], logged: ['Puu'] },
  ]);
  await tenant.post('/outage-logs', saved);
  expect((await tenant.post('/outage-logs?again=true', log(row))).outages).toMatchObject([
    { action: 'unchanged', keepsCorrection: true },
  ]);
  expect((await tenant.get('/outages/1')).note).toBe('Puu');
  expect(await owedAt(tenant, eicOf(1))).toEqual(['single 2025-08 24.00']);
  await tenant.post('/outage-logs?decisions=1:replace', saved);
  expect(await owedAt(tenant, eicOf(1))).toEqual([]);
});

test('a later end takes along the stage that ended the outage, and a time without effect is warned of', async () => {
  const tenant = await open();
  const stage = (hour, feeder) => ({ at: `2025-08-11T${hour}:00:00+03:00`, feeders: [feeder] });
  const outage = { cause: 'fault', startedAt: START, feeders: ['F1', 'F2'] };
  const restorations = [stage('07', 'F1'), stage('08', 'F2')];
  await tenant.put('/outages/o', { ...outage, restorations });
  const endedAt = stage('20', 'F2').at;
  expect((await tenant.put('/outages/o', { ...outage, restorations, endedAt })).warnings).toBeUndefined();
  expect([await owedAt(tenant, eicOf(1)), await owedAt(tenant, eicOf(2))]).toEqual([
    [],
    ['single 2025-08 24.00'],
  ]);

  const idle = { ...outage, restorations: [...restorations, stage('09', 'F1')], endedAt };
  expect((await tenant.put('/outages/o', idle)).codes.warnings).toMatchObject([
    { code: 'outage.endHasNoEffect' },
    { code: 'outage.stageHasNoEffect' },
  ]);
  expect(await tenant.list('/regulator/outages?year=2025')).toMatchObject([{ endedAt: restorations[1].at }]);
});

test('a notice is given when the last letter is printed, and a plan that changes is told anew', async () => {
  const tenant = await open();
  const customer = await tenant.get('/customers/c2');
  await tenant.put('/customers/c2', { ...customer, email: undefined, delivery: 'paper' });
  const plan = (id, day, fields) =>
    tenant.put(
      `/outages/${id}`,
      lasting(`2025-09-${day}T09:00:00+03:00`, 4, { cause: 'planned', ...fields }),
    );
  const told = { feeders: ['F1'], noticeGivenOn: '2025-09-01' };
  await plan('moved', '12', told);
  await plan('moved', '08', told);
  await plan('paper', '09', { feeders: ['F2'] });
  const register = async () =>
    (await tenant.list('/regulator/outages?year=2025')).map((row) => [row.noticeGivenOn, row.noticeInTime]);
  expect(await register()).toEqual([
    ['2025-09-03', 'yes'],
    [undefined, undefined],
  ]);
  expect(await tenant.list('/service-requests?status=open')).toMatchObject([{ outageId: 'paper' }]);

  await tenant.post('/clock', { now: '2025-09-08T09:10:00+03:00' });
  expect((await tenant.get('/outages/paper/standing')).notice).toEqual({
    dueBy: '2025-09-05',
    late: true,
    unsent: true,
  });
  await tenant.post('/print-batches', {});
  expect((await register())[1]).toEqual(['2025-09-08', 'no']);
  await tenant.change('DELETE', '/outages/moved');
  expect(await textsOf(tenant, 'planned-outage')).toHaveLength(1);
  expect(await textsOf(tenant, 'planned-outage-cancelled')).toHaveLength(1);

  for (const hours of [14, 70]) await tenant.put('/outages/o', lasting(START, hours, { feeders: ['F1'] }));
  expect(await textsOf(tenant, 'reduction')).toEqual([
    expect.not.stringContaining('asendab'),
    expect.stringMatching(/asendab .*24,00.*48,00/s),
  ]);
});

test('the public page drops a restored feeder, and keeps a planned outage until someone ends it', async () => {
  const tenant = await Tenant.create(service);
  await Promise.all(
    Array.from({ length: 10 }, (_, at) => {
      const address = { ...ADDRESS, city: `Küla ${at % 2}` };
      return tenant.send('PUT', `/metering-points/${eicOf(at + 1)}`, {
        ...POINT,
        address,
        feeder: `F${at % 2}`,
      });
    }),
  );
  const shown = async () => (await tenant.get('/public/outages')).outages;
  const work = lasting('2025-09-03T08:00:00+03:00', 3, { cause: 'planned', feeders: ['F0', 'F1'] });
  await tenant.put('/outages/p', work);
  await tenant.post('/outages/p/restorations', { feeders: ['F0'] });
  const left = { state: 'running', feeders: ['F1'], places: ['Küla 1'], pointsOff: 5 };
  expect(await shown()).toMatchObject([left]);
  await tenant.post('/clock', { now: '2025-09-03T12:00:00+03:00' });
  expect(await shown()).toMatchObject([{ ...left, isOverdue: true }]);
  expect(await tenant.list('/outage-summaries?state=unconfirmed')).toMatchObject([{ id: 'p' }]);
  await tenant.post('/outages/p/restorations', { at: work.endedAt });
  expect(await shown()).toEqual([]);
});
