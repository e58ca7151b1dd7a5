import { isPending } from '../../../domain/facts/contracts/connection-request.ts';
import type { Customer } from '../../../domain/facts/contracts/parties.ts';
import type { Obstacle } from '../../../domain/formats/personal-data/obstacles.ts';
import { obstacles } from '../../../domain/formats/personal-data/obstacles.ts';
import type { RecordDays } from '../../../domain/formats/personal-data/retention.ts';
import { decimal } from '../../../domain/values/money.ts';
import type { Month } from '../../../domain/values/time/days.ts';
import { addMonths, monthOf } from '../../../domain/values/time/days.ts';
import { accounts } from '../../ledger/accounts.ts';
import { dataIn } from '../../platform/erasing.ts';
import type { Scope } from '../../platform/scope.ts';
import { billedMonthsKey } from '../items.ts';
import { FactSource } from '../pricing/fact-source.ts';
import { billAccount } from '../runs/bill-account.ts';
import type { Records } from './holdings.ts';
import { recordsOf } from './holdings.ts';

/** The month of a run that would still bill the customer something, as a run itself would find. */
async function unbilledMonth(
  scope: Scope,
  customer: Customer,
  { contracts, account }: Records,
): Promise<Month[]> {
  const { table, today } = scope;
  const billed = await table.find(billedMonthsKey);
  const month = billed ? addMonths(billed.last, 1) : addMonths(today, -1);
  if (account.charges?.length || contracts.some(({ lastDay = today }) => monthOf(lastDay) >= month))
    return [month];
  if (!billed) return [];
  const stored = await table.get(accounts.key(customer.id));
  const { bills, note } = await billAccount(new FactSource(scope), customer, stored, {
    month,
    firstMonth: billed.first,
    issue: false,
  });
  return bills.length > 0 || (note && note.outcome !== 'warning') ? [month] : [];
}

function openMatters({ account, complaints, refunds, requests, referrals }: Records): Obstacle[] {
  const idsOf = (records: { id: string }[]) => records.map(({ id }) => id);
  return [
    ...obstacles('balance', decimal(account.balance).isZero() ? [] : [account.balance]),
    ...obstacles('complaint', idsOf(dataIn(complaints).filter(({ status }) => status === 'open'))),
    ...obstacles('deposit', account.depositIds ?? []),
    ...obstacles(
      'refund',
      idsOf(dataIn(refunds).filter(({ status }) => status === 'requested' || status === 'ordered')),
    ),
    ...obstacles('connection-request', idsOf(dataIn(requests).filter(isPending))),
    ...obstacles('referral', idsOf(dataIn(referrals).filter(({ status }) => status === 'open'))),
  ];
}

/** What is unsettled, and the days of the accounting records. While a contract runs, more to bill goes without saying. */
export async function moneyStanding(scope: Scope, customer: Customer, { hasLeft }: { hasLeft: boolean }) {
  const records = await recordsOf(scope, customer.id);
  const others = dataIn(records.entries).filter(({ kind }) =>
    ['write-off', 'deposit', 'deposit-return'].includes(kind),
  );
  const days: Omit<RecordDays, 'contracts'> = {
    invoices: dataIn(records.invoices).map(({ invoice }) => invoice.issuedOn),
    bookings: [
      ...[...records.payments, ...records.refunds].map(({ day }) => day),
      ...others.map(({ bookedOn }) => bookedOn),
    ],
  };
  const unbilled = hasLeft && !customer.erasedOn ? await unbilledMonth(scope, customer, records) : [];
  return { days, obstacles: [...openMatters(records), ...obstacles('unbilled', unbilled)] };
}
