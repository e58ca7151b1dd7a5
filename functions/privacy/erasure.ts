import type { Customer } from '../../domain/facts/contracts/parties.ts';
import { inOrder } from '../../domain/formats/personal-data/obstacles.ts';
import { expiredThrough, keptOn, retentionOn } from '../../domain/formats/personal-data/retention.ts';
import { say } from '../../domain/values/messages/message.ts';
import { translatedOf } from '../../domain/values/messages/words.ts';
import type { Day } from '../../domain/values/time/days.ts';
import { addDays } from '../../domain/values/time/days.ts';
import type { ErasureOrder } from '../../events/personal-data.ts';
import { erasureOrdered } from '../../events/personal-data.ts';
import { collectionsObstacles } from '../collections/queries.ts';
import { contractsOf, findCustomer, registerObstacles } from '../contracts/queries.ts';
import { invoicingTies } from '../invoicing/queries.ts';
import { notificationsTo, printedIn } from '../notifications/queries.ts';
import { isSame } from '../platform/hash.ts';
import { daily, done, job } from '../platform/jobs/job.ts';
import type { Scope } from '../platform/scope.ts';
import { removeIfUnchanged, update } from '../platform/table/collection.ts';
import { receivablesTies } from '../receivables/queries.ts';
import { erasures, followUpOn, followUps } from './items.ts';

/** How long an erasure waits when something has been billed or paid since it began. */
const DAYS_PUT_OFF = 30;

/** What stands in the way today, what must stay, and the order that erases the rest. */
export async function assess(scope: Scope, customer: Customer) {
  const { pack, today } = scope;
  const rule = retentionOn(pack, today);
  const ties = await registerObstacles(scope, customer.id, today);
  const [billed, booked, matters, contracts, sent] = await Promise.all([
    invoicingTies(scope, customer, { hasLeft: ties.length === 0 }),
    receivablesTies(scope, customer.id),
    collectionsObstacles(scope, customer.id),
    contractsOf(scope, customer.id),
    notificationsTo(scope, customer.id),
  ]);
  const days = {
    invoices: billed.days,
    bookings: booked.days,
    contracts: contracts.map(({ lastDay = today }) => lastDay),
  };
  const printedOn = (await printedIn(scope, sent)).map(({ madeOn }) => madeOn);
  const kept = keptOn(today, days, printedOn, rule);
  const order: ErasureOrder = {
    customerId: customer.id,
    recordsThrough: expiredThrough(today, rule),
    isWhole: !kept.some(({ what }) => what === 'identity'),
  };
  const hasExpired = [...days.invoices, ...days.bookings].some((day) => day <= order.recordsThrough);
  const obstacles = inOrder([...ties, ...billed.obstacles, ...booked.obstacles, ...matters]);
  return { obstacles, kept, order, hasExpired };
}

/** Each order is given again the next day, which catches whatever was on its way the first time. */
export const followUp = ({ today }: Scope, customerId: string) => followUpOn(addDays(today, 1), customerId);

export const erasureJob = job({
  context: 'exports',
  name: 'erasures',
  title: translatedOf(say('job.erasures')),
  priority: 'normal',
  schedule: daily,
  keys: async ({ table, today }) =>
    (await table.page(followUps, { last: today })).items.map(({ key }) => key.id),
  lease: true,
  async step(scope) {
    const stored = await scope.table.get(followUps.key(scope.key));
    if (!stored) return done();
    const { customerId } = stored.data;
    const nextDay = stored.data.job === 'erasure' && (await followErasure(scope, customerId));
    return done({
      writes: [removeIfUnchanged(stored), ...(nextDay ? [followUpOn(nextDay, customerId)] : [])],
    });
  },
});

/** Erases what has had its time. Answers with the day on which more can go. */
async function followErasure(scope: Scope, customerId: string): Promise<Day | undefined> {
  const { table, today } = scope;
  const [stored, customer] = await Promise.all([
    table.get(erasures.key(customerId)),
    findCustomer(scope, customerId),
  ]);
  if (!stored || !customer) return undefined;
  const { obstacles, kept, order } = await assess(scope, customer);
  if (obstacles.length > 0) {
    if (customer.restrictedOn) return addDays(today, DAYS_PUT_OFF);
    // The register turned it down, as a contract was made at that very moment.
    await table.commit([removeIfUnchanged(stored)]);
    return undefined;
  }
  const isRepeat = isSame(order, stored.data.order);
  await table.commit(
    [update(stored, { ...stored.data, order }), ...(isRepeat ? [] : [followUp(scope, customerId)])],
    [erasureOrdered.of(order)],
  );
  const [until] = kept.map((one) => one.until).toSorted();
  return isRepeat && until ? addDays(until, 1) : undefined;
}
