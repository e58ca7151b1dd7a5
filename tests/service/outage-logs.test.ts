import { expect, onTestFinished, test } from 'vitest';
import { outageLogAccepted } from '../../events/outages.ts';
import worker from '../../functions/outages/worker.ts';
import { Tenant } from '../support/api.ts';
import { eicOf } from '../support/fixtures.ts';
import { owedAt } from '../support/outages.ts';
import { cutShort } from '../support/packs.ts';
import { useService } from '../support/service.ts';

let isLogEventLost = false;
const service = useService(async () => ({
  courier: async (send, { type }) => (isLogEventLost && type === outageLogAccepted.type ? undefined : send()),
}));
const log = (...rows) => ['Nr;Põhjus;Algus;Lõpp;Alajaam;Fiider;EIC', ...rows].join('\n');
const FIRST = log(
  '7;rike;11.08.2025 18:00;11.08.2025 20:00;;F1',
  '7;;;12.08.2025 08:00;S',
  ';plaaniline;4.08.2025 9:00;4.08.2025 11:00;;F2',
);
const actions = ({ outages }) => outages.map(({ action, points }) => `${action} ${points}`);

async function open() {
  const tenant = await Tenant.create(service);
  for (const number of [1, 2])
    await tenant.addHome(number, { point: { feeder: `F${number}`, substation: 'S' } });
  return tenant;
}

test('a log is tried, taken, repeated to no effect, and amended by a later one', async () => {
  const tenant = await open();
  expect(await tenant.post('/outage-logs?dryRun=true', FIRST)).toMatchObject({ status: 'checked', rows: 3 });
  expect(await tenant.list('/outages')).toEqual([]);

  const taken = await tenant.post('/outage-logs', FIRST);
  expect(actions(taken)).toEqual(['recorded 2', 'recorded 1']);
  expect(await tenant.get(`/outage-logs/${taken.id}`)).toEqual({ ...taken, status: 'done' });
  expect([await owedAt(tenant, eicOf(1)), await owedAt(tenant, eicOf(2))]).toEqual([
    [],
    ['single 2025-08 24.00'],
  ]);

  const later = FIRST.replace('12.08.2025 08:00', '12.08.2025 06:00');
  expect(actions(await tenant.post('/outage-logs', later))).toEqual(['amended 2', 'unchanged 1']);
  expect(await tenant.post('/outage-logs', FIRST)).toMatchObject({ repeated: true });
  expect(await owedAt(tenant, eicOf(2))).toEqual([]);
  expect(await tenant.list('/outages/7/history')).toMatchObject([
    { edition: 1 },
    { recordedBy: expect.any(String) },
  ]);

  await tenant.change('DELETE', `/outages/${taken.outages[1].id}`);
  expect(actions(await tenant.post('/outage-logs?again=true', FIRST))).toEqual(['amended 2', 'skipped 0']);
  const stale = log('7;rike;11.08.2025 18:00;11.08.2025 20:00;;F1', '7;;;;S');
  expect(actions(await tenant.post('/outage-logs', stale))).toEqual(['unchanged 2']);
});

test('a log is refused whole, with each faulty line', async () => {
  const tenant = await open();
  const faulty = log(
    '1;rike;1.08.2025 10:00;1.08.2025 11:00;;F1',
    '2;rike;2.08.2025 10:00;2.08.2025 11:00;;F1',
    '2;;;2.08.2025 12:00;;F9',
    `3;rike;3.08.2025 10:00;;;;${eicOf(9)}`,
    '4;rike;4.09.2025 10:00;;;F1',
    '5;rike;5.08.2025 10:00;5.08.2025 11:00;S',
    '5;;;5.08.2025 23:00;;F2',
  );
  expect((await tenant.try('POST', '/outage-logs', faulty)).body.errors).toMatchObject([
    { line: 4, detail: 'no metering point has the feeder F9 on 2025-08-02' },
    { line: 5, detail: `there is no metering point ${eicOf(9)}` },
    { line: 6, detail: expect.stringContaining('is yet to come') },
    { line: 8, detail: expect.stringContaining(`supply was back at ${eicOf(2)} sooner`) },
  ]);
  expect(await tenant.list('/outages')).toEqual([]);
});

test("a number that comes round again does not wipe out last year's outage", async () => {
  const tenant = await open();
  await tenant.post('/outage-logs', log('1;rike;5.01.2024 10:00;5.01.2024 11:00;S'));
  const next = log('1;rike;5.01.2025 10:00;5.01.2025 11:00;S');
  expect(await tenant.refusal('POST', '/outage-logs', next)).toContain(
    'line 2: outage 1 is recorded as starting on 2024-01-05',
  );
  await tenant.post('/outage-logs?idPrefix=2025-', next);
  expect(await tenant.list('/outages')).toMatchObject([{ id: '1' }, { id: '2025-1' }]);
});

test('a log that is cut short holds off the next one, and a tick finishes it', async () => {
  const tenant = await open();
  isLogEventLost = true;
  onTestFinished(() => void (isLogEventLost = false));
  const { id } = await tenant.post('/outage-logs', FIRST);
  await cutShort(worker, tenant, outageLogAccepted.of({ logId: id }));
  expect(await tenant.list('/outages')).toHaveLength(1);
  expect(await tenant.refusal('POST', '/outage-logs', `${FIRST}\n`)).toContain('is still being recorded');
  await tenant.post('/clock', { now: '2025-09-03T09:05:00+03:00' });
  expect(await tenant.list('/outages')).toHaveLength(2);
  expect(await tenant.get(`/outage-logs/${id}`)).toMatchObject({ status: 'done' });
});
