import { test } from 'vitest';
import { Tenant } from '../support/api.ts';
import { hourlyCsv } from '../support/fixtures.ts';
import { useService } from '../support/service.ts';
import { fill, inspect, press, shows, useBrowser } from './support/browser.ts';

const service = useService();
const browser = useBrowser();

test('a clerk who works in Estonian is told the causes in Estonian', async () => {
  const tenant = await Tenant.create(service, { now: '2025-09-09T09:00:00+03:00' });
  const [cut, register] = [
    await tenant.addHome(1),
    await tenant.addHome(2, { point: { metering: 'register' } }),
  ];
  await tenant.post('/meter-data', hourlyCsv(cut, '2025-08', '0.5'));
  await tenant.post(`/metering-points/${register}/readings`, { day: '2025-07-31', values: { total: '500' } });
  await tenant.put('/outages/1', {
    cause: 'fault',
    startedAt: '2025-08-05T01:00:00+03:00',
    endedAt: '2025-08-05T20:00:00+03:00',
    meteringPoints: [cut],
  });
  const page = await browser.signIn(tenant, { locale: 'et-EE', refusals: [409, 422] });

  await page.visit('/month?month=2025-09');
  await shows(page, 'kuu pole veel lõppenud');
  await page.visit('/month?month=2025-08');
  await shows(page, 'Puudub 31.08.2025 näit');
  await press(page, 'Tee mustandid');
  await shows(page, 'Vähendus −24,00 €');
  await inspect(page, 'estonian-drafts');
  await page.visit('/month?month=2025-08&step=issue');
  await shows(page, '(august 2025) tuleb väljastada hiljemalt 07.09.2025');

  await page.visit(`/points/${register}`);
  await press(page, 'Lisa näit');
  await page.getByRole('dialog').waitFor();
  await fill(page, { Näit: '400' });
  await press(page, 'Salvesta');
  await shows(page, 'Näit väheneks: 31.07.2025 on see 500, kuid 09.09.2025 ainult 400');

  await page.visit('/customers/c1');
  await press(page, 'Kolimine');
  await page.getByRole('dialog').waitFor();
  await fill(page, { Nimi: 'Uus Elanik', Isikukood: '123', 'E-post': 'uus@example.com' });
  await press(page, 'Anna üle');
  await shows(page, 'See ei ole kehtiv isikukood');

  await tenant.put('/outages/2', {
    cause: 'fault',
    startedAt: '2025-09-09T08:00:00+03:00',
    meteringPoints: [cut],
  });
  await page.visit('/outages/2');
  await press(page, 'Toide on tagasi');
  await page.getByRole('dialog').waitFor();
  await fill(page, { Millal: '9.9.2025 7:00' });
  await press(page, 'Salvesta');
  await shows(page, 'Sisestage aeg, mis on hilisem kui katkestuse algus 09.09.2025');
});
