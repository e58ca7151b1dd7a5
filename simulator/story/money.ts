import { dayIn, monthAfter } from '../calendar.ts';
import { camtEntry, camtStatement } from './camt.ts';
import type { Draft } from './draft.ts';
import { request, tell, tellLater } from './draft.ts';
import { referenceOf } from './people.ts';

export const IBAN = 'EE382200221020145685';

const euros = (cents: number) => (cents / 100).toFixed(2);

const statementOf = (entries: string[]) => request('POST', '/bank-statements', camtStatement(IBAN, entries));

/** Customers pay round about what they owe, some too little. A later statement may show the same entries again. */
export function payments(draft: Draft, index: number): void {
  const { random, truth } = draft;
  const part = random.pick(['before', 'during'] as const);
  const payers = [...truth.customers, undefined].filter((id) => random.chance(id ? 0.7 : 0.1));
  const entries = payers.flatMap((customerId) => {
    const [id, cents] = [`p${truth.payments.length}`, random.between(2000, 20_000)];
    const receivedOn = dayIn(truth.months[index]!, random.between(8, 28));
    truth.payments.push({ customerId, cents });
    if (!customerId || random.chance(0.8))
      return camtEntry(id, receivedOn, euros(cents), customerId && referenceOf(customerId));
    tell(
      draft,
      index,
      part,
      request('PUT', `/payments/${id}`, { customerId, amount: euros(cents), receivedOn }),
    );
    return [];
  });
  if (entries.length === 0) return;
  tell(draft, index, part, statementOf(entries));
  if (entries.length > 1 && random.chance(0.3)) tellLater(draft, index, statementOf(entries.toReversed()));
}

export function charge(draft: Draft, index: number): void {
  const { random, truth, operator } = draft;
  const [customerId, cents] = [random.pick(truth.customers), random.between(500, 6000)];
  truth.charges.push({ customerId, cents });
  const body = { customerId, code: operator.charge, amount: euros(cents) };
  tell(draft, index, 'during', request('PUT', `/charges/x${index}`, body));
}

/** Takes back one of the month's invoices, and runs the month again. */
export function cancellation(draft: Draft, index: number): void {
  const [customerId, month] = [draft.random.pick(draft.truth.customers), draft.truth.months[index]!];
  tell(draft, index, 'after', async (clerk) => {
    const isDone = async () =>
      (await clerk.list<{ month: string; status: string }>('/billing-runs')).some(
        (run) => run.month === month && run.status === 'done',
      );
    await clerk.cloud.world.timeline.sleep(10_000);
    while (!(await isDone())) await clerk.waitForTick();
    const [invoice] = await clerk.list<{ number: string }>(
      `/invoices?month=${month}&customerId=${customerId}`,
    );
    if (!invoice) return;
    await clerk.send('POST', `/invoices/${invoice.number}/cancellation`, { reason: 'A wrong address' });
    await clerk.send('POST', '/billing-runs', { month, issue: true });
  });
}

/** A list that starts in five months, or one that should have started two months ago. */
export function newPrices(draft: Draft, index: number): void {
  const { random, truth } = draft;
  const from = dayIn(monthAfter(truth.months[index]!, random.pick([-2, 6])), 1);
  const version = ++truth.packVersions;
  const rise = 1 + random.between(1, 9) / 100;
  const raised = (name: string, value: unknown) =>
    ['centsPerKwh', 'day', 'night', 'eurPerM3'].includes(name) && typeof value === 'string'
      ? (Number(value) * rise).toFixed(3)
      : value;
  tell(draft, index, random.pick(['before', 'during']), async (clerk) => {
    const { priceLists } = await clerk.get<{ priceLists: { from: string; retires?: object }[] }>(
      `/pack-versions/${version - 1}/sections`,
    );
    const old = priceLists.findLast((list) => list.from <= from)!;
    const list = { ...old, from, retires: old.from === from ? old.retires : undefined };
    const files = { [`prices-${version}.yaml`]: JSON.stringify({ amend: { priceLists: [list] } }, raised) };
    await clerk.send('POST', '/pack-versions', { basedOn: version - 1, files });
    await clerk.send('POST', `/pack-versions/${version}/activation`, { reason: 'Approved late' });
  });
}
