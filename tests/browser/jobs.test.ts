import { test } from 'vitest';
import { PlainError } from '../../domain/values/errors.ts';
import { daily, done } from '../../functions/platform/jobs/job.ts';
import { Tenant } from '../support/api.ts';
import { testJob, workerOf } from '../support/jobs.ts';
import { useService } from '../support/service.ts';
import { inspect, shows, useBrowser } from './support/browser.ts';

const service = useService();
const browser = useBrowser();

test('an admin is told of a job that keeps failing, sees its error, and then sees it work again', async () => {
  const tenant = await Tenant.create(service);
  await tenant.addHome(1);
  let isBroken = true;
  const step = async () => (isBroken ? Promise.reject(new PlainError('The count is off')) : done());
  const { tick } = workerOf(tenant, testJob({ schedule: daily, step }));
  for (let ticks = 0; ticks < 3; ticks++) await tick();
  await tenant.post('/clock', { now: '2025-09-03T09:05:00+03:00' });

  const page = await browser.signIn(tenant);
  await shows(page, 'The job “Counting” keeps failing');
  await page.visit('/settings?tab=jobs');
  const row = page.getByRole('row').filter({ has: page.getByText('Counting', { exact: true }) });
  await shows(row, 'Failing (3 in a row)');
  await shows(row, 'The count is off');
  await shows(page, 'Fetching exchange prices');
  await inspect(page, 'jobs');

  isBroken = false;
  await tick();
  await page.reload();
  await shows(row, 'In order');
  await shows(row, '04.09.2025');
});
