import { Tenant } from './api.ts';
import { eicOf } from './fixtures.ts';

export const EIC = eicOf(1);
export const FAULT = `/metering-points/${EIC}/meter-faults/f`;

export async function tenantWithHome(service, { pack = 'elektrilevi', ...facts } = {}) {
  const tenant = await Tenant.create(service, { pack });
  await tenant.addHome(1, facts);
  return tenant;
}

export const draftedKwh = async (tenant, month) => {
  await tenant.post('/billing-runs', { month, issue: false });
  const { lines } = (await tenant.list(`/invoices?month=${month}&status=draft`))[0];
  return lines.find((line) => /^(transmission|gas-network)$/.test(line.code) && line.month === month)
    .quantity;
};
