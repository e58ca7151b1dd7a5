import type { Invoice } from '../../domain/accounts/invoices/invoice.ts';
import { Client } from '../client.ts';

export const MONTH = '2026-03';
export const IBAN = 'EE382200221020145685';
export const EIC = '38ZDEMO-000001-B';

const ADDRESS = { street: 'Kadaka tee 7', city: 'Näidisküla', postcode: '00000' };
const PERSON = { kind: 'person', name: 'Mari Näidis', code: '48001010005', email: 'mari@example.com' };

/** A tenant with one customer, reached by the public API alone. It is a sandbox, so its dates do not depend on today's. */
export async function openSandbox(
  url: string,
  platformToken: string,
  pack: string,
  tenant: string,
  sandboxNow = '2026-04-01T09:00:00+03:00',
) {
  const base = `${url}/v1/tenants/${tenant}`;
  const platform = new Client(base, platformToken);
  await platform.call('PUT', '', { pack, iban: IBAN, sandboxNow });
  const { token } = await platform.call<{ token: string }>('POST', '/api-keys', { role: 'admin' });
  const clerk = new Client(base, token);
  const settle = () => new Client(url, platformToken).call('POST', '/local/settle');

  const signUp = async (facts: { customer?: object; point: object; package: string }) => {
    await clerk.call('PUT', '/customers/1001', {
      ...PERSON,
      ...facts.customer,
      address: ADDRESS,
      referenceNumber: '10016',
    });
    await clerk.call('PUT', `/metering-points/${EIC}`, {
      commodity: 'electricity',
      metering: 'interval',
      address: ADDRESS,
      ...facts.point,
    });
    await clerk.call('PUT', '/contracts/1', {
      customerId: '1001',
      meteringPointEic: EIC,
      package: facts.package,
      firstDay: '2026-01-01',
    });
  };

  const bill = async (issue: boolean) => {
    await settle();
    await clerk.call('POST', '/billing-runs', { month: MONTH, issue });
    await settle();
    const query = `month=${MONTH}&status=${issue ? 'issued' : 'draft'}`;
    return (await clerk.call<{ items: [Invoice] }>('GET', `/invoices?${query}`)).items[0];
  };

  return { base, token, clerk, settle, signUp, bill };
}

export type Sandbox = Awaited<ReturnType<typeof openSandbox>>;
