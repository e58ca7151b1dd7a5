import { zipSync } from 'fflate';
import { beforeAll, expect, test } from 'vitest';
import { bankCsv, camt053, camt054 } from '../support/bank.ts';
import { tenantWithHomes } from '../support/money.ts';
import { useService } from '../support/service.ts';

const service = useService();
const date = '<Dt>2025-09-03</Dt>';
let tenant;

async function answerIn(language, method, path, body) {
  const answer = await tenant.try(method, path, body, { headers: { 'accept-language': language } });
  return JSON.parse(JSON.stringify(answer.body).replaceAll('\u00a0', ' '));
}

/** Two Russian-speaking homes, each with 87.38 € overdue. */
beforeAll(async () => {
  const home = { customer: { language: 'ru' } };
  tenant = await tenantWithHomes(service, [home, home]);
  await tenant.billed('2025-08');
  await tenant.goTo('2025-09-24');
});

test("a statement's stored warnings are read in each reader's language", async () => {
  const file = camt053([{ id: 'W', date }], { balances: { OPBD: 5, CLBD: 16 } });
  const { id, warnings } = await tenant.send('POST', '/bank-statements', file);
  expect(warnings).toEqual([expect.stringContaining('come to 15.00, but the closing balance is 16.00')]);
  expect(await answerIn('ru', 'GET', `/bank-statements/${id}`)).toMatchObject({
    warnings: [expect.stringContaining('конечное сальдо — 16,00')],
    codes: { warnings: [{ code: 'statement.balancesDisagree' }] },
  });
});

test('a fault in a zipped statement names its file, line and column', async () => {
  const zip = Buffer.from(zipSync({ 'a.csv': Buffer.from(bankCsv([{ id: 'Z', amount: '' }])) }));
  expect((await answerIn('ru', 'POST', '/bank-statements', zip)).detail).toMatch(
    /^строка 2: в файле "a.csv": столбец «Сумма»/,
  );
  expect((await answerIn('*', 'POST', '/bank-statements', zip)).detail).toBe(
    'line 2: in "a.csv": Summa is empty',
  );
});

test("a batch's total that gave way says so, and its status is named in a refusal", async () => {
  const batch = { id: 'B', amount: '3.00', date };
  await tenant.send('POST', '/bank-statements', camt053([batch]));
  const parts = ['1', '2'].map((id) => ({ id, amount: `${id}.00`, text: `osa ${id}` }));
  await tenant.send('POST', '/bank-statements', camt054([{ ...batch, parts }]));
  const [{ id, note }] = await tenant.list('/payments?status=reversed');
  expect(note).toBe('Booked again as its parts');
  expect((await answerIn('et', 'GET', `/payments/${id}`)).note).toBe('Kirjendatud uuesti osade kaupa');
  expect((await answerIn('et', 'POST', `/payments/${id}/match`, { other: true })).detail).toMatch(
    /^seisus „tühistatud“/,
  );
});

test('a cut that comes too early is refused with the first day allowed', async () => {
  const { earliestDay } = await tenant.post('/contracts/k1/disconnection-notices', {});
  expect(await answerIn('ru', 'POST', '/contracts/k1/disconnections', { measure: 'limit' })).toMatchObject({
    code: 'disconnection.tooEarly',
    detail: expect.stringContaining('не разрешает ограничение 24.09.2025'),
  });
  const [notice] = await tenant.notices('c1', 'disconnection-notice');
  expect(notice).toContain(earliestDay.split('-').toReversed().join('.'));
});

test("a dispute's outcome and an instalment plan reach the customer in Russian", async () => {
  const instalments = [{ dueOn: '2025-10-15', amount: '87.38' }];
  await tenant.put('/customers/c2/instalment-plan', { instalments });
  expect(await tenant.notices('c2', 'instalment-plan')).toEqual([
    expect.stringContaining('15.10.2025: 87,38 €'),
  ]);

  await tenant.put('/complaints/d', {
    kind: 'dispute',
    customerId: 'c2',
    invoiceNumber: '000002',
    text: '?',
  });
  await tenant.post('/complaints/d/answer', {
    text: 'Проверили',
    founded: true,
    foundedAmount: '7.50',
    newDueOn: '2025-10-20',
  });
  expect(await tenant.notices('c2', 'complaint-answered')).toEqual([
    expect.stringContaining('Обращение обоснованно (7,50 €). Новый срок оплаты — 20.10.2025.'),
  ]);
});
