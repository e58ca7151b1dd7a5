import { expect, test, vi } from 'vitest';
import { statementReceived } from '../../events/invoicing.ts';
import { Tenant } from '../support/api.ts';
import { camt053 } from '../support/bank.ts';
import { tickAfter } from '../support/delivery.ts';
import { useService } from '../support/service.ts';

const service = useService(async () => ({
  courier: async (send, { type }) => (type === statementReceived.type ? undefined : send()),
}));

test('a long statement whose event is lost is booked at the next tick', async () => {
  const tenant = await Tenant.create(service, { now: '2026-03-02T09:00:00+02:00' });
  // Just past the hour, so that the hourly look for work is not what finds it.
  vi.setSystemTime(new Date().setMinutes(60, 0));
  await tickAfter(tenant, 5);
  const fees = Array.from({ length: 51 }, (_, index) => ({ id: `F${index}`, direction: 'DBIT' }));
  await tenant.post('/bank-statements', camt053(fees));
  expect(await tenant.list('/bank-statements')).toMatchObject([{ status: 'booking', done: 0 }]);
  await tickAfter(tenant, 5);
  expect(await tenant.list('/bank-statements')).toMatchObject([{ status: 'booked', done: 51 }]);
});
