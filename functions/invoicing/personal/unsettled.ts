import type { Customer } from '../../../domain/facts/contracts/parties.ts';
import { obstacles } from '../../../domain/formats/personal-data/obstacles.ts';
import type { Month } from '../../../domain/values/time/days.ts';
import { addMonths, monthOf } from '../../../domain/values/time/days.ts';
import { contractsOf } from '../../contracts/queries.ts';
import { accounts } from '../../ledger/accounts.ts';
import { dataIn } from '../../platform/erasing.ts';
import type { Scope } from '../../platform/scope.ts';
import { billedMonthsKey } from '../items.ts';
import { FactSource } from '../pricing/fact-source.ts';
import { billAccount } from '../runs/bill-account.ts';
import { invoicesOf } from './holdings.ts';

/** The month of a run that would still bill the customer something, as a run itself would find. */
async function unbilledMonth(scope: Scope, customer: Customer): Promise<Month[]> {
  const { table, today } = scope;
  const billed = await table.find(billedMonthsKey);
  const month = billed ? addMonths(billed.last, 1) : addMonths(today, -1);
  const stored = await table.get(accounts.key(customer.id));
  const contracts = await contractsOf(scope, customer.id);
  if (stored?.data.charges?.length || contracts.some(({ lastDay = today }) => monthOf(lastDay) >= month))
    return [month];
  if (!billed) return [];
  const { bills, note } = await billAccount(new FactSource(scope), customer, stored, {
    month,
    firstMonth: billed.first,
    issue: false,
  });
  return bills.length > 0 || (note && note.outcome !== 'warning') ? [month] : [];
}

/** What is unbilled, and the days of the invoices. While a contract runs, more to bill goes without saying. */
export async function invoicingTies(scope: Scope, customer: Customer, { hasLeft }: { hasLeft: boolean }) {
  return {
    days: dataIn(await invoicesOf(scope, customer.id)).map(({ invoice }) => invoice.issuedOn),
    obstacles: obstacles(
      'unbilled',
      hasLeft && !customer.erasedOn ? await unbilledMonth(scope, customer) : [],
    ),
  };
}
