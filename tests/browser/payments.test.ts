import { expect, test } from 'vitest';
import { camt053, party } from '../support/bank.ts';
import { tenantWithHomes } from '../support/money.ts';
import { useService } from '../support/service.ts';
import { drop, inspect, press, shows, submitDialog, useBrowser } from './support/browser.ts';

const service = useService();
const browser = useBrowser();
const [MARIS, STRANGERS] = ['EE471000001020145685', 'GB82WEST12345698765432'];
const rowOf = (page, text) => page.getByRole('row').filter({ hasText: text }).first();
const FILE = camt053(
  [
    {
      id: 'A',
      amount: '100',
      reference: '440110',
      text: 'arve nr 1',
      more: party('Dbtr', { name: 'M. Tamm', iban: MARIS }),
    },
    {
      id: 'B',
      amount: '500',
      text: 'arve nr 1',
      more: party('Dbtr', { name: 'Võõras OÜ', iban: STRANGERS }),
    },
  ].map((one) => ({ ...one, date: '<Dt>2025-09-03</Dt>' })),
);

test("a clerk books a statement twice, sends a stranger's money back, refunds, and is warned before unmatching", async () => {
  const tenant = await tenantWithHomes(service, [
    { customer: { name: 'Mari Tamm', referenceNumber: '440110' } },
  ]);
  await tenant.billed('2025-08');
  const page = await browser.signIn(tenant, { role: 'clerk' });
  await page.visit('/files?tab=bank');
  await drop(page, 'bank.xml', FILE);
  await shows(page, 'Mari Tamm · 000001');
  await inspect(page, 'payments-preview');
  await press(page, 'Book the payments');
  await shows(page, 'The statement is booked');
  await drop(page, 'bank.xml', FILE);
  await shows(page, 'This very file was booked on');

  await page.visit('/money?tab=payments');
  await press(rowOf(page, 'M. Tamm'), 'Change');
  await submitDialog(page);
  expect(await tenant.list('/payments?customerId=c1')).toMatchObject([{ invoiceNumber: '000001' }]);
  await submitDialog(page, 'Send back');
  await shows(page, 'Refund to the payer');

  await page.visit('/customers/c1?tab=money');
  await press(page, 'Refund the prepayment');
  await press(page, 'Use this one');
  await inspect(page, 'payments-refund');
  await submitDialog(page);
  expect(await tenant.list('/refunds')).toEqual(
    expect.arrayContaining([
      expect.objectContaining({ amount: '12.62', iban: MARIS }),
      expect.objectContaining({ amount: '500.00', iban: STRANGERS }),
    ]),
  );

  await page.visit('/money?tab=payments');
  await press(rowOf(page, 'M. Tamm'), 'Unmatch');
  await shows(page, 'of this payment has gone into a refund');
  await inspect(page, 'payments-unmatch');
  expect(await tenant.balanceOf('c1')).toBe('0.00');
  await submitDialog(page);
  expect(await tenant.balanceOf('c1')).toBe('100.00');
});
