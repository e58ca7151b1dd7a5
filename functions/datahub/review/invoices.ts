import pMap from 'p-map';
import type { Invoice } from '../../../domain/accounts/invoices/invoice.ts';
import { commodityOf } from '../../../domain/facts/contracts/metering-point.ts';
import { suppliesAt } from '../../../domain/facts/contracts/supply.ts';
import { pointsOn } from '../../../domain/formats/datahub/joint-invoice.ts';
import type { Subject } from '../../../domain/formats/datahub/message.ts';
import { due, dueIfChanged, idOf, refused } from '../../../domain/formats/datahub/message.ts';
import { billPeriods, networkBillOf } from '../../../domain/formats/datahub/network-bill.ts';
import { Refusal } from '../../../domain/values/errors.ts';
import { monthOf } from '../../../domain/values/time/days.ts';
import type { PointRecord } from '../../contracts/queries.ts';
import { findPoints } from '../../contracts/queries.ts';
import { invoicesAfter } from '../../invoicing/queries.ts';
import { CONCURRENCY, unique } from '../../platform/batches.ts';
import { finishInTime } from '../../platform/time-budget.ts';
import type { Run } from '../run.ts';
import { fingerprintOf } from '../run.ts';
import { valuesOf } from '../values.ts';
import type { PointMonth } from './metering-data.ts';
import { dataIdOf, markData } from './metering-data.ts';
import { reviewCustomers } from './register.ts';

const INVOICES_A_STEP = 50;

type Billed = PointMonth & { invoice: Invoice };

/** Reads on through the series. An idle tick asks for one number only. */
export async function reviewInvoices(run: Run): Promise<void> {
  let limit = 1;
  await finishInTime(run.scope, async () => {
    const seen = run.progress.invoicesSeen ?? 0;
    const records = await invoicesAfter(run.scope, seen, limit);
    if (records.length === 0) return false;
    limit = INVOICES_A_STEP;
    const invoices = records
      .map(({ invoice }) => invoice)
      .filter(({ month }) => month >= monthOf(run.feed.firstDay));
    const points = await findPoints(run.scope, unique(invoices.flatMap(pointsOn)));
    const billed = billedIn(run, invoices, points);
    await markData(run, [
      ...new Map(billed.map((one) => [dataIdOf(one.point.eic, one.month), one])).values(),
    ]);
    await reviewBills(run, billed);
    await reviewJointInvoices(run, invoices, points);
    await run.advance({ invoicesSeen: seen + records.length });
    return true;
  });
}

/** Each customer's month at a point for which a quantity was billed or corrected, with the last invoice to do so. */
function billedIn(run: Run, invoices: Invoice[], points: Map<string, PointRecord>): Billed[] {
  const billed = new Map<string, Billed>();
  for (const invoice of invoices.filter(({ cancels }) => !cancels)) {
    for (const { meteringPointEic: eic = '', month, quantity } of invoice.lines) {
      const point = points.get(eic);
      if (point && quantity && month >= monthOf(run.feed.firstDay))
        billed.set(`${invoice.customerId} ${eic} ${month}`, { point, month, invoice, isBilled: true });
    }
  }
  return [...billed.values()];
}

async function reviewBills(run: Run, billed: Billed[]): Promise<void> {
  const { now } = run.scope;
  const bills = (await pMap(billed, (one) => billsOf(run, one), CONCURRENCY)).flat();
  const known = await run.messages(bills.map(({ id }) => id));
  const messages = bills.flatMap((subject) => {
    const before = known.get(subject.id);
    // A catch-up reads the series again, and by then the data may have changed with no invoice for it yet.
    if (Number(before?.invoiceNumber) >= Number(subject.invoiceNumber)) return [];
    if (subject.reason) return [refused(due(before, subject, now), subject.reason)];
    return dueIfChanged(before, subject, now);
  });
  await run.save([...new Map(messages.map((message) => [message.id, message])).values()]);
}

async function billsOf(run: Run, { point, month, invoice }: Billed): Promise<Subject[]> {
  const { customerId, number: invoiceNumber } = invoice;
  const days = await valuesOf(run, { point, month, isBilled: true }).catch((error: unknown) => {
    if (error instanceof Refusal) return error;
    throw error;
  });
  const contracts = point.contracts.filter((contract) => contract.customerId === customerId);
  return contracts.flatMap((contract) =>
    billPeriods(month, contract, suppliesAt(point)).map((period): Subject => {
      const bill = days instanceof Refusal ? undefined : networkBillOf(period, days, run.scope.pack);
      return {
        id: idOf('network-bill', point.eic, period.firstDay),
        kind: 'network-bill',
        commodity: commodityOf(point),
        meteringPointEic: point.eic,
        contractId: contract.id,
        customerId,
        month,
        invoiceNumber,
        after: [idOf('grid-agreement', contract.id)],
        bill,
        print: bill && fingerprintOf(bill),
        reason: days instanceof Refusal ? { by: 'jaotus', message: days.reason } : undefined,
      };
    }),
  );
}

/** An invoice never changes, so its message is made once. One that names no point is a matter between us and the seller. */
async function reviewJointInvoices(run: Run, invoices: Invoice[], points: Map<string, PointRecord>) {
  const subjects = invoices.flatMap((invoice): Subject[] => {
    const { number, customerId, month, payer } = invoice;
    const point = points.get(pointsOn(invoice)[0] ?? '');
    if (payer.kind !== 'seller' || !point) return [];
    const about = { commodity: commodityOf(point), customerId, month, invoiceNumber: number };
    const after = [idOf('customer', customerId)];
    return [{ id: idOf('joint-invoice', number), kind: 'joint-invoice', ...about, after, print: number }];
  });
  await reviewCustomers(run, new Map(subjects.map(({ customerId, commodity }) => [customerId!, commodity])));
  await run.review(subjects);
}
