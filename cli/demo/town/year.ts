import type { Invoice } from '../../../domain/accounts/invoices/invoice.ts';
import { isPositive } from '../../../domain/values/money.ts';
import type { Day, Month } from '../../../domain/values/time/days.ts';
import { HOUR_MS, addDays, addMonths, monthOf, monthsFrom } from '../../../domain/values/time/days.ts';
import { instantText, startOfDay } from '../../../domain/values/time/local-time.ts';
import type { Sandbox } from '../sandbox.ts';
import type { Transfer } from './files.ts';
import { bankStatement, meterFile } from './files.ts';
import { PAST_OUTAGES } from './outages.ts';
import type { Person } from './people.ts';
import { PEOPLE, SELLER, USERS } from './people.ts';

const [FIRST_MONTH, LAST_MONTH] = ['2025-03', '2026-02'];
const STOPS_PAYING_FROM = '2025-12';

export const morningOf = (day: Day) => instantText(startOfDay(day) + 9 * HOUR_MS);
export const OPENING = morningOf(`${FIRST_MONTH}-01`);

export async function signEveryoneUp({ clerk }: Sandbox): Promise<void> {
  for (const [id, user] of Object.entries(USERS)) await clerk.call('PUT', `/users/${id}`, user);
  await clerk.call('PUT', `/sellers/${SELLER.eic}`, SELLER.facts);
  const firstDay = `${FIRST_MONTH}-01`;
  for (const person of PEOPLE) {
    const { id, name, code, email, address, referenceNumber, eic, fuseA, feeder } = person;
    const kind = person.isCompany ? 'company' : 'person';
    await clerk.call('PUT', `/customers/${id}`, {
      kind,
      name,
      code,
      email,
      address,
      referenceNumber,
      ...person.facts,
    });
    const point = {
      commodity: 'electricity',
      metering: 'interval',
      address,
      fuseA,
      feeder,
      substation: 'Keskuse',
    };
    await clerk.call('PUT', `/metering-points/${eic}`, point);
    await clerk.call('PUT', `/contracts/${id}`, {
      customerId: id,
      meteringPointEic: eic,
      package: person.package,
      firstDay,
    });
    if (person.isJoint)
      await clerk.call('PUT', `/supplies/${id}`, { meteringPointEic: eic, sellerEic: SELLER.eic, firstDay });
  }
}

/** What a clerk does first in a month: takes in what happened in the last one, and what was paid. */
export async function openMonthAfter(
  month: Month,
  { clerk, settle }: Sandbox,
  transfers: Transfer[],
  isLost?: (person: Person, start: number) => boolean,
) {
  // Payments are booked before reminders fall due, or everyone would get one.
  const paidBy = transfers
    .map(({ day }) => day)
    .toSorted()
    .at(-1);
  if (paidBy) {
    await clerk.call('POST', '/clock', { now: morningOf(paidBy) });
    await clerk.call('POST', `/bank-statements?fileName=valjavote-${paidBy}.csv`, bankStatement(transfers));
  }
  await clerk.call('POST', '/clock', { now: morningOf(`${addMonths(month, 1)}-01`) });
  for (const { id, ...outage } of PAST_OUTAGES.filter(({ endedAt }) => monthOf(endedAt) === month))
    await clerk.call('PUT', `/outages/${id}`, outage);
  await clerk.call('POST', `/meter-data?fileName=mooteandmed-${month}.csv`, meterFile(month, isLost));
  await settle();
}

function transferFor(invoice: Invoice): Transfer[] {
  const { customerId, payer, month, number, total, dueOn, referenceNumber } = invoice;
  const { name, pays, id } = PEOPLE.find((person) => person.id === customerId)!;
  if (!isPositive(total) || (pays === 'stopped' && month >= STOPS_PAYING_FROM)) return [];
  const day = addDays(dueOn, pays === 'late' ? 5 : -(Number(id) % 9));
  const payerName = payer.kind === 'seller' ? SELLER.facts.name : name;
  return [{ day, name: payerName, amount: total, referenceNumber, text: `Arve ${number}` }];
}

/** Bills twelve months. Answers with the transfers for the last, which are yet to reach the books. */
export async function billYear(sandbox: Sandbox, onBilled: (month: Month) => void): Promise<Transfer[]> {
  const { clerk, settle } = sandbox;
  let transfers: Transfer[] = [];
  for (const month of monthsFrom(FIRST_MONTH, LAST_MONTH)) {
    await openMonthAfter(month, sandbox, transfers);
    await clerk.call('POST', '/billing-runs', { month, issue: true });
    await settle();
    transfers = (await clerk.get<{ items: Invoice[] }>(`/invoices?month=${month}`)).items.flatMap(
      transferFor,
    );
    onBilled(month);
  }
  await clerk.call('POST', '/print-batches', {});
  return transfers;
}
