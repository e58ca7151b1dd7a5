import { afterEach, expect, test, vi } from 'vitest';
import * as z from 'zod';
import { PlainError } from '../../domain/values/errors.ts';
import { billingRunRequested } from '../../events/invoicing.ts';
import { alertCleared, alertRaised } from '../../events/notices.ts';
import { clockTicked } from '../../events/tenancy.ts';
import { daily, done, dueAt, more, when } from '../../functions/platform/jobs/job.ts';
import { wake } from '../../functions/platform/jobs/records.ts';
import { collection, create, put } from '../../functions/platform/table/collection.ts';
import { WriteConflict } from '../../functions/platform/table/retry.ts';
import { PLATFORM_TOKEN, Tenant } from '../support/api.ts';
import { announce, tickAfter } from '../support/delivery.ts';
import { testJob, workerOf } from '../support/jobs.ts';
import { start, useService } from '../support/service.ts';

const service = useService();
afterEach(() => vi.useRealTimers());

const everyTick = ({ now }) => now;
const marks = collection('metering', 'mark', z.unknown());
const asked = (month = '2025-08') => billingRunRequested.of({ month });
const triggers = [when(billingRunRequested)];
const sandbox = () => Tenant.create(service);
const later = (minutes) => vi.setSystemTime(Date.now() + minutes * 60_000);
const openAlerts = async (tenant) => {
  await tenant.settle();
  return (await tenant.list('/alerts')).filter(({ kind }) => kind === 'job-failing');
};

/** A step that waits in its first call until it is let go. */
function gate() {
  const [reached, opened] = [Promise.withResolvers(), Promise.withResolvers()];
  let calls = 0;
  const pass = async () => {
    if (calls++ > 0) return;
    reached.resolve();
    await opened.promise;
  };
  return { pass, reached: reached.promise, open: opened.resolve };
}

test('the schedule wakes only the worker that has a due job, and a moved clock wakes all', async () => {
  let woken = [];
  const own = await start({
    courier: (send, { type, queue }) => {
      if (type === 'clock.ticked') woken.push(queue);
      return send();
    },
  });
  try {
    const tenant = await Tenant.create(own);
    vi.setSystemTime(new Date().setMinutes(60, 0));
    const wokenBy = async (tick) => {
      woken = [];
      await tick();
      return woken.includes('datahub/worker');
    };
    expect(await wokenBy(() => tickAfter(tenant, 5))).toBe(true);
    expect(await wokenBy(() => tickAfter(tenant, 5))).toBe(false);
    expect(await wokenBy(() => tenant.post('/clock', { now: '2025-09-03T09:00:00+03:00' }))).toBe(true);
    expect(await wokenBy(() => tickAfter(tenant, 60))).toBe(true);
  } finally {
    await own.stop();
  }
});

test('a job with no record is due, and then by its schedule, once however far the clock jumps', async () => {
  const tenant = await sandbox();
  const days = [];
  const step = async ({ today }) => (days.push(today), done());
  const { tick, deliver, due, view } = workerOf(tenant, testJob({ schedule: daily, step }));
  expect(await view()).toEqual(expect.objectContaining({ status: 'due', failuresInRow: 0 }));
  await tick();
  await deliver(clockTicked.of({}));
  expect(await due()).toEqual([]);
  expect(await view()).toMatchObject({ status: 'idle', nextDueAt: '2025-09-04T00:00:00+03:00' });
  await tenant.post('/clock', { now: '2026-01-10T09:00:00+02:00' });
  await tick();
  await tick();
  expect(days).toEqual(['2025-09-03', '2026-01-10']);
});

test('a wake and a due time each bring the job when the clock reaches them', async () => {
  const tenant = await sandbox();
  const [ten, eleven] = ['10', '11'].map((hour) => `2025-09-03T${hour}:00:00+03:00`);
  const step = async ({ now }) => dueAt(now === Date.parse(ten) ? Date.parse(eleven) : undefined);
  const job = testJob({ schedule: daily, step });
  const { tick, due, table, view } = workerOf(tenant, job);
  await tick();
  await table.commit([wake(job, { at: Date.parse(ten) })]);
  for (const now of [ten, eleven]) {
    expect([await due(), (await view()).nextDueAt]).toEqual([[], now]);
    await tenant.post('/clock', { now });
    expect(await due()).toEqual(['counting']);
    await tick();
  }
  expect(await due()).toEqual([]);
});

test('a cursor commits with its step, across a lack of time, a failure, a conflict and two workers', async () => {
  const tenant = await sandbox();
  const mishaps = { 3: new Error(), 5: new WriteConflict() };
  let steps = 0;
  async function step(_, at = 0) {
    if (mishaps[++steps]) throw mishaps[steps];
    // A step that was committed twice would fail here.
    const change = { writes: [create(marks.key(String(at)), at)] };
    return at < 7 ? more(at + 1, change) : done(change);
  }
  const { tick, due, table, view } = workerOf(tenant, testJob({ schedule: daily, step }));
  await tick(() => steps < 2);
  expect([await table.all(marks), await due()]).toEqual([[0, 1], ['counting']]);
  await tick();
  expect((await view()).status).toBe('failing');
  await Promise.all([tick(), tick()]);
  expect([await table.all(marks), await due()]).toEqual([[0, 1, 2, 3, 4, 5, 6, 7], []]);
  expect((await view()).status).toBe('idle');
});

test('an event that finds a pass half done has it finished and then made anew', async () => {
  const seen = [];
  const step = async (_, at = 0) => (seen.push(at), at < 2 ? more(at + 1) : done());
  const { deliver } = workerOf(await sandbox(), testJob({ triggers, step }));
  await deliver(asked(), () => seen.length < 1);
  await deliver(asked());
  expect(seen).toEqual([0, 1, 2, 0, 1, 2]);
});

test('each key has a run of its own, found without its event too, and one that fails holds up no other', async () => {
  const tenant = await sandbox();
  const open = new Set(['2025-06', '2025-07']);
  let broken = '2025-06';
  const job = testJob({
    triggers: [when(billingRunRequested, ({ month }) => month)],
    keys: async () => [...open],
    async step({ key }) {
      if (key === broken) throw new PlainError('The month is broken');
      open.delete(key);
      return done({ writes: [put(marks.key(key), key)] });
    },
  });
  const { tick, deliver, table, view } = workerOf(tenant, job);
  await deliver(asked('2025-08'));
  expect(await table.all(marks)).toEqual(['2025-08']);
  await tick();
  expect(await table.all(marks)).toEqual(['2025-07', '2025-08']);
  expect((await view()).status).toBe('failing');
  broken = undefined;
  await tick();
  expect(await table.all(marks)).toHaveLength(3);
  expect(await view()).toMatchObject({ status: 'idle', lastError: { detail: 'The month is broken' } });
});

test('jobs go by priority, and equals take turns when time is short', async () => {
  const ran = [];
  const named = (name, priority) =>
    testJob({ name, priority, schedule: everyTick, step: async () => (ran.push(name), done()) });
  const jobs = [named('last', 'background'), named('one', 'normal'), named('other', 'normal')];
  const { tick } = workerOf(await sandbox(), ...jobs, named('first', 'urgent'));
  await tick(() => ran.length < 2);
  await tick();
  expect(ran).toEqual(['first', 'one', 'first', 'other', 'one', 'last']);
});

test('whoever finds the lease taken leaves, and its holder makes another pass by the moved clock', async () => {
  const tenant = await sandbox();
  const [days, { pass, reached, open }] = [[], gate()];
  const step = async ({ today }) => (days.push(today), await pass(), done());
  const { deliver } = workerOf(tenant, testJob({ lease: true, triggers, step }));
  const holder = deliver(asked());
  await reached;
  await tenant.post('/clock', { now: '2025-09-05T09:00:00+03:00' });
  await Promise.all([deliver(asked()), deliver(asked())]);
  expect(days).toEqual(['2025-09-03']);
  open();
  await holder;
  expect(days).toEqual(['2025-09-03', '2025-09-05']);
});

test("a silent holder's lease lapses, and what it answers later is not committed", async () => {
  const { pass, reached, open } = gate();
  let calls = 0;
  async function step() {
    const call = ++calls;
    await pass();
    return done({ writes: [put(marks.key('by'), call)] });
  }
  const { tick, table } = workerOf(await sandbox(), testJob({ lease: true, schedule: daily, step }));
  const holder = tick();
  await reached;
  await tick();
  expect(calls).toBe(1);
  later(7);
  await tick();
  open();
  await holder;
  expect([calls, await table.all(marks)]).toEqual([2, [2]]);
});

test('a job whose workers keep dying is an alert until one finishes', async () => {
  const tenant = await sandbox();
  let begun;
  const step = () => (begun ? (begun.resolve(), new Promise(() => {})) : Promise.resolve(done()));
  const { tick, view } = workerOf(tenant, testJob({ lease: true, schedule: daily, step }));
  async function die() {
    begun = Promise.withResolvers();
    void tick();
    await begun.promise;
    later(7);
  }
  for (let deaths = 0; deaths < 3; deaths++) await die();
  expect(await openAlerts(tenant)).toEqual([]);
  await die();
  expect(await openAlerts(tenant)).toHaveLength(1);
  expect(JSON.stringify(await view())).toContain('its worker ran out of time or was stopped');

  begun = undefined;
  await tick();
  expect(await openAlerts(tenant)).toEqual([]);
});

test('a failing job backs off, shows no personal data, and is an alert until it works', async () => {
  const tenant = await Tenant.create(service, { sandboxNow: undefined });
  let [calls, isBroken] = [0, true];
  async function step() {
    calls++;
    if (isBroken) throw new TypeError('Mari Maasikas, 48001010000');
    return done();
  }
  const { tick, deliver, view } = workerOf(tenant, testJob({ schedule: daily, triggers, step }));
  expect(await deliver(asked())).toBe(false);
  await tick();
  expect(await openAlerts(tenant)).toEqual([]);
  await tick();
  await tick();
  expect(calls).toBe(3);
  expect(await view()).toMatchObject({
    status: 'failing',
    failuresInRow: 3,
    lastError: { detail: 'TypeError' },
  });
  expect(await openAlerts(tenant)).toMatchObject([{ text: { en: expect.stringContaining('Counting') } }]);
  isBroken = false;
  later(10);
  await tick();
  expect(await view()).toMatchObject({
    status: 'idle',
    failuresInRow: 0,
    lastError: { detail: 'TypeError' },
  });
  expect(await openAlerts(tenant)).toEqual([]);
});

test('an alert whose clearing overtakes it is not left open', async () => {
  const tenant = await sandbox();
  const alert = { id: 'one', kind: 'job-failing', text: { et: 'Viga', en: 'Fault' } };
  await announce(tenant, alertCleared.of(alert));
  await announce(tenant, alertRaised.of(alert));
  expect(await openAlerts(tenant)).toEqual([]);
});

test("a suspended tenant's jobs wait, and its held events wake the workers once it is resumed", async () => {
  const tenant = await sandbox();
  const suspension = (method, body) => tenant.try(method, '/suspension', body, { token: PLATFORM_TOKEN });
  let calls = 0;
  const step = async () => (calls++, done());
  const { deliver, due, view } = workerOf(tenant, testJob({ schedule: daily, triggers, step }));
  await suspension('PUT', { reason: 'Unpaid' });
  await deliver(clockTicked.of({}));
  expect([await due(), (await view()).status, calls]).toEqual([[], 'suspended', 0]);
  await suspension('DELETE');
  await tenant.settle();
  expect(await due()).toEqual(['counting']);

  const held = collection('metering', 'held-event', z.unknown()).key('late');
  await workerOf(tenant).table.commit([put(held, asked())]);
  expect(await due()).toBeUndefined();
});

test('every job has a name of its own', () => {
  const names = service.settings.jobs.map(({ name }) => name);
  expect(names).toContain('price-fetch');
  expect(names).toEqual([...new Set(names)]);
});
