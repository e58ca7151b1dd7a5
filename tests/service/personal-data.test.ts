import { expect } from 'vitest';
import { textFor } from '../../domain/values/messages/words.ts';
import { customerErased } from '../../events/personal-data.ts';
import { eraseCollections } from '../../functions/collections/personal.ts';
import { eraseInvoices } from '../../functions/invoicing/personal/erase.ts';
import { put } from '../../functions/platform/table/collection.ts';
import { exportJob } from '../../functions/privacy/export.ts';
import { exportKey } from '../../functions/privacy/items.ts';
import { eraseReceivables } from '../../functions/receivables/personal/erase.ts';
import { camt053 } from '../support/bank.ts';
import { announce } from '../support/delivery.ts';
import { PERSON, hourlyCsv } from '../support/fixtures.ts';
import { useHub } from '../support/hub/feed.ts';
import { ACCOUNT, EIC, KEPT, LEAVER, UNNEEDED, addLeaver, fromBank } from '../support/leaver.ts';
import { audit } from '../support/money.ts';
import { textOf } from '../support/pdf.ts';
import {
  cutShort,
  downloaded,
  everythingIn,
  exportOf,
  placesWith,
  scopeOf,
} from '../support/personal-data.ts';
import { askForLinks, sessionOf } from '../support/sign-in.ts';
import { story } from '../support/story.ts';

const { service, operator } = useHub();
let tenant, feed, customer;

const goTo = (day) => feed.moveTo(`${day}T12:00:00+03:00`);
const refusal = () => tenant.refusal('POST', '/customers/c1/erasure');
const balance = async () => (await tenant.get('/customers/c1/account')).balance;
const step = story('a customer leaves, takes their data and is erased', async () => {
  feed = await operator({ now: '2025-09-03T09:00:00+03:00' });
  ({ tenant } = feed);
  customer = await addLeaver(feed);
});

step('an erasure is refused with each cause, until the customer has left and all is settled', async () => {
  expect(await refusal()).toBe(
    `customer c1 cannot be erased: contract k1 has not ended; their balance is ${await balance()} €; ` +
      'complaint or dispute self-service-000003 has not been answered; complaint or dispute y1 has not been answered',
  );
  for (const id of ['self-service-000003', 'y1'])
    await tenant.send('POST', `/complaints/${id}/answer`, { text: 'PRIVATE-answer', founded: false });
  await tenant.send('POST', '/contracts/k1/termination', {
    reason: 'agreement',
    lastDay: '2025-09-30',
    note: 'PRIVATE-ending',
  });
  await tenant.send('PUT', '/customers/c2', PERSON);
  await tenant.send('PUT', '/contracts/k2', {
    customerId: 'c2',
    meteringPointEic: EIC,
    package: 'vork-1',
    firstDay: '2025-10-01',
  });
  await tenant.send('PUT', '/write-offs/w1', { customerId: 'c1', amount: '1', reason: 'BOOKED-write-off' });
  await tenant.send('POST', '/write-offs/w1/reversal');
  await tenant.send('PUT', '/payments/p1', {
    customerId: 'c1',
    amount: await balance(),
    receivedOn: '2025-09-17',
    note: 'BOOKED-cash',
  });
  await goTo('2025-10-03');
  expect(await refusal()).toBe(
    'customer c1 cannot be erased: something is still to be billed, at the earliest for 2025-09',
  );

  await tenant.bill('2025-09');
  const reference = LEAVER.referenceNumber;
  const entries = [
    fromBank('b1', '3.00', '2025-10-02', { reference }),
    fromBank('b2', '3.00', '2025-10-03', { reference, direction: 'DBIT', reversal: 'true' }),
    fromBank('b3', '500.00', '2025-10-03'),
  ];
  await tenant.post('/bank-statements', camt053(entries));
  const [unmatched] = await tenant.list('/payments?status=unmatched');
  await tenant.send('POST', `/payments/${unmatched.id}/match`, { customerId: 'c1' });
  await tenant.send('PUT', '/refunds/f1', { customerId: 'c1', iban: ACCOUNT });
  await tenant.send('POST', '/refund-orders');
  expect(await refusal()).toBe('customer c1 cannot be erased: refund f1 has not been paid');
  await tenant.send('POST', '/refunds/f1/payment');
  await feed.turnOn({ firstDay: '2025-09-30' });
  expect((await tenant.get('/customers/c1/erasure')).obstacles).toEqual([]);
});

step('an export has the records for a program and for a person, and notes only for staff', async () => {
  const [ours, theirs] = [await exportOf(tenant, 'c1'), await exportOf(customer, 'c1')];
  const record = JSON.parse(ours['data.json']);
  expect(Object.keys(ours)).toEqual([
    'data.json',
    'index.html',
    ...[1, 2, 3, 4].map((number) => `invoices/00000${number}.pdf`),
    `meter-data/${EIC}_2025-08-01.csv`,
  ]);
  expect(Object.keys(record).filter((name) => record[name].length === 0)).toEqual([
    'buildings',
    'outageConsents',
    'deposits',
    'oldCorrections',
    'instalmentPlans',
    'unlawfulUses',
    'debtReferrals',
  ]);
  expect(record).toMatchObject({
    customer: LEAVER,
    reductions: [{ amount: '24.00' }],
    refunds: [{ iban: ACCOUNT }],
  });
  const notesIn = (text) =>
    [...new Set(text.match(/(PRIVATE|BOOKED)-[a-z-]+/g))]
      .map((note) => note.replace(/^\w+-/, ''))
      .toSorted((one, other) => one.localeCompare(other))
      .join(' ');
  for (const name of ['data.json', 'index.html']) {
    expect(notesIn(theirs[name])).toBe('answer breach charge complaint dispute reason text');
    expect(notesIn(ours[name])).toBe(
      'amended answer breach cash charge complaint dispute ending reason refusal seller text visit write-off',
    );
  }
  expect(theirs['index.html']).toContain('<dt>Nimi</dt><dd>Zenobia &#60;b&#62;Qwyxlup&#60;/b&#62;</dd>');
  expect(theirs['index.html']).toContain('<dd>xanthippe.work@example.org</dd>');
  expect(theirs['index.html']).toContain('<td>Lisas kliendi või muutis teda</td>');
  expect(theirs['index.html']).not.toMatch(/(PUT|POST) \//);
  const fields = [...ours['data.json'].matchAll(/^ *"(\w+)":/gm)].map(([, name]) => name);
  expect(fields.filter((name) => !textFor(`record.${name}`, 'et'))).toEqual(['format']);
  const again = await tenant.send(
    'POST',
    '/meter-data?dryRun=true',
    theirs[`meter-data/${EIC}_2025-08-01.csv`],
  );
  expect(again.points).toMatchObject([{ eic: EIC, importKwh: '744.000' }]);
});

step('an export that runs out of time goes on at the next tick, in another file', async () => {
  const scope = await scopeOf(tenant, 'exports');
  await scope.table.commit([
    put(exportKey('c1', 'staff'), { id: 'cut-short', requestedOn: scope.today, files: [] }),
  ]);
  await exportJob.step({ ...scope, hasTime: () => false, key: 'c1#staff' });
  expect(await tenant.get('/customers/c1/export')).toMatchObject({ status: 'making', files: [] });
  await feed.tick();
  const zips = await downloaded(tenant, 'c1');
  expect(zips.map((files) => Object.keys(files).length)).toEqual([1, 6]);
});

step('what need not be kept goes at once, the rest in its time, and books and reports stay', async () => {
  const session = await sessionOf(tenant, (await askForLinks(tenant, LEAVER.email))[0]);
  const why = { en: 'Accounting Act §12' };
  expect(await tenant.get('/customers/c1/erasure')).toMatchObject({
    status: 'none',
    goesNow: ['contacts', 'letters', 'notes'],
    kept: [
      { what: 'identity', until: '2032-12-31', why },
      { what: 'invoices', count: 4, until: '2032-12-31', why },
      { what: 'bookings', until: '2032-12-31', why },
      { what: 'contracts', count: 1, until: '2032-12-31', why },
      { what: 'print-files', count: 1, until: '2025-10-03' },
    ],
  });
  // The search must be able to find what is to go.
  expect(placesWith(await everythingIn(service), [...UNNEEDED, ...KEPT])).toEqual(
    expect.arrayContaining([
      'item contracts search',
      'item invoicing bank-entries',
      'item datahub message',
      'object notifications print-batches',
      'object exports customers',
      'folder mail',
    ]),
  );

  await tenant.post('/customers/c1/erasure');
  expect((await tenant.get('/customers/c1/erasure')).status).toBe('restricted');
  expect((await session('GET', '/me')).status).toBe(401);
  expect(await tenant.list('/search?q=Zenobia')).toEqual([]);
  expect(await tenant.refusal('PUT', '/customers/c1', LEAVER)).toContain('has been erased since 2025-10-03');
  expect(
    await tenant.refusal('POST', '/contracts/k2/move', {
      contractId: 'k3',
      customerId: 'c1',
      firstDay: '2025-12-01',
    }),
  ).toContain('has been erased');
  await goTo('2025-10-04');
  const restricted = await everythingIn(service);
  expect(placesWith(restricted, UNNEEDED)).toEqual([]);
  expect(placesWith(restricted, KEPT)).toEqual([
    'item contracts customer',
    'item contracts reference',
    'item datahub message',
    ...['charge', 'entries', 'invoice', 'journal', 'payment', 'refund', 'refund-order', 'write-off'].map(
      (name) => `item invoicing ${name}`,
    ),
    'object invoicing invoices',
  ]);

  await tenant.send('DELETE', '/datahub');
  await goTo('2032-12-31');
  expect((await tenant.get('/invoices/000003')).buyer.name).toBe(LEAVER.name);
  const figures = () =>
    Promise.all(
      ['sales', 'breaches', 'voltage-breaches', 'reconciliation', 'service-deadlines', 'outages']
        .map((report) => `/regulator/${report}?year=2025`)
        .concat('/ledger/vat?firstMonth=2025-09&lastMonth=2025-10', '/ledger/journal?month=2025-10&by=day')
        .map((path) => tenant.list(path)),
    );
  const before = await figures();
  const order = { customerId: 'c1', recordsThrough: '2025-12-31', isWhole: true };
  const eraseBooks = async (scope) => {
    for (const part of [eraseReceivables, eraseCollections, eraseInvoices]) await part.handle(scope, order);
  };
  expect(await cutShort(tenant, 'invoicing', eraseBooks)).toBeGreaterThan(4);
  await goTo('2033-01-01');
  expect(placesWith(await everythingIn(service), [...UNNEEDED, ...KEPT])).toEqual([]);
  expect(await tenant.get('/customers/c1/erasure')).toMatchObject({
    status: 'erased',
    kept: [],
    obstacles: [],
  });
  expect(await figures()).toEqual(before);
  await audit(tenant, ['2025-09', '2025-10']);
});

step('a repeat changes nothing, what is left opens, and a run bills only the next customer', async () => {
  const before = await everythingIn(service);
  await announce(
    tenant,
    customerErased.of({ customerId: 'c1', recordsThrough: '2025-12-31', isWhole: true }),
  );
  const isLasting = ([place]) => place !== 'item tenancy email-changed';
  expect((await everythingIn(service)).filter(isLasting)).toEqual(before.filter(isLasting));
  for (const end of ['', '/pdf', '/ubl', '/e-invoice', '/lines/0']) {
    const answer = await tenant.try('GET', `/invoices/000003${end}`);
    expect([end, answer.status, placesWith([['answer', await textOf(answer)]], KEPT)]).toEqual([
      end,
      200,
      [],
    ]);
  }
  expect(await tenant.list('/customers/c1/old-corrections')).toEqual([]);
  expect(await tenant.refusal('POST', '/invoices/000003/cancellation', { reason: 'x' })).toContain(
    'is erased',
  );

  // It would correct the months of both customers.
  await tenant.put(`/metering-points/${EIC}`, {
    ...(await tenant.get(`/metering-points/${EIC}`)),
    fuseA: 32,
  });
  await tenant.post('/meter-data', hourlyCsv(EIC, '2025-09', '2', '2025-10'));
  expect(await tenant.bill('2025-10')).toMatchObject([{ number: '000005', buyer: { name: PERSON.name } }]);
  expect(await tenant.list('/billing-runs/2025-10/accounts')).not.toContainEqual(
    expect.objectContaining({ customerId: 'c1' }),
  );
});

step('a customer with no records is erased whole at once, and an export goes after a week', async () => {
  await tenant.send('PUT', '/customers/c9', { ...LEAVER, referenceNumber: undefined });
  expect((await tenant.get('/customers/c9/erasure')).goesNow).toContain('identity');
  await tenant.post('/customers/c9/erasure');
  await tenant.post('/customers/c2/export');
  expect((await tenant.get('/customers/c2/export')).keptUntil).toBe('2033-01-08');
  await goTo('2033-01-09');
  const left = await everythingIn(service);
  expect(placesWith(left, [...UNNEEDED, ...KEPT])).toEqual([]);
  expect(left.filter(([place]) => /exports (customer|chore)/.test(place))).toEqual([]);
});
