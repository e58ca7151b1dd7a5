import { fingerprintOf } from '../../functions/datahub/run.ts';
import { asCustomer, takeMailedCodes } from './customers.ts';
import { home, moveIn, sheet } from './data-migration.ts';
import { eicOf, hourlyCsv } from './fixtures.ts';
import { addSeller } from './sellers.ts';

export const EIC = eicOf(1);
export const LEAVER = {
  kind: 'person',
  name: 'Zenobia <b>Qwyxlup</b>',
  code: '36805280109',
  email: 'xanthippe@example.org',
  otherEmails: ['xanthippe.work@example.org'],
  address: { street: 'Ypsiloni põik 77', city: 'Wurzelküla', postcode: '98761' },
  referenceNumber: '7734230',
};
export const ACCOUNT = 'EE471000001020145685';
/** What no law has the operator keep, and what the accounts need for seven years. */
export const UNNEEDED = ['xanthippe', 'PRIVATE-', 'heatedHome":true', 'hardship":true'];
export const KEPT = [
  'Zenobia',
  'Qwyxlup',
  LEAVER.code,
  fingerprintOf(LEAVER.code),
  'Ypsiloni',
  'Wurzel',
  '7734230',
  ACCOUNT,
  'BOOKED-',
];

export const fromBank = (id, amount, day, more = {}) => ({
  id,
  amount,
  date: `<Dt>${day}</Dt>`,
  text: 'BOOKED-text',
  more: `<RltdPties><Dbtr><Nm>ZENOBIA QWYXLUP</Nm></Dbtr><DbtrAcct><Id><IBAN>${ACCOUNT}</IBAN></Id></DbtrAcct></RltdPties>`,
  ...more,
});

/** Customer c1 has the point from August, and meets most of what stores anything. Answers with their session. */
export async function addLeaver({ tenant, moveTo }) {
  await moveIn(
    tenant,
    sheet([
      home(1, {
        'Kliendi nimi': LEAVER.name,
        'Isiku- või registrikood': LEAVER.code,
        'E-post': LEAVER.email,
      }),
    ]),
  );
  await tenant.send('PUT', '/customers/c1', LEAVER);
  await tenant.send('PUT', '/contracts/k1', {
    customerId: 'c1',
    meteringPointEic: EIC,
    package: 'vork-1',
    firstDay: '2025-08-01',
    heatedHome: true,
  });
  await tenant.send('POST', '/meter-data', hourlyCsv(EIC, '2025-08', '1'));
  const seller = await addSeller(tenant, 50);
  await seller.supplies('s1', EIC, '2025-08-01');
  const cut = {
    startedAt: '2025-08-03T10:00:00+03:00',
    endedAt: '2025-08-04T11:00:00+03:00',
    meteringPoints: [EIC],
  };
  await tenant.send('PUT', '/outages/storm', { ...cut, cause: 'fault' });
  const asked = {
    ...cut,
    startedAt: '2025-08-20T10:00:00+03:00',
    endedAt: '2025-08-20T11:00:00+03:00',
    cause: 'customer-request',
  };
  for (const note of ['PRIVATE-cut', 'PRIVATE-amended'])
    await tenant.send('PUT', '/outages/asked', { ...asked, note });
  await tenant.send('PUT', '/outages/called-off', { ...asked, note: 'PRIVATE-plan' });
  await tenant.send('DELETE', '/outages/called-off?note=PRIVATE-withdrawn');
  await tenant.send('PUT', '/voltage-breaches/v1', {
    meteringPointEic: EIC,
    firstMonth: '2025-09',
    lastMonth: '2025-09',
    note: 'PRIVATE-voltage',
  });
  const [{ kind }] = (await tenant.get('/service-requests')).kinds;
  await tenant.send('PUT', '/service-requests/r1', {
    kind,
    customerId: 'c1',
    receivedOn: '2025-09-01',
    doneOn: '2025-09-02',
    note: 'PRIVATE-visit',
  });
  await tenant.put('/charges/x1', { customerId: 'c1', code: 'access-penalty', note: 'BOOKED-charge' });
  await tenant.post('/billing-runs', { month: '2025-08' });
  await tenant.post('/what-ifs', { packVersion: 1 });
  await tenant.bill('2025-08');
  await tenant.send('PUT', '/customers/c1', { ...LEAVER, delivery: 'e-invoice' });
  await tenant.post('/invoices/000001/cancellation', { reason: 'BOOKED-reason' });
  await tenant.send('PUT', '/customers/c1', { ...LEAVER, delivery: 'paper' });
  await tenant.bill('2025-08');
  await tenant.post('/print-batches', {});

  await moveTo('2025-09-25T12:00:00+03:00');
  await tenant.post('/contracts/k1/disconnection-notices', {});
  await tenant.send('POST', '/contracts/k1/hardship-proofs', {});
  await tenant.put('/breach-notices/b1', {
    contractId: 'k1',
    ground: 'barred-access',
    details: 'PRIVATE-breach',
  });
  const request = await seller.send('POST', '/connection-requests', {
    meteringPointEic: EIC,
    kind: 'disconnect',
    ground: 'customer-request',
    reason: 'PRIVATE-seller',
  });
  await tenant.send('POST', `/connection-requests/${request.id}/answer`, {
    status: 'refused',
    reason: 'PRIVATE-refusal',
  });
  const customer = await asCustomer(tenant, 'c1');
  await customer.send('PUT', '/me/disputes/000003', { text: 'PRIVATE-dispute', amount: '1' });
  await customer.send('PUT', '/me/email-change', { email: 'xanthippe.new@example.org' });
  await takeMailedCodes(tenant);
  await tenant.put('/complaints/y1', { kind: 'complaint', customerId: 'c1', text: 'PRIVATE-complaint' });
  return customer;
}
