import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { Tenant } from '../support/api.ts';
import { tickAfter } from '../support/delivery.ts';
import { COMPANY } from '../support/fixtures.ts';
import { asPlatform } from '../support/operations.ts';
import { useService } from '../support/service.ts';

let isBillingDown = false;
const service = useService(async () => ({
  courier: async (send, { queue }) => (isBillingDown && queue === 'invoicing/worker' ? undefined : send()),
}));
afterEach(() => vi.useRealTimers());

test('a run that stands for half an hour and a month past its days are counted, with the tenant in the log only', async () => {
  vi.setSystemTime('2025-09-03T09:00:00+03:00');
  service.settings.metricsNamespace = 'Test';
  const written = vi.spyOn(process.stdout, 'write').mockReturnValue(true);
  onTestFinished(() => written.mockRestore());
  const tenant = await Tenant.create(service, { now: null, company: COMPANY });
  async function lineAfter(minutes) {
    await tickAfter(tenant, minutes);
    return JSON.parse(written.mock.calls.findLast(([line]) => String(line).includes('StalledRuns'))[0]);
  }
  await tenant.addHomes(1);

  isBillingDown = true;
  await tenant.post('/billing-runs', { month: '2025-08', issue: true });
  await lineAfter(0);
  expect(await lineAfter(29)).toMatchObject({ StalledRuns: 0, LateMonths: 0 });
  const Metrics = ['StalledRuns', 'LateMonths'].map((Name) => ({ Name, Unit: 'Count' }));
  expect(await lineAfter(1)).toEqual({
    _aws: { Timestamp: Date.now(), CloudWatchMetrics: [{ Namespace: 'Test', Dimensions: [[]], Metrics }] },
    tenant: tenant.id,
    stalledRun: '2025-08',
    StalledRuns: 1,
    LateMonths: 0,
  });

  isBillingDown = false;
  await lineAfter(5);
  vi.setSystemTime('2025-10-07T23:55:00+03:00');
  expect(await lineAfter(0)).toMatchObject({ StalledRuns: 0, LateMonths: 0 });
  expect(await lineAfter(5)).toMatchObject({ StalledRuns: 0, LateMonths: 1, lateMonth: '2025-09' });
  await asPlatform(tenant, 'PUT', '/suspension', { reason: 'Moved' });
  expect(await lineAfter(5)).toMatchObject({ StalledRuns: 0, LateMonths: 0 });
});
