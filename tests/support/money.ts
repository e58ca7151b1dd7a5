import { expect } from 'vitest';
import { amountText, decimal, sum } from '../../domain/values/money.ts';
import { Tenant } from './api.ts';
import { hourlyCsv } from './fixtures.ts';
import { mailOf } from './mail.ts';

/** An invoice's late interest, by the overdue invoice. */
export const interestOn = ({ lines }) =>
  Object.fromEntries(
    lines.flatMap(({ grounds, amount }) => (grounds.interest ? [[grounds.interest.invoice, amount]] : [])),
  );

export const totalOf = (rows, field) => amountText(sum(rows.map((row) => row[field])));

/** A tenant on 3 September 2025 whose homes use 1 kWh an hour from August on. None is billed yet. */
export async function tenantWithHomes(service, homes, { lastMonth = '2025-10', ...fields } = {}) {
  const tenant = await Tenant.create(service, fields);
  tenant.eics = await Promise.all(homes.map((home, index) => tenant.addHome(index + 1, home)));
  let fed = '2025-07';
  return Object.assign(tenant, {
    goTo: (day) => tenant.post('/clock', { now: `${day}T09:00:00Z` }),
    pay: (id, customerId, amount, receivedOn, more) =>
      tenant.put(`/payments/${id}`, { customerId, amount, receivedOn, ...more }),
    balanceOf: async (id) => (await tenant.get(`/customers/${id}/account`)).balance,
    notices: async (id, kind) =>
      Promise.all(
        (await tenant.list(`/notifications?customerId=${id}`))
          .filter((notice) => notice.kind === kind)
          .map(async (notice) => (await mailOf(tenant, notice.id)).text.replaceAll('\u00a0', ' ')),
      ),
    /** Gives the month its data, issues it, and answers with its latest invoices by customer. */
    async billed(month) {
      if (month > fed && month <= lastMonth)
        await tenant.post('/meter-data', hourlyCsv(tenant.eics, month, '1'));
      fed = month;
      return Object.fromEntries((await tenant.bill(month)).map((invoice) => [invoice.customerId, invoice]));
    },
  });
}

/** Checks the journal, the VAT summary, ageing, the statements and the invoices against each other. */
export async function audit(tenant, months) {
  const journal = (
    await Promise.all(months.map((month) => tenant.list(`/ledger/journal?month=${month}`)))
  ).flat();
  for (const rows of Map.groupBy(journal, ({ entryId }) => entryId).values())
    expect(totalOf(rows, 'debit')).toBe(totalOf(rows, 'credit'));
  const standing = (code) => {
    const rows = journal.filter(({ account }) => account === code);
    return amountText(decimal(totalOf(rows, 'debit')).minus(totalOf(rows, 'credit')));
  };

  const invoices = await tenant.list('/invoices?limit=1000');
  const vat = await tenant.list(`/ledger/vat?firstMonth=${months[0]}&lastMonth=${months.at(-1)}`);
  for (const field of ['net', 'vat', 'total']) expect(totalOf(vat, field)).toBe(totalOf(invoices, field));
  expect(sum([standing('2310'), totalOf(vat, 'vat')]).toNumber()).toBe(0);

  const ageing = await tenant.list('/ledger/ageing');
  expect(totalOf(ageing, 'balance')).toBe(standing('1210'));
  for (const { payerKind, payerId, name: _, balance, ...parts } of ageing) {
    expect(amountText(sum(Object.values(parts)))).toBe(balance);
    expect((await tenant.list(`/${payerKind}s/${payerId}/statement`)).at(-1).balance).toBe(balance);
  }
  return standing;
}
