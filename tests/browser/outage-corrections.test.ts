import { expect, test } from 'vitest';
import { Tenant } from '../support/api.ts';
import { eicOf } from '../support/fixtures.ts';
import { lasting, owedAt } from '../support/outages.ts';
import { useService } from '../support/service.ts';
import { fill, inspect, press, shows, useBrowser } from './support/browser.ts';

const service = useService();
const browser = useBrowser();

test("a dispatcher corrects a stage, takes next year's log, and ends a planned outage", async () => {
  const tenant = await Tenant.create(service);
  await tenant.addHome(1, { point: { feeder: 'F1' } });
  const feeders = ['F1'];
  await tenant.put('/outages/1', lasting('2024-01-05T10:00:00+02:00', 1, { feeders }));
  await tenant.put('/outages/hand', {
    cause: 'fault',
    startedAt: '2025-08-11T06:00:00+03:00',
    feeders,
    restorations: [{ at: '2025-08-11T08:00:00+03:00', feeders }],
  });
  await tenant.put('/outages/work', lasting('2025-09-03T10:00:00+03:00', 1, { cause: 'planned', feeders }));
  await tenant.post('/clock', { now: '2025-09-03T12:00:00+03:00' });

  const page = await browser.signIn(tenant, { role: 'clerk', refusals: [422] });
  await shows(page, 'Is supply back?');
  await inspect(page, 'outage-unconfirmed');
  await press(page, 'Ended as planned');
  await page.getByText('Is supply back?').waitFor({ state: 'detached' });

  await page.visit('/outages/hand/amend');
  await fill(page, { 'Stage 1: supply was back at': '11.8.2025 20:00' });
  await inspect(page, 'outage-stage');
  await press(page, 'Save');
  await shows(page, 'Reductions so far');
  await tenant.settle();
  expect(await owedAt(tenant, eicOf(1))).toEqual(['single 2025-08 24.00']);

  await page.visit('/files?tab=outages');
  const buffer = Buffer.from(
    'Nr;Põhjus;Algus;Lõpp;Fiider\n1;vääramatu jõud;11.08.2025 06:00;11.08.2025 21:00;F1',
  );
  await page.locator('input[type=file]').setInputFiles({ name: 'log.csv', mimeType: 'text/csv', buffer });
  await press(page, 'Put "2025-" before the log\'s numbers');
  await shows(page, 'It seems to be recorded already');
  await shows(page, '11.08.2025 21:00');
  await inspect(page, 'outage-log-twin');
  await press(page, "Take the log's values");
  await press(page, 'Record the outages');
  await shows(page, 'See the outages');
  await tenant.settle();
  expect(await tenant.list('/outages')).toMatchObject([
    { id: '1' },
    { id: 'hand', cause: 'force-majeure' },
    { id: 'work' },
  ]);
});
