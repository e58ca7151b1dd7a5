import { expect, test } from 'vitest';
import { bankCsv, camt053, party, remitting } from '../support/bank.ts';
import { IBAN } from '../support/fixtures.ts';
import { tenantWithHomes } from '../support/money.ts';
import { useService } from '../support/service.ts';
import { fill, inspect, press, shows, submitDialog, useBrowser } from './support/browser.ts';

const service = useService();
const browser = useBrowser();
const [DAY, CLOSED] = ['2025-09-03', 'EE471000001020145685'];
const rowOf = (page, text) => page.getByRole('row').filter({ hasText: text }).first();

test('a clerk sees why payments wait, removes a copy, and sends a returned refund again', async () => {
  const tenant = await tenantWithHomes(service, [
    { customer: { name: 'Mari Tamm', referenceNumber: '440110' } },
    { customer: { name: 'Jaan Kuusk', referenceNumber: '440123' } },
  ]);
  await tenant.post(
    '/bank-statements',
    bankCsv([{ id: 'A', day: DAY, amount: '100', reference: '440110', name: 'Mari Tamm', text: 'elekter' }]),
  );
  for (const [id, amount] of Object.entries({ r1: '30', r2: '20' }))
    await tenant.put(`/refunds/${id}`, { customerId: 'c1', iban: CLOSED, amount });
  await tenant.post('/refund-orders');
  const back = `${party('Cdtr', { name: 'Mari Tamm', iban: CLOSED })}<RtrInf><Rsn><Cd>AC04</Cd></Rsn></RtrInf>`;
  const entries = [
    { id: 'B', amount: '100', reference: '440110', text: 'arve', more: party('Dbtr', { name: 'Mari Tamm' }) },
    {
      id: 'C',
      amount: '50',
      more: party('Dbtr', { name: 'Haldus OÜ' }) + remitting(['440110', 20], ['440123', 20]),
    },
    { id: 'D', amount: '30', more: back },
    { id: 'E', amount: '18', more: back },
  ];
  await tenant.post('/bank-statements', camt053(entries.map((one) => ({ ...one, date: `<Dt>${DAY}</Dt>` }))));

  const page = await browser.signIn(tenant, { role: 'clerk' });
  await page.visit('/');
  await shows(page, 'came back from the bank: the account is closed');
  await page.visit('/money');
  await shows(page, 'cannot be shared by the sums');
  await shows(page, 'The earlier entry');
  await inspect(page, 'bank-waiting');
  await submitDialog(page, 'It is a copy');
  await press(rowOf(page, 'If it was a refund'), 'Find or share');
  await page
    .getByRole('dialog')
    .getByLabel(/^Customer/)
    .fill('Mari Tamm');
  await page.getByRole('option').filter({ hasText: 'Mari Tamm' }).first().click();
  await page.locator('option[value=r2]').waitFor({ state: 'attached' });
  await fill(page, { Refund: 'r2' });
  await inspect(page, 'bank-which-refund');
  await submitDialog(page);
  expect(await tenant.balanceOf('c1')).toBe('-100.00');

  await page.visit('/money?tab=refunds');
  await shows(page, 'the account is closed');
  await inspect(page, 'bank-returned');
  await press(rowOf(page, '30.00'), 'Send again');
  await submitDialog(page, undefined, { 'Bank account (IBAN)': IBAN });
  await press(rowOf(page, '20.00'), 'Leave on the account');
  await submitDialog(page);
  expect(await tenant.list('/refunds?open=true')).toMatchObject([{ amount: '30.00', iban: IBAN }]);
});
